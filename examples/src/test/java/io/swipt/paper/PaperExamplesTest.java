package io.swipt.paper;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swipt.internal.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PaperExamplesTest {
  static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("paper"))) {
      return files.filter(file -> file.toString().endsWith(".swipt")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void aSliceRunsWithoutAWarning(Path file, @TempDir Path out) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code =
        Main.run(
            text,
            err,
            "run",
            file.toString(),
            "--using",
            "exact",
            "--shard",
            "1/40",
            "--out",
            out.toString());
    assertThat(code).as(err.toString(UTF_8)).isZero();
    assertThat(err.toString(UTF_8)).doesNotContain("warning");
    assertThat(text.toString(UTF_8)).containsPattern("shard 1/40: [1-9]\\d* rows");
  }
}
