package io.swipt.internal.engine.reformulation;

import static org.assertj.core.api.Assertions.assertThat;

import io.swipt.internal.engine.bounds.Bounds;
import io.swipt.internal.engine.scaling.Caution;
import io.swipt.internal.engine.scaling.Scaling;
import io.swipt.internal.engine.scaling.Sizes;
import io.swipt.internal.engine.scaling.Units;
import io.swipt.internal.engine.search.Violations;
import io.swipt.model.Model;
import org.junit.jupiter.api.Test;

class NumericsTest {
  private static final String EVERY_KIND =
      """
      minimize x + 2 y
      subject to
        row: x - y <= 1
        on: z = b * x
        rate: log2(1 + (3 z) / (1 + y)) + log2(1 + x / (1 + y)) >= 2
        mean: geomean(x, 1 + y) >= 1.2
        cone: y^2 <= x * (1 + z)
      variables
        b binary
        x in 0..4
        y in 0..4
        z in 0..4
      """;

  @Test
  void aModelPrintsAsItWasRead() {
    assertThat(Models.read(EVERY_KIND)).hasToString(EVERY_KIND);
  }

  @Test
  void aPointIsCheckedAgainstEveryKindOfConstraint() {
    Model model = Models.read(EVERY_KIND);
    assertThat(Violations.first(model, new double[] {1, 2, 1, 2})).isEmpty();
    assertThat(Violations.first(model, new double[] {1, 2, 1})).hasValue("the number of variables");
    assertThat(Violations.first(model, new double[] {0.5, 2, 1, 2}))
        .hasValue("the integrality of b");
    assertThat(Violations.first(model, new double[] {1, Double.NaN, 1, 2}))
        .hasValue("the bounds of x");
    assertThat(Violations.first(model, new double[] {1, 3, 1, 3})).hasValue("the constraint row");
    assertThat(Violations.first(model, new double[] {0, 2, 1, 2})).hasValue("the constraint on");
    assertThat(Violations.first(model, new double[] {0, 2, 1, 0})).hasValue("the constraint rate");
    assertThat(Violations.first(model, new double[] {1, 1, 0, 1})).hasValue("the constraint mean");
    assertThat(Violations.first(model, new double[] {1, 2, 2.6, 2}))
        .hasValue("the constraint cone");
  }

  @Test
  void aPointIsCarriedUpTheTreeOfCones() {
    Model cones =
        Models.read(
            """
            minimize x
            subject to
              first: -1 - x + f <= 0
              second: -3 x + g <= 0
              cone: m^2 <= f * g
            variables
              x in 0..9
              f in 0..99
              g in 0..99
              m in 0..99
            """);
    assertThat(LoweredPoint.of(new double[] {3}, cones)).containsExactly(3, 4, 9, 6);
  }

  @Test
  void boundsFollowRowsAndProducts() {
    Model model =
        Models.read(
            """
            minimize total
            subject to
              total: x + y - total = 0
              on: z = b * x
              range: total <= 5
              few: 2 n <= 7
            variables
              x in 0..1e7
              y in 0..inf
              total in 0..inf
              b binary
              z in 0..1e7
              n integer in 0..inf
            """);
    assertThat(Bounds.tighten(model).toString())
        .endsWith(
            """
            variables
              x in 0..5
              y in 0..5
              total in 0..5
              b binary
              z in 0..5
              n integer in 0..3
            """);
  }

  @Test
  void scalingBringsSizesNearOneAndKeepsTheObjectivesUnit() {
    Model model =
        Models.read(
            """
            minimize p
            subject to
              need: 1048576 p >= 0.5
            variables
              p in 0..9.5367431640625e-7
            """);
    Scaling scaling = new Scaling(model, new Units(Sizes.ofRanges(model)), Caution.USUAL);
    assertThat(scaling.model())
        .hasToString(
            """
            minimize 2.38419e-7 p*2^22
            subject to
              need: 4 p*2^22 >= 8
            variables
              p*2^22 in 0..4
            """);
    assertThat(scaling.restore(new double[] {2})).containsExactly(Math.scalb(1.0, -21));
  }

  @Test
  void aNegligibleTermLeavesItsRowWiderNeverNarrower() {
    Model model =
        Models.read(
            """
            minimize x
            subject to
              helps: x + 1e-9 y >= 2e-9
              costs: x - 1e-9 y >= 0
            variables
              x in 0..1
              y in 0..1
            """);
    assertThat(
            new Scaling(model, new Units(Sizes.ofRanges(model)), Caution.USUAL).model().toString())
        .contains("helps: x >= 1e-9\n", "costs: x >= 0\n");
  }

  @Test
  void aTinyDemandOnNothingStaysUnmet() {
    Model model =
        Models.read(
            """
            minimize x
            subject to
              need: 0 >= 1e-15
            variables
              x in 0..1
            """);
    assertThat(
            new Scaling(model, new Units(Sizes.ofRanges(model)), Caution.USUAL).model().toString())
        .contains("need: 0 >= 1\n");
  }
}
