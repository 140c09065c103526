package io.swipt.manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.swipt.ModelResult;
import io.swipt.Status;
import io.swipt.Strategy;
import io.swipt.Swipt;
import java.io.IOException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the page offers in place of each of CVX's functions is convex or concave, as that is. */
class FromCvxTest {
  private static final Pattern CONCAVE = Pattern.compile("log2|geomean|^-");

  static Stream<String> spellings() throws IOException {
    String text = Page.named("docs/from-cvx.md").text();
    return text.substring(text.indexOf("## Functions"), text.indexOf("## Work"))
        .lines()
        .filter(row -> row.startsWith("| `"))
        .flatMap(row -> Pattern.compile("`(.+?)`").matcher(row.split("\\|", -1)[3]).results())
        .map(code -> code.group(1));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void isTakenByConvex(String spelling) {
    ModelResult result =
        Swipt.create()
            .model(
                """
                model m {
                  let A = [[2, 1], [1, 3]]; let h = [1, 2i]
                  var x in -1..1; var t in 0..1; var p[i in 1..2] in 0..1
                  var w[n in 1..2] complex; var S psd(2)
                  require x + t + sum(p) + real(w[1]) >= 2.5; require norm(w) <= 0.4
                  require diag(S) = 1
                  %s %s
                }
                """
                    .formatted(
                        CONCAVE.matcher(spelling).find() ? "maximize" : "minimize",
                        spelling + " - 5"))
            .solve(Strategy.method("convex"));

    assertThat(result.status()).as(result.toString()).isEqualTo(Status.OPTIMAL);
  }
}
