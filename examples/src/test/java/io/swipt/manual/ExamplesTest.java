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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the top-level examples, and checks the others and the manual's snippets. */
class ExamplesTest {
  private static final Path EXAMPLES = Path.of("").toAbsolutePath();
  private static final Pattern SNIPPET = Pattern.compile("(?ms)^ *```swipt\\R(.*?)^ *```");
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
    // Several of them sweep a demand past what some draws can meet.
    assertThat(err.toString(UTF_8).lines())
        .noneMatch(
            line -> line.contains("warning") && !line.contains("different shares of the trials"));
    JsonNode printed = new ObjectMapper().readTree(out.toByteArray());
    if (printed.has("experiments")) {
      assertThat(printed.findValues("feasible_share")).anyMatch(share -> share.asDouble() > 0);
      assertThat(files(results, 2, "report.html")).hasSameSizeAs(printed.get("experiments"));
    } else {
      assertThat(printed.findValuesAsText("status")).contains("optimal");
    }
  }

  static Stream<Named<Source>> sources() throws IOException {
    List<Named<Source>> sources = new ArrayList<>();
    for (Path example : files(EXAMPLES, 2, ".swipt")) {
      sources.add(Named.of(EXAMPLES.relativize(example).toString(), Source.read(example)));
    }
    List<Path> pages = new ArrayList<>(files(EXAMPLES.getParent(), 1, ".md"));
    pages.addAll(files(EXAMPLES.resolveSibling("docs"), 2, ".md"));
    for (Path page : pages) {
      Source text = Source.read(page);
      for (Matcher snippet = SNIPPET.matcher(text.text()); snippet.find(); ) {
        sources.add(
            Named.of(
                page.getFileName() + ":" + text.lineOf(snippet.start()),
                Source.of(EXAMPLES.resolve("snippet.swipt"), snippet.group(1))));
      }
    }
    return sources.stream();
  }

  @ParameterizedTest
  @MethodSource("sources")
  void passesCheck(Source source) {
    assertThat(BINDER.bind(source, Overrides.NONE).diagnostics()).map(Diagnostic::render).isEmpty();
  }

  private static List<Path> files(Path folder, int depth, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(folder, depth)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }
}
