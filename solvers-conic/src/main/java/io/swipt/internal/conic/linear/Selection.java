package io.swipt.internal.conic.linear;

import io.swipt.internal.linalg.Indices;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Some entries of a matrix as a matrix of their own, whose values follow the source's. */
final class Selection {
  final SparseMatrix matrix;

  /** The source's row or column that each row stands for. */
  final int[] lines;

  private final int[] sources;

  /**
   * Groups entries into rows.
   *
   * @param entries their places among the source's values
   * @param lineOf the source's row or its column, for each of its entries
   * @param columnOf the column that an entry gets
   */
  Selection(int[] entries, int[] lineOf, IntUnaryOperator columnOf, int columns) {
    long[] keys = new long[entries.length];
    Arrays.setAll(keys, i -> (long) lineOf[entries[i]] << 32 | entries[i]);
    Arrays.sort(keys);
    sources = new int[keys.length];
    SparseMatrix.Builder rows = new SparseMatrix.Builder();
    Indices found = new Indices();
    for (int i = 0; i < keys.length; i++) {
      sources[i] = (int) keys[i];
      rows.add(columnOf.applyAsInt(sources[i]), 0);
      if (i + 1 == keys.length || keys[i + 1] >> 32 != keys[i] >> 32) {
        rows.endRow();
        found.add(lineOf[sources[i]]);
      }
    }
    matrix = rows.build(columns);
    lines = found.toArray();
  }

  void renew(SparseMatrix source) {
    for (int k = 0; k < sources.length; k++) {
      matrix.values[k] = source.values[sources[k]];
    }
  }
}
