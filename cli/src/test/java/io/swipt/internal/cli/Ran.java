package io.swipt.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** What a command did in this process. */
record Ran(int exitCode, String out, String err) {
  static Ran swipt(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exitCode =
        Main.run(out, err, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Ran(exitCode, out.toString(UTF_8), err.toString(UTF_8).replace("\r\n", "\n"));
  }

  /** Runs text as the file main.swipt of a folder. */
  static Ran run(Path folder, String text, Object... options) throws IOException {
    Path file = Files.writeString(folder.resolve("main.swipt"), text);
    return swipt(Stream.concat(Stream.of("run", file), Arrays.stream(options)).toArray());
  }

  /** Returns the JSON results of text that must run. */
  static JsonNode results(Path folder, String text, Object... options) throws IOException {
    Ran ran =
        run(
            folder,
            text,
            Stream.concat(Stream.of("--format", "json"), Arrays.stream(options)).toArray());
    assertThat(ran.exitCode).as(ran.err).isZero();
    return ran.json().get("results");
  }

  JsonNode json() throws IOException {
    return new ObjectMapper().readTree(out);
  }

  /** Checks for bad input: exit 2, no results and no stack trace. Returns the messages. */
  String refusal() {
    assertThat(exitCode).as(err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).doesNotContain("\tat ");
    return err;
  }
}
