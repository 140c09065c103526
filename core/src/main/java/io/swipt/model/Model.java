package io.swipt.model;

import java.util.ArrayList;
import java.util.List;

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

  /** Collects variables and constraints. */
  public static final class Builder {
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
      return this;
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
