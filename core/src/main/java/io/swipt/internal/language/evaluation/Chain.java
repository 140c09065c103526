package io.swipt.internal.language.evaluation;

import io.swipt.internal.linalg.ComplexMatrix;
import io.swipt.internal.syntax.Span;
import java.util.AbstractList;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A product L·M·R of constant matrices around one in variables. Its entries are worked out only on
 * demand, and further constant factors join L or R. So h @ W @ conj(h) and trace(G @ S @
 * adjoint(G)) each take one pass over the variables.
 */
final class Chain {
  /** Gives an entry of a matrix. */
  interface Entries {
    Parts at(int row, int column);
  }

  /** The matrix in the middle. */
  record Middle(int rows, int columns, Entries entries) {}

  /** Null stands for the identity. */
  private final @Nullable ComplexMatrix left;

  private final Middle middle;
  private final @Nullable ComplexMatrix right;
  private final Scope scope;
  private final Span span;
  private final Map<Long, Value> known = new HashMap<>();

  Chain(
      @Nullable ComplexMatrix left,
      Middle middle,
      @Nullable ComplexMatrix right,
      Scope scope,
      Span span) {
    this.left = left;
    this.middle = middle;
    this.right = right;
    this.scope = scope;
    this.span = span;
  }

  /** Returns the chain that a list shows all of, if there is one. */
  static @Nullable Chain behind(Value.Items list) {
    return list.elements() instanceof View view ? view.whole : null;
  }

  int rows() {
    return left == null ? middle.rows : left.rows;
  }

  int columns() {
    return right == null ? middle.columns : right.columns;
  }

  Chain after(ComplexMatrix factor, Span place) {
    return new Chain(left == null ? factor : factor.times(left), middle, right, scope, place);
  }

  Chain before(ComplexMatrix factor, Span place) {
    return new Chain(left, middle, right == null ? factor : right.times(factor), scope, place);
  }

  /** Returns it as a matrix, or without a side of length 1 that was a vector's. */
  Value value(boolean hasRows, boolean hasColumns) {
    if (hasRows && hasColumns) {
      return new Value.Items(
          new View(
              this, rows(), i -> new Value.Items(new View(null, columns(), j -> entry(i, j)), 1)),
          2);
    } else if (hasRows || hasColumns) {
      return new Value.Items(
          new View(this, hasRows ? rows() : columns(), i -> hasRows ? entry(i, 0) : entry(0, i)),
          1);
    }
    return entry(0, 0);
  }

  Value trace() {
    ComplexMatrix weights =
        Objects.requireNonNull(left == null ? right : right == null ? left : right.times(left));
    LinearSum sum = new LinearSum(scope, span);
    for (int i = 0; i < middle.rows; i++) {
      for (int j = 0; j < middle.columns; j++) {
        add(sum, weights.real[j * middle.rows + i], weights.imaginary[j * middle.rows + i], i, j);
      }
    }
    return sum.value();
  }

  private Value entry(int row, int column) {
    return known.computeIfAbsent((long) row << 32 | column, key -> workOut(row, column));
  }

  private Value workOut(int row, int column) {
    LinearSum sum = new LinearSum(scope, span);
    for (int i = left == null ? row : 0; i < (left == null ? row + 1 : middle.rows); i++) {
      double leftReal = left == null ? 1 : left.real[row * left.columns + i];
      double leftImaginary = left == null ? 0 : left.imaginary[row * left.columns + i];
      for (int j = right == null ? column : 0;
          j < (right == null ? column + 1 : middle.columns);
          j++) {
        double real = right == null ? 1 : right.real[j * right.columns + column];
        double imaginary = right == null ? 0 : right.imaginary[j * right.columns + column];
        add(
            sum,
            leftReal * real - leftImaginary * imaginary,
            leftReal * imaginary + leftImaginary * real,
            i,
            j);
      }
    }
    return sum.value();
  }

  private void add(LinearSum sum, double real, double imaginary, int row, int column) {
    if (real != 0 || imaginary != 0) {
      sum.add(real, imaginary, middle.entries.at(row, column));
    }
  }

  private static final class View extends AbstractList<Value> {
    private final @Nullable Chain whole;
    private final int size;
    private final IntFunction<Value> element;

    View(@Nullable Chain whole, int size, IntFunction<Value> element) {
      this.whole = whole;
      this.size = size;
      this.element = element;
    }

    @Override
    public Value get(int index) {
      return element.apply(Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
      return size;
    }
  }
}
