package io.swipt.internal.conic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.swipt.StopReason;
import io.swipt.internal.engine.search.DualBound;
import io.swipt.internal.engine.search.Violations;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.spi.Backend;
import io.swipt.spi.BackendAnswer;
import io.swipt.spi.BackendRequest;
import io.swipt.spi.Deadline;
import io.swipt.spi.Options;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class PlantedProgrammesTest {
  private static final double GAP = 1e-6;
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Backend conic = new ConicBackend();

  @Test
  void nearlyAllAreDecidedAndNoneFalsely() {
    check(2000, false);
  }

  @Test
  void soAreThoseWithMatrices() {
    check(1000, true);
  }

  @Tag("slow")
  @Test
  void soAreTenThousand() {
    check(10_000, false);
    check(10_000, true);
  }

  @Test
  void anAnswerDoesNotDependOnWhatWasSolvedBefore() {
    for (int seed = 0; seed < 100; seed++) {
      Model model = PlantedProgramme.of(seed, seed % 2 == 0).model();
      Model sibling = model.toBuilder().minimize(model.objective().times(-3)).build();
      solve(conic, sibling);
      assertThat(solve(conic, model))
          .usingRecursiveComparison()
          .isEqualTo(solve(new ConicBackend(), model));
    }
  }

  @Test
  void pointsThatLieFarOutAreNotCalledInfeasible() {
    for (int exponent = 10; exponent <= 60; exponent += 10) {
      Model.Builder model = Model.builder();
      Affine x = Affine.of(model.continuous("x", exponent, INFINITY));
      Affine y = Affine.of(model.continuous("y", 0, INFINITY));
      model.add(new Constraint.ExponentialCone("far", x, Affine.of(1), y)).minimize(y);
      assertThat(solve(conic, model.build()).bound())
          .isLessThanOrEqualTo(Math.exp(exponent) * (1 + GAP));
    }
  }

  @Test
  void aFallingDirectionDoesNotMakeAnInfeasibleModelUnbounded() {
    Model.Builder model = Model.builder();
    Affine x = Affine.of(model.continuous("x", 0, INFINITY));
    Affine y = Affine.of(model.continuous("y", 0, INFINITY));
    model.atLeast("above", x.minus(y), 1e-3).atMost("below", x.minus(y), 0).minimize(x.times(-1));
    assertThat(solve(conic, model.build()).bound()).isEqualTo(INFINITY);
  }

  /** These optima lie on faces without an end, where the cost's terms grow and cancel. */
  @Test
  void aPointThatDriftsDoesNotWidenTheGap() {
    for (int seed : new int[] {4136, 9107}) {
      checkClaims(seed, true);
    }
  }

  @Test
  void aLongNormStaysSparse() {
    int size = 20_000;
    Model.Builder model = Model.builder();
    List<Affine> entries =
        IntStream.range(0, size)
            .mapToObj(i -> Affine.of(model.continuous("x" + i, -INFINITY, INFINITY)))
            .toList();
    model
        .add(new Constraint.SecondOrderCone("ball", Affine.of(1), entries))
        .minimize(Affine.sum(entries));
    assertThat(solve(conic, model.build()).bound())
        .isCloseTo(-Math.sqrt(size), withinPercentage(100 * GAP));
  }

  @Tag("slow")
  @Test
  void aFactorThatWouldFillTheMemoryIsRefused() {
    Model.Builder model = Model.builder();
    List<Affine> all =
        IntStream.range(0, 30_000)
            .mapToObj(i -> Affine.of(model.continuous("x" + i, 0, 1)))
            .toList();
    SplittableRandom random = new SplittableRandom(1);
    all.forEach(
        any ->
            model.atLeast(
                "row", Affine.sum(random.ints(6, 0, all.size()).mapToObj(all::get).toList()), 1));
    assertThat(solve(conic, model.minimize(Affine.sum(all)).build()).stopReason())
        .isEqualTo(StopReason.NOT_APPLICABLE);
  }

  private void check(int count, boolean withMatrices) {
    int open = 0;
    for (int seed = 0; seed < count; seed++) {
      open += checkClaims(seed, withMatrices) ? 0 : 1;
    }
    // A certificate that is planted on the boundary of a matrix cone has no inner point nearby.
    assertThat(open).isLessThanOrEqualTo(count / (withMatrices ? 20 : 200));
  }

  /** Returns whether the programme was decided. */
  private boolean checkClaims(int seed, boolean withMatrices) {
    PlantedProgramme planted = PlantedProgramme.of(seed, withMatrices);
    BackendAnswer answer = solve(conic, planted.model());
    double tolerance = GAP * planted.size() + 1e-9;
    String name = "seed " + seed;
    answer
        .values()
        .ifPresent(point -> assertThat(Violations.first(planted.tidy(), point)).as(name).isEmpty());
    if (answer.stopReason() != StopReason.COMPLETED) {
      assertThat(answer.bound()).as(name).isEqualTo(-INFINITY);
    } else if (planted.optimum() == INFINITY) {
      assertThat(answer.bound()).as(name).isEqualTo(INFINITY);
    } else if (planted.optimum() == -INFINITY) {
      assertThat(planted.model().objective().valueAt(answer.direction().orElseThrow()))
          .as(name)
          .isNegative();
    } else {
      double[] point = answer.values().orElseThrow();
      assertThat(planted.model().objective().valueAt(point))
          .as(name)
          .isCloseTo(planted.optimum(), within(tolerance));
      assertThat(answer.bound()).as(name).isCloseTo(planted.optimum(), within(tolerance));
      assertThat(DualBound.around(planted.model(), answer.duals().orElseThrow(), point).value())
          .as(name)
          .isLessThanOrEqualTo(planted.optimum() + tolerance);
    }
    return answer.stopReason() == StopReason.COMPLETED;
  }

  private static BackendAnswer solve(Backend backend, Model model) {
    return backend.solve(
        model, new BackendRequest(Options.of(backend, Map.of()), GAP, Deadline.none()));
  }
}
