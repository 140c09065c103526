package io.swipt.internal.engine.global;

import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.Atom;
import io.swipt.internal.engine.formula.Curvature;
import io.swipt.internal.engine.formula.Denominators;
import io.swipt.internal.engine.formula.Evaluation;
import io.swipt.internal.engine.formula.Factor;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.Ranges;
import io.swipt.internal.engine.formula.Refusal;
import io.swipt.internal.engine.formula.Scaled;
import io.swipt.internal.engine.function.Exp;
import io.swipt.internal.engine.function.Ln;
import io.swipt.internal.engine.smooth.Angles;
import io.swipt.internal.engine.smooth.SmoothModel;
import io.swipt.model.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A smooth model in the few functions that a solver knows, and in the spellings that it bounds
 * best.
 */
final class SolverForm {

  final List<Variable> variables;
  final Ranges ranges;
  final Algebra algebra;
  final Formula cost;
  final List<SmoothModel.Row> rows = new ArrayList<>();
  final List<SmoothModel.Curve> curves = new ArrayList<>();
  final List<SmoothModel.Pole> poles;

  /** What each new variable stands for. */
  private final Map<Integer, Formula> meanings = new LinkedHashMap<>();

  private final TighterForms tighter;
  private final IdentityHashMap<Formula, Formula> known = new IdentityHashMap<>();

  SolverForm(SmoothModel model, Angles angles) {
    algebra = model.normal().analysis().algebra();
    variables = new ArrayList<>(model.variables());
    variables.replaceAll(
        own ->
            new Variable(
                own.index(),
                own.name(),
                angles.rangeOf(own).lower(),
                angles.rangeOf(own).upper(),
                own.integer()));
    ranges = new Ranges(variables, algebra);
    tighter = new TighterForms(algebra, ranges);
    cost = plain(model.cost());
    model
        .rows()
        .forEach(row -> rows.add(new SmoothModel.Row(plain(row.surplus()), row.isEquation())));
    model
        .curves()
        .forEach(
            curve ->
                curves.add(
                    new SmoothModel.Curve(
                        curve.level(), curve.atom(), plain(curve.scale()), plain(curve.amount()))));
    poles =
        model.poles().stream()
            .map(pole -> new SmoothModel.Pole(plain(pole.vanishing()), pole.place()))
            .toList();
  }

  /** Returns a point of the smooth model with the new variables too. */
  double[] extend(double[] smooth) {
    double[] point = Arrays.copyOf(smooth, variables.size());
    Evaluation at = new Evaluation(point);
    meanings.forEach(
        (index, meaning) ->
            point[index] =
                Range.of(variables.get(index))
                    .nearest(Double.isFinite(at.value(meaning)) ? at.value(meaning) : 0));
    return point;
  }

  /** Returns the rows that a solver can be trusted with close to the poles. */
  Stream<SmoothModel.Row> rowsWithoutPoles() {
    Set<Formula> vanishing =
        poles.stream()
            .map(pole -> algebra.primitive(pole.vanishing()).formula())
            .collect(Collectors.toSet());
    return rows.stream()
        .filter(row -> !mayNeedHugeExponential(row))
        .filter(
            row ->
                Stream.concat(
                        Denominators.within(row.surplus()).stream(),
                        row.surplus().parts().stream()
                            .filter(part -> part.calls(Ln.ATOM))
                            .map(logarithm -> logarithm.operand(0)))
                    .noneMatch(part -> vanishing.contains(algebra.primitive(part).formula())));
  }

  /** A solver would call such a row false where only values beyond its own range meet it. */
  private boolean mayNeedHugeExponential(SmoothModel.Row row) {
    return !row.isEquation()
        && Scaled.termsOf(row.surplus()).stream()
            .filter(term -> term.weight() > 0)
            .flatMap(term -> Factor.of(term.formula()).stream())
            .filter(factor -> factor.exponent() > 0)
            .flatMap(factor -> factor.base().parts().stream())
            .anyMatch(
                part ->
                    part.calls(Exp.ATOM)
                        && ranges.of(part.operand(0)).upper() > Exp.LARGEST_BOUNDED);
  }

  private Formula plain(Formula formula) {
    Formula result = formula.size() == 0 ? formula : known.get(formula);
    if (result == null) {
      result =
          switch (formula.kind()) {
            case SUM ->
                algebra.sum(
                    formula.constant(),
                    tighter.paired(formula).stream()
                        .map(term -> new Scaled(term.weight(), plain(term.formula())))
                        .toList());
            case PRODUCT -> product(formula);
            default -> call(formula);
          };
      known.put(formula, result);
    }
    return result;
  }

  /**
   * A solver stays clear of a denominator of 0, and so would lose the points where x² / y is 0 / 0.
   */
  private Formula product(Formula product) {
    List<Factor> top = new ArrayList<>();
    List<Factor> bottom = new ArrayList<>();
    for (Factor written : Factor.of(product)) {
      Factor factor = tighter.power(plain(written.base()), written.exponent());
      Formula base = factor.base();
      boolean mayVanish = factor.exponent() < 0 && ranges.of(base).nearest(0) == 0;
      (mayVanish ? bottom : top)
          .add(new Factor(base, mayVanish ? -factor.exponent() : factor.exponent()));
    }
    Formula above = algebra.product(top);
    Formula below = algebra.product(bottom);
    if (bottom.isEmpty() || ranges.of(above).nearest(0) != 0) {
      return algebra.over(above, below);
    }
    Formula quotient = variable(product);
    rows.add(new SmoothModel.Row(algebra.plus(algebra.times(quotient, below), -1, above), true));
    return quotient;
  }

  private Formula call(Formula call) {
    Atom atom = call.atom();
    if (atom.curvature() == Curvature.AFFINE) {
      double[] zeros = new double[call.size()];
      double[] slopes = atom.slopes(zeros);
      Formula sum =
          algebra.sum(
              atom.value(zeros),
              IntStream.range(0, call.size())
                  .mapToObj(i -> new Scaled(slopes[i], plain(call.operand(i))))
                  .toList());
      // An algebra writes 1 − b as this very call.
      return call.isGate() ? call : sum;
    } else if (call.calls(Ln.ATOM)) {
      List<Formula> both = tighter.logarithms(call.operand(0));
      return algebra.plus(
          tighter.call(atom, plain(both.get(0))), -1, tighter.call(atom, plain(both.get(1))));
    }
    Formula argument = plain(call.operand(0));
    if (ExpressionModel.FUNCTIONS.contains(atom.name())) {
      return tighter.call(atom, argument);
    }
    Formula level = variable(call);
    Formula graph = atom.graph(argument, level, algebra);
    if (graph == null) {
      throw new Refusal(
          null,
          "no bound can be proved for " + atom.name(),
          "write it in terms of ln, exp, sin and cos");
    }
    rows.add(new SmoothModel.Row(graph, true));
    return level;
  }

  private Formula variable(Formula meaning) {
    Variable own = SmoothModel.append(variables, ranges.of(meaning));
    meanings.put(own.index(), meaning);
    return algebra.variable(own);
  }
}
