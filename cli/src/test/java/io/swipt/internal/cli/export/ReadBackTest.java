package io.swipt.internal.cli.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swipt.internal.export.ModelFormat;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models with a known optimum and something awkward in each, read back by other solvers. */
class ReadBackTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final List<String> AWKWARD_NAMES =
      List.of(
          "x[4]",
          "x_4",
          "X[4]",
          "x(4)",
          "",
          "]",
          "1st",
          ".5",
          "e",
          "e1",
          "E+3",
          "inf",
          "info[1]",
          "free",
          "end",
          "st",
          "s.t.",
          "Bounds",
          "binary",
          "min",
          "RHS",
          "BOUND",
          "MARKER",
          "objective",
          "a b",
          "a\nEnd",
          "λ[1]",
          "größe",
          "功率",
          "p[1]*2^-30",
          "\\ x",
          "$x",
          "a:b",
          "a <= 3",
          "y".repeat(400),
          "y".repeat(401),
          "twelve_chars",
          "nine_char",
          "abcdefgh");

  @TempDir Path folder;

  static Stream<Arguments> linearModels() {
    List<Arguments> cases = new ArrayList<>();
    add(cases, "nothing", Model.builder(), 0);
    add(cases, "only a constant", Model.builder().minimize(Affine.of(-2.5)), -2.5);
    add(cases, "a false row", Model.builder().atLeast("no", Affine.of(0), 1), INFINITY);

    Model.Builder model = Model.builder();
    Affine free = Affine.of(model.continuous("x", -INFINITY, INFINITY));
    Affine below = Affine.of(model.continuous("y", -INFINITY, -2));
    model.binary("unused");
    model.add(new Constraint.Linear("range", free.minus(below).plus(1), 2, 6));
    model.equal("sum", free.plus(below), -7);
    add(cases, "the low side of a range", model.minimize(free), -3);
    add(cases, "the high side and a constant", model.minimize(below.plus(10)), 4);

    model = Model.builder();
    Affine open = Affine.of(model.integer("n", 0, INFINITY));
    Affine negative = Affine.of(model.integer("m", -7.5, -1.5));
    Affine whole = Affine.of(model.integer("k", -INFINITY, INFINITY));
    Affine fixed = Affine.of(model.continuous("f", 0.1, 0.1));
    model.atLeast("n", open.times(1e-5), 41.5e-5).atLeast("k", whole.times(2), -9);
    model.minimize(Affine.sum(List.of(open, negative.times(-1), whole, fixed)));
    add(cases, "integers of every range", model, 42 + 2 - 4 + 0.1);

    model = Model.builder();
    List<Affine> all = new ArrayList<>();
    for (String name : AWKWARD_NAMES) {
      Affine variable =
          Affine.of(
              all.size() % 2 == 0 ? model.integer(name, 0, 99) : model.continuous(name, 0, 99));
      all.add(variable);
      model.atLeast(name, variable, all.size());
    }
    add(
        cases,
        "awkward names",
        model.minimize(Affine.sum(all)),
        all.size() * (all.size() + 1) / 2.0);
    return cases.stream();
  }

  @ParameterizedTest(name = "{0} as {1}")
  @MethodSource("linearModels")
  void scipReads(String name, String file, Model model, double optimum) throws IOException {
    assertThat(Readers.scip(write(model, file))).isCloseTo(optimum, within(1e-9));
  }

  @ParameterizedTest(name = "{0} as {1}")
  @MethodSource("linearModels")
  void glpsolReads(String name, String file, Model model, double optimum) throws Exception {
    assertThat(Readers.glpsol(write(model, file))).isCloseTo(optimum, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"model.lp", "model.mps"})
  void scipReadsCones(String file) throws IOException {
    Model.Builder model = Model.builder();
    Affine x = Affine.of(model.continuous("x[1]", -100, 100));
    Affine y = Affine.of(model.continuous("y", 0, 100));
    model.add(new Constraint.RotatedCone("cone[1]", x, y.times(2), Affine.of(3)));
    model.minimize(x.plus(y.times(8)));
    assertThat(Readers.scip(write(model.build(), file))).isCloseTo(12, within(1e-4));
  }

  private static void add(List<Arguments> cases, String name, Model.Builder model, double optimum) {
    cases.add(Arguments.of(name, "model.lp", model.build(), optimum));
    cases.add(Arguments.of(name, "model.mps", model.build(), optimum));
  }

  private Path write(Model model, String name) throws IOException {
    Path file = folder.resolve(name);
    return Files.writeString(
        file, ModelFormat.of(file).write(model, false, List.of("a\nEnd\rENDATA ü")));
  }
}
