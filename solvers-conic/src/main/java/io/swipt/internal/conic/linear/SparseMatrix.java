package io.swipt.internal.conic.linear;

import io.swipt.internal.linalg.Indices;
import java.util.Arrays;

/** A matrix by rows, whose pattern is fixed and whose values are overwritten. */
public final class SparseMatrix {

  public final int rows;
  public final int columns;

  /** Where each row's entries begin, and then where the last row's end. */
  public final int[] starts;

  public final int[] rowOf;
  public final int[] columnOf;
  public final double[] values;

  private SparseMatrix(int columns, int[] starts, int[] columnOf, double[] values) {
    rows = starts.length - 1;
    this.columns = columns;
    this.starts = starts;
    this.columnOf = columnOf;
    this.values = values;
    rowOf = new int[values.length];
    for (int row = 0; row < rows; row++) {
      Arrays.fill(rowOf, starts[row], starts[row + 1], row);
    }
  }

  public int length(int row) {
    return starts[row + 1] - starts[row];
  }

  public boolean hasPatternOf(SparseMatrix other) {
    return columns == other.columns
        && Arrays.equals(starts, other.starts)
        && Arrays.equals(columnOf, other.columnOf);
  }

  /**
   * Returns a row times a vector. Most rows are so short that a loop would cost more than they do.
   */
  public double rowTimes(int row, double[] vector) {
    int k = starts[row];
    int length = starts[row + 1] - k;
    if (length == 1) {
      return values[k] * vector[columnOf[k]];
    } else if (length == 2) {
      return values[k] * vector[columnOf[k]] + values[k + 1] * vector[columnOf[k + 1]];
    } else if (length == 3) {
      return values[k] * vector[columnOf[k]]
          + values[k + 1] * vector[columnOf[k + 1]]
          + values[k + 2] * vector[columnOf[k + 2]];
    }
    double product = 0;
    for (int end = k + length; k < end; k++) {
      product += values[k] * vector[columnOf[k]];
    }
    return product;
  }

  /** Adds this times a vector to a sum. */
  public void addProduct(double[] vector, double[] sum) {
    for (int row = 0; row < rows; row++) {
      sum[row] += rowTimes(row, vector);
    }
  }

  /** Adds the transpose times a vector, and times a weight, to a sum. */
  public void addTransposedProduct(double weight, double[] vector, double[] sum) {
    for (int k = 0; k < values.length; k++) {
      sum[columnOf[k]] += weight * values[k] * vector[rowOf[k]];
    }
  }

  /** Collects the entries, row after row. */
  public static final class Builder {
    private final Indices starts = new Indices();
    private final Indices columnOf = new Indices();
    private double[] values = new double[64];

    public Builder() {
      starts.add(0);
    }

    public int rows() {
      return starts.size() - 1;
    }

    public int entries() {
      return columnOf.size();
    }

    public void add(int column, double value) {
      if (entries() == values.length) {
        values = Arrays.copyOf(values, 2 * values.length);
      }
      values[entries()] = value;
      columnOf.add(column);
    }

    public void endRow() {
      starts.add(entries());
    }

    public SparseMatrix build(int columns) {
      return new SparseMatrix(
          columns, starts.toArray(), columnOf.toArray(), Arrays.copyOf(values, entries()));
    }
  }
}
