package io.swipt.internal.language.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swipt.internal.syntax.Source;
import io.swipt.internal.syntax.Statement;
import io.swipt.internal.syntax.Syntax;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScopeTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 + 2 * 3 ^ 2 / 6                  | 4
          -2 ^ 2 + 2 ^ -1                    | -3.5
          .5e1 + 1E−1                        | 5.1
          (1+2i) * (3-1j)                    | 5+5i
          (1+2i) / (1-1i)                    | -0.5+1.5i
          1i * 1i                            | -1
          max((1i)^2, (1+1i)^-4)             | -0.25
          abs(3+4i) + imag(conj(2i))         | 3
          real(exp(1i * pi))                 | -1
          log2(2 ^ 29) + log10(1000) + ln(1) | 32
          round([2.5, -2.5, 2.4])            | [3, -3, 2]
          sum(i in 1..3, j in 1..i) i * j    | 25
          product(1..4) + sum(1..0)          | 24
          max(1 mW, 3 dBm, 1500 uW)          | 3 dBm
          geomean(1 W, 4000 mW)              | 2 W
          norm([0, 3 mW, 4 mW])              | 0.005 W
          [[1, 2], [3, 4]][2, 1]             | 3
          2 * [1, 2] + 1                     | [3, 5]
          min(inf, 2) + 1 / inf              | 2
          1 W + 500 mW                       | 1.5 W
          -90 dBm / (1 mW)                   | 1e-9
          30 dBm - 3 dB                      | 27 dBm
          3 dB + 0 dBW                       | 3 dBW
          0 dBW - 10 dBm                     | 20 dB
          2 W - 10 dB                        | 0.2 W
          -(35 dB)                           | -35 dB
          20 * log10(100) dB - 6 dB / 2      | 37 dB
          -170 dBm / Hz * 1 MHz              | 1e-14 W
          0.15 / mW                          | 150 W^-1
          4 Mbps / 2 kHz                     | 2000 bit
          2..8 step 3                        | [2, 5, 8]
          3..1 step -1                       | [3, 2, 1]
          -10..0 dBm step 5                  | [-10 dBm, -5 dBm, 0 dBm]
          -10 dBm..0 dBm step 10 dB          | [-10 dBm, 0 dBm]
          500 uW..1 mW step 250 uW           | [0.5 mW, 0.75 mW, 1 mW]
          [1, 2] mW                          | [1 mW, 2 mW]
          """)
  void evaluates(String text, String expected) {
    assertThat(show(Scope.standard().evaluate(Syntax.parseExpression(Source.of("t", text)))))
        .isEqualTo(expected);
  }

  @Test
  void givesTheNumbersThatWouldBeTyped() {
    assertThat(numbers("0..0.7 step 0.1")).containsExactly(0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7);
    assertThat(numbers("-0.3..0 step 0.1")).containsExactly(-0.3, -0.2, -0.1, 0);
    assertThat(numbers("[100 uW, 30 dBm, 2 min, 1 GHz]")).containsExactly(1e-4, 1, 120, 1e9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"let a = sum(i in 1..1e4) (1..1e6)", "let a[i in 1..1e4] = [1..1e6]"})
  void refusesMoreEntriesThanCanBeWalked(String text) {
    assertThatThrownBy(() -> defined(text)).hasMessage("this has more than 20000000 entries");
  }

  @Test
  void refusesANormOfUnlikeUnits() {
    assertThatThrownBy(() -> defined("let a = norm(3 W, 4 s)"))
        .hasMessage("cannot combine 3 W with 4 s");
  }

  @Test
  void tabulatesAnIndexedLet() {
    assertThat(show(defined("let a[i in 1..2, j in 1..2] = 10 * i + j")))
        .isEqualTo("[[11, 12], [21, 22]]");
  }

  private static Value defined(String let) {
    return Scope.standard()
        .evaluate((Statement.Let) Syntax.parse(Source.of("t", let)).statements().get(0));
  }

  private static double[] numbers(String text) {
    return ((Value.Items) defined("let a = " + text))
        .elements().stream().mapToDouble(each -> ((Value.Quantity) each).value()).toArray();
  }

  private static String show(Value value) {
    return value instanceof Value.Items list
        ? list.elements().stream().map(ScopeTest::show).collect(Collectors.joining(", ", "[", "]"))
        : value.describe();
  }
}
