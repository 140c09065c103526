package io.swipt.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swipt.Channel;
import io.swipt.Problem;
import io.swipt.Result;
import io.swipt.Strategy;
import io.swipt.Swipt;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Without their jars the native back ends say why they are unavailable, and ojAlgo takes over. */
class MissingLibraryTest {
  @ParameterizedTest
  @ValueSource(strings = {"ortools-(linux|darwin|win32).*", "ortools-.*|jna.*"})
  void leavesTheOtherBackEndWorking(String missingJars) throws Exception {
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !new File(entry).getName().matches(missingJars))
            .collect(Collectors.joining(File.pathSeparator));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process child =
        new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", "-cp", classPath, User.class.getName())
            .start();
    List<String> lines = new String(child.getInputStream().readAllBytes(), UTF_8).lines().toList();
    assertThat(lines).hasSize(5).last().isEqualTo("ojalgo true");
    assertThat(lines.subList(0, 4))
        .allSatisfy(
            line -> assertThat(line).startsWith("UNAVAILABLE").contains("needs the OR-Tools jar"));
  }

  static final class User {
    public static void main(String[] arguments) {
      Problem link = Problem.builder(Channel.ofEigenvalues(4, 1)).rateDemand(2).build();
      Strategy.Step method = Strategy.method("direct_milp");
      for (Strategy strategy :
          List.of(
              method.on("scip"),
              method.on("ortools", Map.of("engine", "cbc")),
              method.on("ortools", Map.of("engine", "scip")),
              method.on("ortools", Map.of("engine", "highs")))) {
        Result result = Swipt.create().solve(link, strategy);
        System.out.println(result.stopReason() + " " + result.notes());
      }
      Result result = Swipt.create().solve(link, method);
      System.out.println(result.backend().orElseThrow() + " " + result.solution().isPresent());
    }
  }
}
