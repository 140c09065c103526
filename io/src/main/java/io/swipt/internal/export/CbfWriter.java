package io.swipt.internal.export;

import io.swipt.internal.text.Numbers;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes version 3 of the Conic Benchmark Format (Friberg, 2016). It has no names and no bounds, so
 * the names go into comments and the bounds become rows.
 */
final class CbfWriter {
  private final Model model;
  private final boolean maximize;
  private final StringBuilder text;
  private final List<Affine> rows = new ArrayList<>();
  private final List<String> cones = new ArrayList<>();
  private final List<Constraint.SemidefiniteCone> matrices = new ArrayList<>();
  private final List<Double> weights = new ArrayList<>();

  /** Prepares to write a model, whose cost is negated if the file is to maximise. */
  CbfWriter(Model model, boolean maximize, StringBuilder text) {
    this.model = model;
    this.maximize = maximize;
    this.text = text;
  }

  void write() {
    List<Variable> variables = model.variables();
    for (Variable variable : variables) {
      text.append("# variable ")
          .append(variable.index())
          .append(": ")
          .append(Names.comment(variable.name()))
          .append('\n');
      addLimits(Affine.of(variable), variable.lower(), variable.upper());
    }
    model.constraints().forEach(this::add);
    Affine objective = model.objective().times(maximize ? -1 : 1);
    text.append("\nVER\n3\n");
    section(
        "POWCONES",
        weights.size() + " " + 2 * weights.size(),
        weights.stream()
            .map(weight -> "2\n" + Numbers.exact(weight) + "\n" + Numbers.exact(1 - weight))
            .toList());
    text.append("\nOBJSENSE\n").append(maximize ? "MAX\n" : "MIN\n");
    section(
        "VAR",
        variables.size() + " 1",
        variables.isEmpty() ? List.of() : List.of("F " + variables.size()));
    list("INT", variables.stream().filter(Variable::integer).map(whole -> "" + whole.index()));
    list("PSDCON", matrices.stream().map(cone -> "" + (cone.complex() ? 2 : 1) * cone.order()));
    section("CON", rows.size() + " " + cones.size(), cones);
    list("OBJACOORD", entries("", objective));
    if (objective.constant() != 0) {
      text.append("\nOBJBCOORD\n").append(Numbers.exact(objective.constant())).append('\n');
    }
    list(
        "ACOORD",
        IntStream.range(0, rows.size()).boxed().flatMap(row -> entries(row + " ", rows.get(row))));
    list(
        "BCOORD",
        IntStream.range(0, rows.size())
            .filter(row -> rows.get(row).constant() != 0)
            .mapToObj(row -> row + " " + Numbers.exact(rows.get(row).constant())));
    List<String> coefficients = new ArrayList<>();
    List<String> constants = new ArrayList<>();
    for (int i = 0; i < matrices.size(); i++) {
      int matrix = i;
      forEachEntry(
          matrices.get(i),
          (place, entry) -> {
            entry
                .terms()
                .forEach(
                    term ->
                        coefficients.add(
                            matrix
                                + " "
                                + term.variable().index()
                                + " "
                                + place
                                + " "
                                + Numbers.exact(term.coefficient())));
            if (entry.constant() != 0) {
              constants.add(matrix + " " + place + " " + Numbers.exact(entry.constant()));
            }
          });
    }
    list("HCOORD", coefficients.stream());
    list("DCOORD", constants.stream());
  }

  /** The format's matrices are real, so A + i·B is written as [A −B; B A]. */
  private static void forEachEntry(
      Constraint.SemidefiniteCone cone, BiConsumer<String, Affine> visit) {
    int order = cone.order();
    Iterator<Affine> sides = cone.sides().iterator();
    for (int i = 0; i < order; i++) {
      for (int j = 0; j <= i; j++) {
        Affine real = sides.next();
        visit.accept(i + " " + j, real);
        if (cone.complex()) {
          visit.accept((order + i) + " " + (order + j), real);
        }
        if (cone.complex() && j < i) {
          Affine imaginary = sides.next();
          visit.accept((order + i) + " " + j, imaginary);
          visit.accept((order + j) + " " + i, imaginary.times(-1));
        }
      }
    }
  }

  private void add(Constraint constraint) {
    if (constraint instanceof Constraint.Linear row) {
      addLimits(row.expression(), row.lower(), row.upper());
    } else if (constraint instanceof Constraint.SecondOrderCone cone) {
      addCone(cone.entries().isEmpty() ? "L+" : "Q", cone.sides());
    } else if (constraint instanceof Constraint.RotatedCone cone) {
      // The format's rotated cone is r² ≤ 2·x·y.
      addCone("QR", List.of(cone.first().times(0.5), cone.second(), cone.root()));
    } else if (constraint instanceof Constraint.ExponentialCone cone) {
      addCone("EXP", List.of(cone.limit(), cone.scale(), cone.exponent()));
    } else if (constraint instanceof Constraint.PowerCone cone) {
      if (!weights.contains(cone.weight())) {
        weights.add(cone.weight());
      }
      addCone("@" + weights.indexOf(cone.weight()) + ":POW", cone.sides());
    } else if (constraint instanceof Constraint.SemidefiniteCone cone) {
      matrices.add(cone);
    } else {
      throw new IllegalArgumentException("CBF has no form for '" + constraint.name() + "'");
    }
  }

  private void addLimits(Affine expression, double lower, double upper) {
    if (Double.isFinite(lower)) {
      addCone(lower == upper ? "L=" : "L+", List.of(expression.plus(-lower)));
    }
    if (Double.isFinite(upper) && lower != upper) {
      addCone("L-", List.of(expression.plus(-upper)));
    }
  }

  private void addCone(String name, List<Affine> sides) {
    cones.add(name + " " + sides.size());
    rows.addAll(sides);
  }

  private static Stream<String> entries(String prefix, Affine expression) {
    return expression.terms().stream()
        .map(term -> prefix + term.variable().index() + " " + Numbers.exact(term.coefficient()));
  }

  private void list(String keyword, Stream<String> entries) {
    List<String> lines = entries.toList();
    section(keyword, Integer.toString(lines.size()), lines);
  }

  private void section(String keyword, String header, List<String> lines) {
    if (!lines.isEmpty()) {
      text.append('\n').append(keyword).append('\n').append(header).append('\n');
      lines.forEach(line -> text.append(line).append('\n'));
    }
  }
}
