package io.swipt.internal.ortools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.NativeLibrary;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class NativeOutputTest {
  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void dropsWhatCPrintsDuringASolveAndNothingElse() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process child =
        new ProcessBuilder(
                java, "-cp", System.getProperty("java.class.path"), Printer.class.getName())
            .start();
    assertThat(new String(child.getInputStream().readAllBytes(), UTF_8).lines())
        .containsExactlyInAnyOrder("Java during", "C after");
  }

  static final class Printer {
    public static void main(String[] arguments) {
      NativeOutput.silence(
          () -> {
            NativeOutput.silence(() -> print("puts", "C in a second solve"));
            print("printf", "C during\n");
            System.out.println("Java during");
          });
      print("puts", "C after");
    }

    private static void print(String function, String text) {
      NativeLibrary.getProcess().getFunction(function).invokeInt(new Object[] {text});
    }
  }
}
