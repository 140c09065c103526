package io.swipt.models;

import static io.swipt.formulations.Engine.SWIPT;
import static org.assertj.core.api.Assertions.assertThat;

import io.swipt.ModelBlock;
import io.swipt.ModelResult;
import io.swipt.Status;
import io.swipt.Strategy;
import io.swipt.fixtures.Setups;
import io.swipt.formulations.Engine;
import io.swipt.internal.engine.search.Rays;
import io.swipt.internal.engine.search.Setup;
import io.swipt.internal.plugins.Registry;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models whose answer turns on a number e that is below any solver's tolerance. */
class FarPointsTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private static ModelBlock model(String statements, double e) {
    return SWIPT.model("model m(e) { " + statements + " }").with("e", e);
  }

  /** Each falls without end by the slope e, and has the optimum 1 where that is 0. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CONIC | 1e-12 | var x; var y; var z; minimize 1 + x - (1 + e) * y; require norm(y, z) <= x
          CONIC | 1e-12 | var t in 0..inf; var x in 0..inf; minimize 1 + x - (2 + 2 * e) * t * ln(1 + x / t) + (ln(4) - 1) * t
          CONIC | 1e-10 | var x[i in 1..120] in 0..inf; minimize 1 + x[1] - (1 + e) * x[120]; require x[i] >= x[i + 1] for i in 1..119
          CONIC | 1e-8  | var x; var y; minimize 1 + x - (1 + e) * y; require psd([[x, y], [y, x]])
          HIGHS | 1e-12 | var b binary; var x in 0..inf; var y in 0..inf; minimize 1 + b + x - (1 + e) * y; require x + b / 2 >= y
          CBC   | 1e-12 | var x in 0..inf; var y in 0..inf; minimize 1 + x - (1 + e) * y; require x >= y
          SCIP  | 1e-8  | var x in 0..inf; var y in 0..inf; minimize 1 + x - (1 + e) * y; require x >= y
          """)
  void aFaintSlopeIsNoOptimum(Engine engine, double slope, String statements) {
    ModelResult result = engine.solve(model(statements, slope));
    assertThat(result.status()).isIn(Status.UNBOUNDED, Status.FEASIBLE);
    assertThat(result.bound()).isEmpty();
    assertThat(engine.solve(model(statements, 0)).status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aFaintSlopeCountsUpToAFarEnd() {
    ModelResult result =
        Engine.SCIP.solve(
            model(
                "var x in 0..inf; var y in 0..1e13; minimize 1 + x - (1 + e) * y; require x >= y",
                1e-10));
    assertThat(result.bound().orElse(Double.NEGATIVE_INFINITY)).isLessThan(-998);
  }

  /**
   * A direction that leaves the cone by no more than the tolerance falls, but the model does not.
   */
  @Test
  void aLevelEdgeOfAConeIsNoRay() {
    for (double slope : new double[] {0, 1e-6}) {
      Model.Builder model = Model.builder();
      Affine x = Affine.of(model.continuous("x", 0, INFINITY));
      Affine y = Affine.of(model.continuous("y", -INFINITY, INFINITY));
      Affine z = Affine.of(model.continuous("z", -INFINITY, INFINITY));
      model
          .add(new Constraint.SecondOrderCone("cone", x, List.of(y, z)))
          .minimize(x.times(5 - slope).minus(y.times(3)).minus(z.times(4)).plus(1));
      Setup setup = Setups.convexOn(Registry.standard().backend("scip"));
      assertThat(Rays.proveUnbounded(model.build(), new double[3], setup)).isEqualTo(slope > 0);
    }
  }

  /** Each has points from about 1 / e on, and none where e is 0. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1e-12 | var x in 0..inf; var y in 0..inf; minimize x; require x - y >= 1; require (1 + e) * y >= x
          1e-12 | var x; var y; var z; minimize 0; require 0.3 * x + 0.7 * y - z >= 1; require 0.9 * x + 2.1 * (1 + e) * y <= 3 * z
          1e-12 | var b binary; var x; var y; minimize b; require x - y >= 1 + b; require (1 + e) * y >= x
          1e-10 | var x; var y; minimize x; require norm(y, 1) + 1 <= x; require (1 + e) * y >= x
          """)
  void nearlyParallelRowsMeet(double apart, String statements) {
    assertThat(Engine.CONIC.solve(model(statements, apart)).status()).isEqualTo(Status.OPTIMAL);
    for (Engine engine : Engine.values()) {
      assertThat(engine.solve(model(statements, apart)).status())
          .as("%s", engine)
          .isNotEqualTo(Status.INFEASIBLE);
      assertThat(engine.solve(model(statements, 0)).status())
          .as("%s", engine)
          .isEqualTo(Status.INFEASIBLE);
    }
  }

  /** Zero forcing meets each of these, unless e is 0. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "let g = [h[1], near]; require abs(g[k] @ w[k])^2 / (1 + abs(g[k] @ w[3 - k])^2) >= 10 for k in 1..2",
        "let g = [h[1], near + h[3], h[3]]; require abs(g[k] @ w[k])^2 / (1 + sum(j in 1..3 where j != k) abs(g[k] @ w[j])^2) >= 10 for k in 1..3",
        "require h[1] @ w[1] = 0; require abs(near @ w[1])^2 >= 1"
      })
  void nearlyParallelChannelsAreNotTakenForOne(String requirements) {
    String statements =
        "let h = rayleigh(rx = 3, tx = 4); let near = (0.3 + 0.4i) * h[1] + e * h[2]; var w[k in 1..3, n in 1..4] complex; minimize norm(w)^2; "
            + requirements;
    Strategy sdr = Strategy.method("sdr");
    for (double apart : new double[] {1e-8, 1e-12}) {
      assertThat(model(statements, apart).solve(sdr).status()).isNotEqualTo(Status.INFEASIBLE);
    }
    assertThat(model(statements, 0).solve(sdr).status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void underAPowerCapTheyAreAsGoodAsOne() {
    assertThat(
            model(
                    "var S psd(2); let g = [1, 1]; let f = [1, 1 + e]; minimize trace(S); require trace(S) <= 100; require g @ S @ g <= 0.25; require f @ S @ f >= 1",
                    1e-9)
                .solve()
                .status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void aCapOnOneChannelDoesNotBoundAnother() {
    String statements =
        "var S psd(2); let g = [1, 1]; let f = [1, 1 + e]; maximize f @ S @ f; require g @ S @ g <= 1";
    assertThat(model(statements, 1e-10).solve().bound()).isEmpty();
    assertThat(model(statements, 0).solve().status()).isEqualTo(Status.OPTIMAL);
  }
}
