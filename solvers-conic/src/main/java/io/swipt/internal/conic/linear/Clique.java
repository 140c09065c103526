package io.swipt.internal.conic.linear;

import io.swipt.internal.linalg.SparseLdl;
import io.swipt.internal.linalg.TooDenseException;

/**
 * A dense symmetric matrix that is added to the system on some variables, or taken from it on some
 * squares.
 *
 * @param values its lower triangle row by row, which its owner renews
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Clique(boolean ofSquares, int[] members, double[] values) {
  /** Returns how many values it has for some members, unless that is more than a factor may. */
  static int entries(int members) {
    long entries = (long) members * (members + 1) / 2;
    if (entries > SparseLdl.MOST_ENTRIES) {
      throw new TooDenseException();
    }
    return (int) entries;
  }

  static int place(int one, int other) {
    int row = Math.max(one, other);
    return row * (row + 1) / 2 + Math.min(one, other);
  }
}
