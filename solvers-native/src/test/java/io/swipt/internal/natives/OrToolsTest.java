package io.swipt.internal.natives;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import com.sun.jna.Library;
import com.sun.jna.Native;
import io.swipt.internal.backend.NativeLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Loads the real libraries, each time in a new process. */
@EnabledOnOs(OS.LINUX)
class OrToolsTest {
  private Path caches;
  private Path temporary;

  @BeforeEach
  void nameFolders(@TempDir Path folder) throws IOException {
    caches = folder.toRealPath().resolve("my caches");
    temporary = Files.createDirectory(folder.toRealPath().resolve("tmp"));
    Files.setAttribute(temporary, "unix:mode", Integer.parseInt("700", 8));
    // JNA would make it with the permissions that the umask leaves.
    Files.createDirectory(caches, PosixPrivacy.ofThisProcess().attributes());
  }

  /** A bare name would also do on Linux, but not on macOS. */
  @Test
  void runsThatStartTogetherOpenOneAbsolutePath() throws Exception {
    Process first = start("never");
    Process second = start("never");
    String file = finish(first);
    assertThat(file).startsWith(caches + "/swipt/ortools-linux-").endsWith("/libscip.so.10.0");
    assertThat(finish(second)).isEqualTo(file);
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void fallsBackToTheTemporaryFolder() throws Exception {
    Files.writeString(caches.resolve("swipt"), "a file in the way");
    assertThat(finish(start("never"))).startsWith(temporary + "/swipt-cache-tester/ortools-");
  }

  @Test
  void unpacksForOneRunIfOthersCanWriteToBothCaches() throws Exception {
    Path spare = temporary.resolve("swipt-cache-tester");
    for (Path cache : List.of(caches.resolve("swipt"), spare)) {
      Files.setAttribute(Files.createDirectory(cache), "unix:mode", Integer.parseInt("777", 8));
    }
    assertThat(finish(start("never"))).matches("\\Q" + temporary + "\\E/swipt-\\d+/libscip.*");
    assertThat(temporary.toFile().listFiles()).containsExactly(spare.toFile());
    assertThat(spare).isEmptyDirectory();
  }

  @Test
  void saysOnlyWhyWhenThereIsNowhereToWrite() throws Exception {
    for (Path folder : List.of(caches, temporary)) {
      Files.delete(folder);
      Files.writeString(folder, "a file in the way");
    }
    assertThat(finish(start("never")))
        .hasLineCount(1)
        .contains("nor " + temporary + " is a writable folder", "set XDG_CACHE_HOME");
  }

  @Test
  void passesOverAFolderThatDoesNotLetProgramsRun() {
    Consumer<Path> linker =
        folder -> {
          if (folder.equals(caches)) {
            throw new UnsatisfiedLinkError("failed to map segment");
          }
        };
    assertThat(OrTools.firstUsable(List.of(() -> caches, () -> temporary), linker))
        .isEqualTo(temporary);
    assertThatThrownBy(() -> OrTools.firstUsable(List.of(() -> caches), linker))
        .hasMessage("failed to map segment");
  }

  @ParameterizedTest
  @ValueSource(strings = {"before", "after"})
  void sharesOrToolsWithAProgramThatLoadsItToo(String when) throws Exception {
    assertThat(finish(start(when))).endsWith("/libscip.so.10.0");
  }

  private Process start(String whenToCallTheLoader) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "--enable-native-access=ALL-UNNAMED",
            "-Djava.io.tmpdir=" + temporary,
            "-Duser.name=tester",
            "-cp",
            System.getProperty("java.class.path"),
            User.class.getName(),
            whenToCallTheLoader);
    builder.environment().put("XDG_CACHE_HOME", caches.toString());
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    return builder.redirectErrorStream(true).start();
  }

  private static String finish(Process process) throws Exception {
    String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  /** Prints the name by which SCIP was opened, or why it is unavailable. */
  static final class User {
    interface Scip extends Library {
      int SCIPmajorVersion();
    }

    public static void main(String[] arguments) throws IOException {
      if (arguments[0].equals("before")) {
        Loader.loadNativeLibraries();
      }
      NativeLibrary<Scip> scip =
          new NativeLibrary<>("SCIP", "", () -> OrTools.open(SolverLibrary.SCIP, Scip.class));
      if (scip.whyUnavailable().isPresent()) {
        System.out.println(scip.whyUnavailable().get());
        return;
      }
      if (arguments[0].equals("after")) {
        Loader.loadNativeLibraries();
      }
      assertThat(scip.get().SCIPmajorVersion()).isEqualTo(10);
      assertThat(OrToolsVersion.getMajorNumber()).isEqualTo(9);
      assertThat(
              Files.readAllLines(Path.of("/proc/self/maps")).stream()
                  .filter(line -> line.endsWith("libjniortools.so"))
                  .map(line -> line.substring(line.indexOf('/')))
                  .distinct())
          .hasSize(1);
      System.out.println(Native.getNativeLibrary(scip.get()).getFile());
    }
  }
}
