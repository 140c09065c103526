package io.swipt.model;

import java.util.List;

/** A named constraint of a {@link Model}. */
public sealed interface Constraint {
  /** The kinds of constraint. */
  enum Kind {
    /** See {@link Linear}. */
    LINEAR,
    /** See {@link Product}. */
    PRODUCT,
    /** See {@link LogSum}. */
    LOG_SUM,
    /** See {@link GeometricMean}. */
    GEOMETRIC_MEAN,
    /** See {@link RotatedCone}. */
    ROTATED_CONE
  }

  /** Returns its name. */
  String name();

  /** Returns its kind. */
  Kind kind();

  /** States lower ≤ expression ≤ upper. One side may be infinite. */
  record Linear(String name, Affine expression, double lower, double upper) implements Constraint {
    @Override
    public Kind kind() {
      return Kind.LINEAR;
    }
  }

  /** States result = binary × factor. */
  record Product(String name, Variable result, Variable binary, Affine factor)
      implements Constraint {
    @Override
    public Kind kind() {
      return Kind.PRODUCT;
    }
  }

  /** States Σ log2(1 + numerator / denominator) ≥ bits, for a positive denominator. */
  record LogSum(String name, List<Affine> numerators, Affine denominator, double bits)
      implements Constraint {
    /** Copies the list. */
    public LogSum {
      numerators = List.copyOf(numerators);
    }

    @Override
    public Kind kind() {
      return Kind.LOG_SUM;
    }
  }

  /** States that the factors are not negative and that their geometric mean is ≥ atLeast. */
  record GeometricMean(String name, List<Affine> factors, Affine atLeast) implements Constraint {
    /** Copies the list. */
    public GeometricMean {
      factors = List.copyOf(factors);
    }

    @Override
    public Kind kind() {
      return Kind.GEOMETRIC_MEAN;
    }
  }

  /** States root² ≤ first × second, with first ≥ 0 and second ≥ 0. */
  record RotatedCone(String name, Affine first, Affine second, Affine root) implements Constraint {
    @Override
    public Kind kind() {
      return Kind.ROTATED_CONE;
    }
  }
}
