package io.swipt.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swipt.internal.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A page's first {@code output} block is what its first {@code swipt} block prints. */
class ShownOutputTest {
  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/tutorial.md"})
  void isReal(String page, @TempDir Path folder) throws IOException {
    String text = Files.readString(Path.of("..", page));
    Path file = Files.writeString(folder.resolve("shown.swipt"), firstBlock(text, "swipt"));
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    assertThat(Main.run(out, new ByteArrayOutputStream(), "run", file.toString())).isZero();
    assertThat(withoutTimes(out.toString(UTF_8)))
        .isEqualTo(withoutTimes(firstBlock(text, "output")));
  }

  private static String firstBlock(String text, String language) {
    Matcher block = Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL).matcher(text);
    assertThat(block.find()).isTrue();
    return block.group(1);
  }

  private static String withoutTimes(String output) {
    return output.replaceAll("\\([\\d.]+ .?s\\)", "(time)").strip();
  }
}
