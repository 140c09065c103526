package io.swipt.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.swipt.internal.cli.Main;
import io.swipt.internal.language.Binder;
import io.swipt.internal.language.binding.Overrides;
import io.swipt.internal.plugins.Registry;
import io.swipt.internal.syntax.Diagnostic;
import io.swipt.internal.syntax.Source;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the top-level examples, and checks the others. */
class ExamplesTest {
  private static final Path EXAMPLES = Path.of("").toAbsolutePath();
  private static final Binder BINDER = new Binder(Registry.standard());

  static List<Path> topLevelExamples() throws IOException {
    return files(EXAMPLES, 1, ".swipt");
  }

  @ParameterizedTest
  @MethodSource("topLevelExamples")
  void runs(Path example, @TempDir Path results) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    List<String> command =
        new ArrayList<>(List.of("run", example.toString(), "--format=json", "--out=" + results));
    if (Files.readString(example).contains("--set trials=20")) {
      command.add("--set=trials=5");
    }
    int exitCode = Main.run(out, err, command.toArray(String[]::new));
    assertThat(exitCode).as(err.toString(UTF_8)).isZero();
    assertNoWarning(err.toString(UTF_8));
    JsonNode printed = new ObjectMapper().readTree(out.toByteArray());
    if (printed.has("experiments")) {
      assertThat(printed.findValues("feasible_share")).anyMatch(share -> share.asDouble() > 0);
      assertThat(files(results, 2, "report.html")).hasSameSizeAs(printed.get("experiments"));
    } else {
      assertThat(printed.findValuesAsText("status")).contains("optimal");
    }
  }

  /** Several examples sweep a demand past what some draws can meet, so that warning is allowed. */
  static void assertNoWarning(String printed) {
    assertThat(printed.lines())
        .noneMatch(
            line -> line.contains("warning") && !line.contains("different shares of the trials"));
  }

  static List<Path> allExamples() throws IOException {
    return files(EXAMPLES, 2, ".swipt");
  }

  @ParameterizedTest
  @MethodSource("allExamples")
  void passesCheck(Path example) throws IOException {
    assertThat(BINDER.bind(Source.read(example), Overrides.NONE).diagnostics())
        .map(Diagnostic::render)
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("allExamples")
  void isInTheGalleryWithItsRoad(Path example) throws IOException {
    Path listed = example.getParent().endsWith("paper") ? example.getParent() : example;
    String link = "(../examples/" + EXAMPLES.relativize(listed).toString().replace('\\', '/') + ")";
    List<String> rows =
        Page.named("docs/gallery.md").text().lines().filter(line -> line.contains(link)).toList();

    assertThat(rows).hasSize(1);
    if (example.getParent().endsWith("models")) {
      String road =
          BINDER.bind(Source.read(example), Overrides.NONE).solves().get(0).labels().get(0);
      assertThat(rows.get(0)).contains("| `" + road);
    }
  }

  private static List<Path> files(Path folder, int depth, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(folder, depth)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }
}
