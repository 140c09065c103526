package io.swipt.internal.engine.smooth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swipt.Swipt;
import io.swipt.internal.engine.formula.Evaluation;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.language.model.LoadedModel;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tape against a model's own values, and its derivatives against differences. */
class DerivativesTest {
  private static final double STEP = 1e-6;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x * y * z + x^3 / y - z^-1.5",
        "log2(1 + 4 * x / (0.1 + y + x * z))",
        "x * log2(1 + y * z / x)",
        "1 / (1 + exp(-3 * (x - y)))^2",
        "sin(x * y) * cos(z) + tan(x) * atan(y + z)",
        "asin(x * y) + acos(z / 2) + sqrt(x + y^2) + log10(x)",
        "abs(x * exp(1i * y) + (1 - 2i) * z)^3",
        "x^y + geomean(x, y, z)",
        "-max(x * y, z^2) - norm(x, y * z) - abs(x - y * y)",
        "-logdet([[2 + x, y * z], [y * z, 3 + z]])"
      })
  void agreeWithDifferences(String expression) {
    WrittenModel written =
        ((LoadedModel)
                Swipt.create()
                    .model(
                        "model m { var x in 0.1..0.9; var y in 0.1..0.9; var z in 0.1..0.9; minimize "
                            + expression
                            + "; require (x + 2 * y)^2 * z >= 0.2 }"))
            .stated()
            .written();
    SmoothModel model = Smoothing.forSearch(written);
    Tape tape = new Tape(model, model.variables());
    Derivatives derivatives = new Derivatives(tape, () -> {});
    double[] whole = model.extend(new double[] {0.37, 0.71, 0.52});
    model.complete(whole);
    double[] point = tape.columns().stream().mapToDouble(column -> whole[column.index()]).toArray();
    double[] multipliers = new SplittableRandom(1).doubles(tape.rowCount()).toArray();
    tape.evaluate(point);
    assertThat(tape.cost())
        .isCloseTo(new Evaluation(whole).value(written.objective()), within(1e-13));
    double[] slopes = slopes(tape, point, multipliers);
    derivatives.fill(1, multipliers);
    double[] bends = derivatives.system().values.clone();
    for (int i = 0; i < point.length; i++) {
      double[] up = point.clone();
      double[] down = point.clone();
      up[i] += STEP;
      down[i] -= STEP;
      assertThat(slopes[i])
          .isCloseTo(
              (value(tape, up, multipliers) - value(tape, down, multipliers)) / (2 * STEP),
              within(1e-7));
      double[] above = slopes(tape, up, multipliers);
      double[] below = slopes(tape, down, multipliers);
      for (int k = 0; k < point.length; k++) {
        int slot = derivatives.system().slot(i, k);
        boolean isInPattern = i == k || slot >= point.length + tape.rowCount();
        assertThat(isInPattern ? bends[slot] : 0)
            .isCloseTo((above[k] - below[k]) / (2 * STEP), within(1e-6));
      }
    }
  }

  private static double value(Tape tape, double[] point, double[] multipliers) {
    tape.evaluate(point);
    return tape.cost()
        - IntStream.range(0, multipliers.length)
            .mapToDouble(row -> multipliers[row] * tape.value(row))
            .sum();
  }

  private static double[] slopes(Tape tape, double[] point, double[] multipliers) {
    tape.evaluate(point);
    tape.differentiate();
    double[] slopes = new double[point.length];
    for (int row = 0; row <= multipliers.length; row++) {
      tape.addSlopes(row, row == multipliers.length ? 1 : -multipliers[row], slopes);
    }
    return slopes;
  }
}
