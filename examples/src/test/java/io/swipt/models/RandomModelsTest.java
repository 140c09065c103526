package io.swipt.models;

import static io.swipt.formulations.Engine.SWIPT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swipt.InvalidInputException;
import io.swipt.ModelResult;
import io.swipt.Status;
import io.swipt.Strategy;
import io.swipt.formulations.Engine;
import java.time.Duration;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Seeded models against a search over a grid, and against themselves in other units. */
class RandomModelsTest {
  @ParameterizedTest
  @CsvSource({"CONIC, 200", "OJALGO, 0", "HIGHS, 3000", "SCIP, 4000", "HIGHS, 10750"})
  void claimsHoldInAnyUnits(Engine engine, int first) {
    check(engine, first, first + 150);
  }

  @Tag("slow")
  @ParameterizedTest
  @EnumSource
  void theyHoldForManyMore(Engine engine) {
    check(engine, 10_000, 11_000);
  }

  private static void check(Engine engine, int firstSeed, int endSeed) {
    int taken = 0;
    int proved = 0;
    for (int seed = firstSeed; seed < endSeed; seed++) {
      RandomModel model = RandomModel.draw(seed);
      SplittableRandom random = new SplittableRandom(-seed);
      DoubleSupplier units = () -> Math.pow(10, random.nextInt(-12, 13));
      double costUnit = units.getAsDouble();
      String rescaledText = model.text(units, costUnit, random.nextBoolean());
      ModelResult tidy;
      ModelResult rescaled;
      try {
        tidy = solve(engine, model.text(() -> 1, 1, false));
        rescaled = solve(engine, rescaledText);
      } catch (InvalidInputException notConvex) {
        continue;
      }
      double grid = model.bestOnGrid();
      assertSound(tidy, 1, grid, rescaledText);
      assertSound(rescaled, costUnit, grid, rescaledText);
      taken++;
      if (tidy.status() == rescaled.status()
          && tidy.status() != Status.UNKNOWN
          && tidy.status() != Status.FEASIBLE) {
        proved++;
        double optimum = tidy.objectiveValue().orElse(0);
        assertThat(rescaled.objectiveValue().orElse(0) / costUnit)
            .as(rescaledText)
            .isCloseTo(optimum, within(2e-4 * Math.max(1e-2, Math.abs(optimum))));
      }
    }
    assertThat(taken).isGreaterThan((endSeed - firstSeed) / 3);
    // The others have no best point, as with a denominator that can come close to 0.
    assertThat(proved).isGreaterThanOrEqualTo(taken * 95 / 100);
  }

  private static ModelResult solve(Engine engine, String text) {
    return SWIPT
        .model(text)
        .solve(engine.under(Strategy.method("convex").with("time_limit", Duration.ofSeconds(5))));
  }

  static void assertSound(ModelResult result, double costUnit, double grid, String text) {
    double size = Math.max(1e-2, Math.abs(grid));
    switch (result.status()) {
      case INFEASIBLE -> assertThat(grid).as(text).isInfinite();
      case UNBOUNDED -> assertThat(grid).as(text).isLessThan(-10);
      case OPTIMAL ->
          assertThat(result.objectiveValue().orElseThrow() / costUnit)
              .as(text)
              .isLessThanOrEqualTo(grid + 2e-4 * size);
      default -> {}
    }
    assertThat(result.bound().orElse(Double.NEGATIVE_INFINITY) / costUnit)
        .as(text)
        .isLessThanOrEqualTo(grid + 1e-6 * size);
  }
}
