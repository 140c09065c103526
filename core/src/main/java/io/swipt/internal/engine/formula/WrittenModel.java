package io.swipt.internal.engine.formula;

import io.swipt.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** What the engine is asked: an objective under requirements, as the user wrote them. */
public record WrittenModel(
    List<Variable> variables,
    Formula objective,
    boolean maximize,
    List<Requirement> requirements,
    Shapes shapes,
    Analyses analyses) {
  /** The share of its largest term by which a point may miss a requirement. */
  public static final double TOLERANCE = 1e-9;

  public WrittenModel(
      List<Variable> variables,
      Formula objective,
      boolean maximize,
      List<Requirement> requirements,
      Shapes shapes) {
    this(variables, objective, maximize, requirements, shapes, new Analyses());
  }

  /** Returns the name under which a variable was declared, without its indices. */
  public static String arrayOf(Variable variable) {
    return variable.name().split("[\\[.]", 2)[0];
  }

  /** Turns the objective's value into a cost to minimise, or back. */
  public double flip(double value) {
    return maximize ? 0 - value : value;
  }

  public boolean hasWholeVariables() {
    return variables.stream().anyMatch(Variable::integer);
  }

  /** Returns the matrix variables that need a cone: those of several entries that are not held. */
  public List<MatrixVariable> freeMatrices() {
    return shapes.matrices().stream()
        .filter(matrix -> matrix.shape().order() > 1 && !matrix.isHeld(variables))
        .toList();
  }

  /** Returns the index of the real part of each complex variable that is not held. */
  public List<Integer> freeComplexes() {
    return shapes.complexes().stream()
        .filter(real -> variables.get(real).lower() < variables.get(real).upper())
        .toList();
  }

  /** Returns the objective, and then both sides of each requirement. */
  public List<Formula> formulas() {
    List<Formula> formulas = new ArrayList<>(List.of(objective));
    for (Requirement requirement : requirements) {
      formulas.add(requirement.left());
      formulas.add(requirement.right());
    }
    return formulas;
  }

  /** Returns a model of other variables, with something else in the place of each formula. */
  public WrittenModel restated(
      List<Variable> others, Shapes otherShapes, UnaryOperator<Formula> change) {
    return new WrittenModel(
        others,
        change.apply(objective),
        maximize,
        requirements.stream()
            .map(own -> own.with(change.apply(own.left()), change.apply(own.right())))
            .toList(),
        otherShapes);
  }

  /** Returns this with some variables, given by index, held at a value. */
  public WrittenModel holding(Map<Integer, Double> values) {
    List<Variable> held = new ArrayList<>(variables);
    values.forEach(
        (index, value) ->
            held.set(index, new Variable(index, held.get(index).name(), value, value, false)));
    return new WrittenModel(held, objective, maximize, requirements, shapes);
  }

  public WrittenModel withObjective(Formula other, boolean maximizeOther) {
    return new WrittenModel(variables, other, maximizeOther, requirements, shapes);
  }

  public WrittenModel withRequirements(List<Requirement> others) {
    return new WrittenModel(variables, objective, maximize, others, shapes);
  }

  /**
   * Drops what has become a comparison of numbers, which is left to a check that has a tolerance
   * for it.
   */
  public WrittenModel withoutConstantRequirements() {
    Normalizer normalizer = new Normalizer(variables, new Algebra(false));
    return withRequirements(
        requirements.stream()
            .filter(own -> !normalizer.of(own.surplus()).is(Formula.Kind.CONSTANT))
            .toList());
  }

  /** Returns whether a point keeps every range exactly, and every requirement to the tolerance. */
  public boolean allows(double[] point) {
    for (Variable variable : variables) {
      double value = point[variable.index()];
      if (!(value >= variable.lower() && value <= variable.upper() && Double.isFinite(value))
          || (variable.integer() && value % 1 != 0)) {
        return false;
      }
    }
    Evaluation at = new Evaluation(point);
    return shapes.matrices().stream().allMatch(matrix -> matrix.holdsAt(point))
        && Double.isFinite(at.value(objective))
        && requirements.stream()
            .allMatch(each -> at.meets(each.surplus(), each.sign() == Requirement.Sign.EQUAL));
  }

  @Override
  public String toString() {
    StringBuilder text =
        new StringBuilder((maximize ? "maximize " : "minimize ") + objective + "\n");
    text.append(requirements.isEmpty() && freeMatrices().isEmpty() ? "" : "subject to\n");
    requirements.forEach(requirement -> text.append("  ").append(requirement).append('\n'));
    for (MatrixVariable matrix : freeMatrices()) {
      text.append("  ")
          .append(matrix.name())
          .append(" psd(")
          .append(matrix.shape().order())
          .append(matrix.shape().complex() ? ")\n" : ") real\n");
    }
    return text.toString();
  }
}
