package io.swipt.internal.conic;

import io.swipt.internal.linalg.Basis;
import io.swipt.internal.linalg.ComplexMatrix;
import io.swipt.internal.linalg.Triangle;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Finds the smallest subspace that holds a random vector and that some Hermitian matrices all map
 * into itself. For multiples of the identity and the matrices of K channels, it has K + 1
 * dimensions.
 *
 * <p>On the rest of the space the matrices only repeat what they do within it. So a combination of
 * them is semidefinite if it is so there, and a matrix variable loses nothing by lying there.
 */
final class InvariantSpan {
  /** The share of a matrix's norm by which its image may miss the subspace. */
  private static final double NEGLIGIBLE = 1e-11;

  private InvariantSpan() {}

  /**
   * Returns an orthonormal basis in columns, or null if it would have more than {@code most}.
   *
   * @param leading how many of the first matrices are to have their ranges along the first axes
   */
  static @Nullable ComplexMatrix of(
      List<ComplexMatrix> matrices, int leading, Triangle shape, int most) {
    SplittableRandom random = new SplittableRandom(1);
    ComplexMatrix seed = new ComplexMatrix(shape.order(), 1);
    for (int i = 0; i < seed.rows; i++) {
      seed.set(i, 0, random.nextDouble(-1, 1), shape.complex() ? random.nextDouble(-1, 1) : 0);
    }
    seed.scale(1 / seed.norm());
    double[] negligible = matrices.stream().mapToDouble(each -> NEGLIGIBLE * each.norm()).toArray();
    Basis span = new Basis(shape.order());
    for (int i = 0; i < leading; i++) {
      for (int k = 0; k < shape.order(); k++) {
        span.add(matrices.get(i).column(k), negligible[i]);
      }
    }
    // The seed's images go before it, so that an index which a sparse matrix singles out stays an
    // axis. Its size may be far from that of the others.
    for (int next = -1; next < span.dimension(); next++) {
      ComplexMatrix vector = next < 0 ? seed : span.vector(next);
      for (int i = 0; i < negligible.length; i++) {
        if (span.add(matrices.get(i).times(vector), negligible[i]) && span.dimension() > most) {
          return null;
        }
      }
      if (next < 0) {
        span.add(seed, NEGLIGIBLE);
      }
    }
    return span.dimension() > most ? null : span.columns(0);
  }
}
