package io.swipt.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swipt.InvalidInputException;
import io.swipt.internal.engine.bounds.Substitution;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFormatTest {
  @Test
  void writesLp() {
    assertThat(ModelFormat.LP.write(model(), false, List.of("a link")))
        .isEqualTo(
            """
            \\ a link
            Minimize
             objective: 0.5 p_1 + 0 y + 0 r
            Subject To
             cap_1: p_1 - 2.5 on_1 <= 0
             cone: [ r ^2 - p_1 * y ] <= 0
            Bounds
             p_1 >= 0
             0 <= y <= 4
             r free
            Binaries
             on_1
            End
            """);
  }

  @Test
  void writesMps() {
    assertThat(ModelFormat.MPS.write(model(), false, List.of("a link")))
        .isEqualTo(
            """
            * a link
            NAME          swipt
            ROWS
             N  objective
             L  cap_1
             L  cone
            COLUMNS
                p_1       objective  0.5
                p_1       cap_1     1
                MARKER    'MARKER'                 'INTORG'
                on_1      cap_1     -2.5
                MARKER    'MARKER'                 'INTEND'
                y         objective  0
                r         objective  0
            RHS
            BOUNDS
             LO BOUND     p_1       0
             PL BOUND     p_1
             LO BOUND     on_1      0
             UP BOUND     on_1      1
             LO BOUND     y         0
             UP BOUND     y         4
             FR BOUND     r
            QCMATRIX   cone
                r         r         1
                p_1       y         -0.5
                y         p_1       -0.5
            ENDATA
            """);
  }

  @ParameterizedTest
  @CsvSource({"de", "tr", "ar"})
  void writesTheSameInEveryLocale(String language) {
    Locale usual = Locale.getDefault();
    for (ModelFormat format : ModelFormat.values()) {
      Model model =
          format == ModelFormat.SDPA
              ? Substitution.relaxed(
                  model(), new double[] {0, 0, -1.5, 0}, new double[] {2.5, 1, 4, 4})
              : model();
      String expected = format.write(model, false, List.of());
      Locale.setDefault(Locale.forLanguageTag(language));
      try {
        assertThat(format.write(model, false, List.of())).isEqualTo(expected);
      } finally {
        Locale.setDefault(usual);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x[4]              | x_4
          rate.weight[2,17] | rate.weight_2_17
          cone[1].cut[3]    | cone_1.cut_3
          on[1]*p[1]        | on_1_times_p_1
          total/2^12        | total_over_2_pow_12
          λ[1]              | lamda_1
          débit             | debit
          end               | _end
          e5                | _e5
          info[1]           | _info_1
          energy            | _energy
          E[1]              | _E_1
          écart             | _ecart
          ε                 | _epsilon
          rate              | rate
          """)
  void keepsNamesReadable(String wish, String name) {
    assertThat(new Names().claim(wish)).isEqualTo(name);
  }

  @Test
  void keepsNamesApart() {
    Names names = new Names();
    assertThat(List.of("x[1]", "x_1.2", "x_1", "X_1").stream().map(names::claim))
        .containsExactly("x_1", "x_1.2", "x_1.3", "X_1.4");
  }

  @Test
  void takesTheFormatFromTheExtension() {
    assertThat(ModelFormat.of(Path.of("a.mps", "Model.LP"))).isEqualTo(ModelFormat.LP);
    assertThat(ModelFormat.of(Path.of("model.mps"))).isEqualTo(ModelFormat.MPS);
    assertThatThrownBy(() -> ModelFormat.of(Path.of("model.swipt")))
        .isInstanceOf(InvalidInputException.class);
  }

  private static Model model() {
    Model.Builder model = Model.builder();
    Affine power = Affine.of(model.continuous("p[1]", 0, Double.POSITIVE_INFINITY));
    Variable on = model.binary("on[1]");
    Affine y = Affine.of(model.continuous("y", 0, 4));
    Affine r = Affine.of(model.continuous("r", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
    model.atMost("cap[1]", power.minus(on.times(2.5)), 0);
    model.add(new Constraint.RotatedCone("cone", power, y, r));
    return model.minimize(power.times(0.5)).build();
  }
}
