package io.swipt.internal.engine.formula;

import io.swipt.internal.linalg.Definiteness;
import io.swipt.internal.linalg.Triangle;
import io.swipt.model.Affine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * trace(A·X) for a constant A, of the entries of a {@link MatrixVariable} X. It stays one node, so
 * that rules see one term, whose sign is known if A is semidefinite.
 */
public final class Trace implements Atom {
  /** A matrix with at most this many entries for each row is as well written out. */
  private static final int SPARSE = 4;

  /** The share of its terms below which its value is rounding. */
  private static final double ROUNDING = 2e-15;

  private final MatrixVariable matrix;
  private final double[] weights;
  private final int sign;
  private final int hash;

  private Trace(MatrixVariable matrix, double[] weights, int sign) {
    this.matrix = matrix;
    this.weights = weights;
    this.sign = sign;
    hash = 31 * matrix.first() + Arrays.hashCode(weights);
  }

  /** Returns the sum of a matrix's entries with some weights, which it keeps. */
  public static Formula of(
      MatrixVariable matrix, List<Formula> entries, double[] weights, @Nullable Origin origin) {
    Triangle shape = matrix.shape();
    int[] used = IntStream.range(0, weights.length).filter(place -> weights[place] != 0).toArray();
    long onDiagonal =
        IntStream.range(0, shape.order()).filter(i -> weights[shape.diagonal(i)] != 0).count();
    boolean mayBeSigned = used.length > onDiagonal && used.length <= onDiagonal * onDiagonal;
    int sign = mayBeSigned ? Definiteness.sign(shape.unpack(weights, 2)) : 0;
    if (sign != 0 || used.length > SPARSE * shape.order()) {
      return Formula.call(new Trace(matrix, weights, sign), entries, origin);
    }
    return used.length == 0
        ? Formula.of(0)
        : Formula.sum(
            0,
            Arrays.stream(used).mapToDouble(place -> weights[place]).toArray(),
            Arrays.stream(used).mapToObj(entries::get).toArray(Formula[]::new),
            origin);
  }

  public MatrixVariable matrix() {
    return matrix;
  }

  public double weight(int place) {
    return weights[place];
  }

  /** Returns A, packed. */
  public double[] weights() {
    return weights.clone();
  }

  /** Returns 1 or −1 if A is semidefinite of that sign, and else 0. */
  public int sign() {
    return sign;
  }

  @Override
  public String name() {
    return "trace";
  }

  @Override
  public String text() {
    return "trace(A_"
        + Integer.toString(Math.floorMod(Arrays.hashCode(weights), 36 * 36 * 36), 36)
        + " @ "
        + matrix.name()
        + ")";
  }

  @Override
  public double value(double[] arguments) {
    double sum = 0;
    for (int place = 0; place < weights.length; place++) {
      sum += weights[place] * arguments[place];
    }
    // A beam that nulls a channel leaves nothing there, and never less.
    return sign != 0 && Math.abs(sum) <= rounding(arguments) ? 0 : sum;
  }

  /** Returns how much the rounding of the matrix's entries can change its value. */
  double rounding(double[] arguments) {
    double terms = 0;
    for (int place = 0; place < weights.length; place++) {
      terms += Math.abs(weights[place] * arguments[place]);
    }
    return ROUNDING * terms;
  }

  @Override
  public double[] slopes(double[] arguments) {
    return weights.clone();
  }

  /** No entry of X is larger than the geometric mean of its two on the diagonal. */
  @Override
  public Range range(List<Range> arguments) {
    Triangle shape = matrix.shape();
    double[] roots = new double[shape.order()];
    Arrays.setAll(roots, i -> Math.sqrt(arguments.get(shape.diagonal(i)).upper()));
    double reach = 0;
    for (int place = 0; place < weights.length && Double.isFinite(reach); place++) {
      reach +=
          weights[place] == 0
              ? 0
              : Math.abs(weights[place]) * roots[shape.row(place)] * roots[shape.column(place)];
    }
    return new Range(sign > 0 ? 0 : -reach, sign < 0 ? 0 : reach);
  }

  @Override
  public Curvature curvature() {
    return Curvature.AFFINE;
  }

  @Override
  public Affine write(List<Affine> arguments, Affine one, ConeWriter cones) {
    List<Affine> terms = new ArrayList<>(weights.length);
    for (int place = 0; place < weights.length; place++) {
      terms.add(arguments.get(place).times(weights[place]));
    }
    return Affine.sum(terms);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Trace trace
        && hash == trace.hash
        && matrix.equals(trace.matrix)
        && Arrays.equals(weights, trace.weights);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
