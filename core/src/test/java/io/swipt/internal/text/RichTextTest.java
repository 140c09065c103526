package io.swipt.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RichTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          $5 and $6        |
          a $ b $ c        |
          $x$1             |
          $\\input{a}$     | is not known
          $x_1_2$          | double subscript
          ${x$             | not closed
          $x}$             | closes nothing
          $\\frac{1}$      | argument is missing
          $\\text a$       | in braces
          ${{{{{{{{{{{x}}}}}}}}}}}$ | nested
          """)
  void whatIsNoFormulaStaysAsItIs(String text, String problem) {
    RichText parsed = RichText.parse(text);

    assertThat(parsed.parts()).containsExactly(new RichText.Plain(text));
    assertThat(parsed.problems())
        .hasSize(problem == null ? 0 : 1)
        .allMatch(each -> each.contains(problem));
  }

  @Test
  void readsScriptsAndCommands() {
    assertThat(RichText.parse("a \\$ $\\rho^2_k$").parts())
        .containsExactly(
            new RichText.Plain("a $ "),
            new RichText.Row(
                List.of(
                    new RichText.Scripts(
                        new RichText.Symbol('ρ'),
                        new RichText.Symbol('k'),
                        new RichText.Symbol('2')))),
            new RichText.Plain(""));
  }

  @Test
  void aLongTextIsCutBetweenCharacters() {
    String longest = "𝛼".repeat(1000);

    assertThat(RichText.parse(longest).parts()).containsExactly(new RichText.Plain(longest));
    assertThat(RichText.parse(longest + "x").parts())
        .containsExactly(new RichText.Plain(longest + "…"));
  }

  @Test
  void anyTextIsReadAndItsLiteralIsItself() {
    Random random = new Random(1);
    String[] pieces = {
      "$", "$", "\\", "{", "}", "_", "^", " ", "x", "\\frac", "\\text", "\\rm", "\\left", "𝛼"
    };
    for (int round = 0; round < 20_000; round++) {
      String text =
          random
              .ints(random.nextInt(12), 0, pieces.length)
              .mapToObj(i -> pieces[i])
              .collect(Collectors.joining());

      assertThat(RichText.parse(text).parts()).isNotEmpty();
      assertThat(RichText.parse(RichText.literal(text)).parts())
          .containsExactly(new RichText.Plain(text));
    }
  }
}
