package io.swipt.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swipt.internal.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What one release offered and wrote. Its folder is never written again. */
record Release(Path folder) {
  /** Names {@link #all} in a {@code @MethodSource}. */
  static final String ALL = "io.swipt.released.Release#all";

  static List<Release> all() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("src/test/resources/released"))) {
      return folders.sorted().map(Release::new).toList();
    }
  }

  /** Runs a command of this build, which must succeed, and returns its standard output. */
  static String swipt(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exitCode =
        Main.run(out, err, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    assertThat(exitCode).as(err.toString(UTF_8)).isZero();
    return out.toString(UTF_8);
  }

  /** Returns the names of the experiments in its study. */
  List<String> experiments() throws IOException {
    try (Stream<Path> folders = Files.list(file("whole"))) {
      return folders.map(each -> each.getFileName().toString()).sorted().toList();
    }
  }

  /** Checks the tables that this build has written for that study. */
  void assertTablesKept(Path out) throws IOException {
    for (String name : experiments()) {
      for (String table : List.of(name + "/trials.csv", name + "/summary.csv")) {
        Outputs.assertCsvKept(text("whole/" + table), Files.readString(out.resolve(table)));
      }
      assertThat(out.resolve(name + "/report.html")).isNotEmptyFile();
    }
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  String text(String name) throws IOException {
    return Files.readString(file(name));
  }

  @Override
  public String toString() {
    return folder.getFileName().toString();
  }
}
