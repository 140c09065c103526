package io.swipt.internal.conic.linear;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** The product of two sparse matrices, with the multiplications that renew its values. */
final class SparseProduct {
  final SparseMatrix matrix;
  private final SparseMatrix left;
  private final int[] fromLeft;
  private final int[] fromRight;
  private final int[] target;

  /**
   * Prepares the product with those entries of the right matrix that a test of their places keeps.
   */
  SparseProduct(SparseMatrix left, SparseMatrix rightPattern, IntPredicate kept) {
    this.left = left;
    int count = 0;
    for (int inner : left.columnOf) {
      for (int q = rightPattern.starts[inner]; q < rightPattern.starts[inner + 1]; q++) {
        count += kept.test(q) ? 1 : 0;
      }
    }
    fromLeft = new int[count];
    fromRight = new int[count];
    target = new int[count];
    SparseMatrix.Builder product = new SparseMatrix.Builder();
    int[] slots = new int[rightPattern.columns];
    Arrays.fill(slots, -1);
    int next = 0;
    for (int row = 0; row < left.rows; row++) {
      int start = product.entries();
      for (int k = left.starts[row]; k < left.starts[row + 1]; k++) {
        int inner = left.columnOf[k];
        for (int q = rightPattern.starts[inner]; q < rightPattern.starts[inner + 1]; q++) {
          if (!kept.test(q)) {
            continue;
          }
          int column = rightPattern.columnOf[q];
          if (slots[column] < start) {
            slots[column] = product.entries();
            product.add(column, 0);
          }
          fromLeft[next] = k;
          fromRight[next] = q;
          target[next++] = slots[column];
        }
      }
      product.endRow();
    }
    matrix = product.build(rightPattern.columns);
  }

  void renew(SparseMatrix right) {
    double[] values = matrix.values;
    Arrays.fill(values, 0);
    for (int k = 0; k < target.length; k++) {
      values[target[k]] += left.values[fromLeft[k]] * right.values[fromRight[k]];
    }
  }
}
