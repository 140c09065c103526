package io.swipt.internal.conic.linear;

import io.swipt.internal.linalg.Indices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A symmetric matrix as a signed sum of squares, W = Σ ±vᵢ·vᵢᵀ. A square of infinite weight stands
 * for an equation.
 *
 * @param vectors has a row for each v
 * @param signs 1 or −1 for each, and 0 for an equation. The positive squares that outweigh a
 *     negative one come just before it, one for each of its entries.
 * @param congruences the last blocks of rows, whose W is too dense for squares. Each of their rows
 *     has a v that picks it alone.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Squares(SparseMatrix vectors, double[] signs, List<Congruence> congruences) {
  /** Returns the square of a congruence's first row. Its squares end the list, as its rows do. */
  int firstOf(Congruence congruence) {
    return congruence.from + vectors.rows - vectors.columns;
  }

  /** Collects the pattern. */
  public static final class Builder {
    private final SparseMatrix.Builder vectors = new SparseMatrix.Builder();
    private final Indices signs = new Indices();
    private final List<Congruence> congruences = new ArrayList<>();

    /** Returns the place among the values of the next entry. */
    public int entries() {
      return vectors.entries();
    }

    /** Adds a square whose vector has entries from one index up to another. */
    public void add(int sign, int from, int to) {
      for (int index = from; index < to; index++) {
        vectors.add(index, 0);
      }
      vectors.endRow();
      signs.add(sign);
    }

    public void add(Congruence congruence) {
      congruences.add(congruence);
      for (int row = congruence.from; row < congruence.to(); row++) {
        vectors.add(row, 1);
        vectors.endRow();
        signs.add(1);
      }
    }

    public Squares build(int size) {
      double[] own = new double[signs.size()];
      Arrays.setAll(own, signs::get);
      return new Squares(vectors.build(size), own, congruences);
    }
  }
}
