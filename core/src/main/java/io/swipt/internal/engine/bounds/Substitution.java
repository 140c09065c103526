package io.swipt.internal.engine.bounds;

import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Puts an expression in the place of each variable. */
public record Substitution(Function<Variable, Affine> replacement) {
  /** Adds a variable like another, with a name and bounds of its own. */
  public static Variable copy(
      Variable original, String name, double lower, double upper, Model.Builder target) {
    return original.integer()
        ? target.integer(name, lower, upper)
        : target.continuous(name, lower, upper);
  }

  /** Returns an expression after the substitution. */
  public Affine in(Affine expression) {
    List<Affine> parts = new ArrayList<>(expression.terms().size() + 1);
    parts.add(Affine.of(expression.constant()));
    for (Affine.Term term : expression.terms()) {
      parts.add(replacement.apply(term.variable()).times(term.coefficient()));
    }
    return Affine.sum(parts);
  }

  /** Returns a constraint after it. A product's result and binary must each stay a variable. */
  public Constraint in(Constraint constraint) {
    String name = constraint.name();
    if (constraint instanceof Constraint.Linear row) {
      return new Constraint.Linear(name, in(row.expression()), row.lower(), row.upper());
    }
    if (constraint instanceof Constraint.Product product) {
      Affine.Term result = replacement.apply(product.result()).terms().get(0);
      Variable binary = replacement.apply(product.binary()).terms().get(0).variable();
      return new Constraint.Product(
          name, result.variable(), binary, in(product.factor()).times(1 / result.coefficient()));
    }
    if (constraint instanceof Constraint.LogSum sum) {
      return new Constraint.LogSum(name, in(sum.numerators()), in(sum.denominator()), sum.bits());
    }
    Constraint.Cone cone = (Constraint.Cone) constraint;
    return cone.withSides(in(cone.sides()));
  }

  private List<Affine> in(List<Affine> expressions) {
    return expressions.stream().map(this::in).toList();
  }

  /** Returns a model with other bounds on its variables. */
  public static Model withBounds(Model model, double[] lower, double[] upper) {
    return withBounds(model, lower, upper, true);
  }

  /** Does the same, and lets whole variables take any value. */
  public static Model relaxed(Model model, double[] lower, double[] upper) {
    return withBounds(model, lower, upper, false);
  }

  private static Model withBounds(Model model, double[] lower, double[] upper, boolean keepsWhole) {
    Model.Builder target = Model.builder();
    List<Affine> copies = new ArrayList<>();
    for (Variable variable : model.variables()) {
      int i = variable.index();
      copies.add(
          Affine.of(
              keepsWhole
                  ? copy(variable, variable.name(), lower[i], upper[i], target)
                  : target.continuous(variable.name(), lower[i], upper[i])));
    }
    Substitution substitution = new Substitution(variable -> copies.get(variable.index()));
    model.constraints().forEach(constraint -> target.add(substitution.in(constraint)));
    return target.minimize(substitution.in(model.objective())).build();
  }
}
