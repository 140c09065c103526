package io.swipt.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A linear objective to minimise under constraints. Immutable. */
public final class Model {
  private final List<Variable> variables;
  private final List<Constraint> constraints;
  private final Affine objective;

  private Model(Builder builder) {
    variables = List.copyOf(builder.variables);
    constraints = List.copyOf(builder.constraints);
    objective = builder.objective;
  }

  /** Starts an empty model. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the variables, by index. */
  public List<Variable> variables() {
    return variables;
  }

  /** Returns the constraints. */
  public List<Constraint> constraints() {
    return constraints;
  }

  /** Returns what is minimised. */
  public Affine objective() {
    return objective;
  }

  /** Returns a builder that starts with this model's variables, constraints and objective. */
  public Builder toBuilder() {
    return toBuilder(constraints);
  }

  /** Returns a builder with this model's variables and objective, but only these constraints. */
  public Builder toBuilder(List<Constraint> kept) {
    Builder builder = new Builder().minimize(objective);
    builder.variables.addAll(variables);
    kept.forEach(builder::add);
    return builder;
  }

  /** Returns the model as text for people, with numbers rounded to six digits. */
  @Override
  public String toString() {
    return ModelText.of(this);
  }

  /** Collects variables and constraints. */
  public static final class Builder {
    private record Factors(Variable binary, Variable other) {}

    private final Map<Factors, Variable> products = new HashMap<>();
    private final List<Variable> variables = new ArrayList<>();
    private final List<Constraint> constraints = new ArrayList<>();
    private Affine objective = Affine.of(0);

    private Builder() {}

    /** Adds a continuous variable. */
    public Variable continuous(String name, double lower, double upper) {
      return variable(name, lower, upper, false);
    }

    /** Adds a variable that takes whole values. */
    public Variable integer(String name, double lower, double upper) {
      return variable(name, lower, upper, true);
    }

    /** Adds a variable that is 0 or 1. */
    public Variable binary(String name) {
      return integer(name, 0, 1);
    }

    /** Adds a constraint. */
    public Builder add(Constraint constraint) {
      constraints.add(constraint);
      if (constraint instanceof Constraint.Product product) {
        List<Affine.Term> terms = product.factor().terms();
        if (terms.size() == 1 && product.factor().equals(Affine.of(terms.get(0).variable()))) {
          products.put(new Factors(product.binary(), terms.get(0).variable()), product.result());
        }
      }
      return this;
    }

    /**
     * Returns binary × factor. Each variable of the factor gets one {@link Constraint.Product},
     * which later calls share.
     *
     * @throws IllegalArgumentException if the first variable is not binary
     */
    public Affine product(Variable binary, Affine factor) {
      if (!binary.isBinary()) {
        throw new IllegalArgumentException(binary.name() + " is not binary");
      }
      List<Affine> parts = new ArrayList<>();
      parts.add(binary.times(factor.constant()));
      for (Affine.Term term : factor.terms()) {
        parts.add(product(binary, term.variable()).times(term.coefficient()));
      }
      return Affine.sum(parts);
    }

    private Variable product(Variable binary, Variable other) {
      Variable known = other.equals(binary) ? binary : products.get(new Factors(binary, other));
      if (known != null) {
        return known;
      }
      String name = binary.name() + "*" + other.name();
      Variable result =
          variable(name, Math.min(0, other.lower()), Math.max(0, other.upper()), other.isBinary());
      add(new Constraint.Product(name, result, binary, Affine.of(other)));
      return result;
    }

    /** Adds a variable that equals an expression, which keeps the rows that use it short. */
    public Variable define(String name, Affine expression) {
      Variable variable = continuous(name, expression.lower(), expression.upper());
      equal(name, expression.minus(Affine.of(variable)), 0);
      return variable;
    }

    /** Adds expression ≥ lower. */
    public Builder atLeast(String name, Affine expression, double lower) {
      return add(new Constraint.Linear(name, expression, lower, Double.POSITIVE_INFINITY));
    }

    /** Adds expression ≤ upper. */
    public Builder atMost(String name, Affine expression, double upper) {
      return add(new Constraint.Linear(name, expression, Double.NEGATIVE_INFINITY, upper));
    }

    /** Adds expression = value. */
    public Builder equal(String name, Affine expression, double value) {
      return add(new Constraint.Linear(name, expression, value, value));
    }

    /** Sets the objective. */
    public Builder minimize(Affine objective) {
      this.objective = objective;
      return this;
    }

    /** Returns the model so far. */
    public Model build() {
      return new Model(this);
    }

    private Variable variable(String name, double lower, double upper, boolean integer) {
      Variable variable = new Variable(variables.size(), name, lower, upper, integer);
      variables.add(variable);
      return variable;
    }
  }
}
