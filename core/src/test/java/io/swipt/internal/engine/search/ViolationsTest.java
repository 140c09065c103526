package io.swipt.internal.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ViolationsTest {
  @ParameterizedTest
  @CsvSource({
    "-0.04, -9.9e-9, -1.4e-8, true",
    "-37,   -9.9e-6, -1.4e-5, true",
    "-0.04, -9.9e-9, -1e-3,   false",
    "0.04,  -9.9e-9, -1.4e-8, false"
  })
  void aPointBesideTheEdgeOfAnExponentialConeIsJudgedByItsDistance(
      double x, double y, double z, boolean holds) {
    Model.Builder model = Model.builder();
    List<Affine> sides =
        Stream.of("x", "y", "z").map(name -> Affine.of(model.continuous(name, -100, 100))).toList();
    model.add(new Constraint.ExponentialCone("edge", sides.get(0), sides.get(1), sides.get(2)));
    assertThat(Violations.first(model.build(), new double[] {x, y, z}).isEmpty()).isEqualTo(holds);
  }
}
