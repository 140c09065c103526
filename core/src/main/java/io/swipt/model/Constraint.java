package io.swipt.model;

import java.util.List;
import java.util.stream.Stream;

/** A named constraint of a {@link Model}. */
public sealed interface Constraint {
  /** The kinds of constraint. Later releases may add more. */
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
    ROTATED_CONE,
    /** See {@link SecondOrderCone}. */
    SECOND_ORDER_CONE,
    /** See {@link ExponentialCone}. */
    EXPONENTIAL_CONE,
    /** See {@link PowerCone}. */
    POWER_CONE,
    /** See {@link SemidefiniteCone}. */
    SEMIDEFINITE_CONE
  }

  /** Returns its name. */
  String name();

  /** Returns its kind. */
  Kind kind();

  /** States that some affine sides, taken together, lie in a closed convex cone. */
  sealed interface Cone extends Constraint {
    /**
     * Returns its affine components in the order in which its record declares them, each list
     * opened. A back end gives one multiplier for each.
     */
    List<Affine> sides();

    /** Returns the same cone, under the same name, over as many other sides. */
    Cone withSides(List<Affine> sides);
  }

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
  record GeometricMean(String name, List<Affine> factors, Affine atLeast) implements Cone {
    /** Copies the list. */
    public GeometricMean {
      factors = List.copyOf(factors);
    }

    @Override
    public Kind kind() {
      return Kind.GEOMETRIC_MEAN;
    }

    @Override
    public List<Affine> sides() {
      return Stream.concat(factors.stream(), Stream.of(atLeast)).toList();
    }

    @Override
    public Cone withSides(List<Affine> sides) {
      return new GeometricMean(name, sides.subList(0, factors.size()), sides.get(factors.size()));
    }
  }

  /** States root² ≤ first × second, with first ≥ 0 and second ≥ 0. */
  record RotatedCone(String name, Affine first, Affine second, Affine root) implements Cone {
    @Override
    public Kind kind() {
      return Kind.ROTATED_CONE;
    }

    @Override
    public List<Affine> sides() {
      return List.of(first, second, root);
    }

    @Override
    public Cone withSides(List<Affine> sides) {
      return new RotatedCone(name, sides.get(0), sides.get(1), sides.get(2));
    }
  }

  /** States that the Euclidean norm of the entries is ≤ radius. */
  record SecondOrderCone(String name, Affine radius, List<Affine> entries) implements Cone {
    /** Copies the list. */
    public SecondOrderCone {
      entries = List.copyOf(entries);
    }

    @Override
    public Kind kind() {
      return Kind.SECOND_ORDER_CONE;
    }

    @Override
    public List<Affine> sides() {
      return Stream.concat(Stream.of(radius), entries.stream()).toList();
    }

    @Override
    public Cone withSides(List<Affine> sides) {
      return new SecondOrderCone(name, sides.get(0), sides.subList(1, sides.size()));
    }
  }

  /**
   * States scale × exp(exponent / scale) ≤ limit, with scale ≥ 0. Where the scale is 0, it states
   * exponent ≤ 0 ≤ limit.
   */
  record ExponentialCone(String name, Affine exponent, Affine scale, Affine limit) implements Cone {
    @Override
    public Kind kind() {
      return Kind.EXPONENTIAL_CONE;
    }

    @Override
    public List<Affine> sides() {
      return List.of(exponent, scale, limit);
    }

    @Override
    public Cone withSides(List<Affine> sides) {
      return new ExponentialCone(name, sides.get(0), sides.get(1), sides.get(2));
    }
  }

  /** States |root| ≤ first^weight × second^(1 − weight), with first ≥ 0 and second ≥ 0. */
  record PowerCone(String name, Affine first, Affine second, double weight, Affine root)
      implements Cone {
    /** Refuses a weight that is not between 0 and 1. */
    public PowerCone {
      if (!(weight > 0 && weight < 1)) {
        throw new IllegalArgumentException(name + " has the weight " + weight);
      }
    }

    @Override
    public Kind kind() {
      return Kind.POWER_CONE;
    }

    @Override
    public List<Affine> sides() {
      return List.of(first, second, root);
    }

    @Override
    public Cone withSides(List<Affine> sides) {
      return new PowerCone(name, sides.get(0), sides.get(1), weight, sides.get(2));
    }
  }

  /**
   * States that a Hermitian matrix, or a real symmetric one, is positive semidefinite.
   *
   * @param order the number of its rows
   * @param complex whether it is Hermitian rather than real
   * @param sides its lower triangle row by row. Off the diagonal of a complex matrix, each real
   *     part is followed by its imaginary part. Each side off the diagonal stands for two entries,
   *     so its multiplier is twice the dual matrix's entry.
   */
  record SemidefiniteCone(String name, int order, boolean complex, List<Affine> sides)
      implements Cone {
    /** Copies the list, and refuses one of another length than the order needs. */
    public SemidefiniteCone {
      if (order < 1
          || sides.size() != (complex ? (long) order * order : order * (order + 1L) / 2)) {
        throw new IllegalArgumentException(
            name + " has " + sides.size() + " sides for the order " + order);
      }
      sides = List.copyOf(sides);
    }

    @Override
    public Kind kind() {
      return Kind.SEMIDEFINITE_CONE;
    }

    @Override
    public Cone withSides(List<Affine> others) {
      return new SemidefiniteCone(name, order, complex, others);
    }
  }
}
