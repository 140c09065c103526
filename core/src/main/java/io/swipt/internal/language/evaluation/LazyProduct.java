package io.swipt.internal.language.evaluation;

import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.linalg.ComplexMatrix;
import io.swipt.internal.syntax.Expression;
import io.swipt.internal.syntax.Span;
import java.util.AbstractList;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A product L·M·R of constant matrices around one in variables, perhaps plus a constant C. Its
 * entries are worked out only on demand, and further constant factors join L or R. So h @ W @
 * conj(h) and trace(G @ S @ adjoint(G)) each take one pass over the variables.
 */
final class LazyProduct {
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
  private final @Nullable ComplexMatrix offset;
  private final Scope scope;
  private final Span span;
  private final Map<Long, Value> known = new HashMap<>();

  LazyProduct(Middle middle, Scope scope, Span span) {
    this(null, middle, null, null, scope, span);
  }

  private LazyProduct(
      @Nullable ComplexMatrix left,
      Middle middle,
      @Nullable ComplexMatrix right,
      @Nullable ComplexMatrix offset,
      Scope scope,
      Span span) {
    this.offset = offset;
    this.left = left;
    this.middle = middle;
    this.right = right;
    this.scope = scope;
    this.span = span;
  }

  /**
   * Returns the product whose value a list is, unless it is any other list or only a row of one.
   */
  static @Nullable LazyProduct behind(Value.Items list) {
    return list.elements() instanceof View view ? view.whole : null;
  }

  int rows() {
    return left == null ? middle.rows : left.rows;
  }

  int columns() {
    return right == null ? middle.columns : right.columns;
  }

  /** Returns the factor times this. */
  LazyProduct after(ComplexMatrix factor, Span place) {
    return new LazyProduct(
        left == null ? factor : factor.times(left),
        middle,
        right,
        offset == null ? null : factor.times(offset),
        scope,
        place);
  }

  /** Returns this times the factor. */
  LazyProduct before(ComplexMatrix factor, Span place) {
    return new LazyProduct(
        left,
        middle,
        right == null ? factor : right.times(factor),
        offset == null ? null : offset.times(factor),
        scope,
        place);
  }

  /**
   * Applies an operator without working out any entry. That can be done for a matrix times or over
   * a number, or plus a matrix of numbers. For anything else it returns null.
   */
  static @Nullable Value combine(
      Expression.Operator operator, Value first, Value second, Scope scope, Span span) {
    boolean leads = ofMatrix(first) != null;
    LazyProduct product = ofMatrix(leads ? first : second);
    Value other = scope.plain(leads ? second : first);
    if (product == null) {
      return null;
    }
    if (other instanceof Value.Quantity number
        && number.isBare()
        && Double.isFinite(number.value())
        && number.value() != 0
        && (operator == Expression.Operator.MULTIPLY
            || (operator == Expression.Operator.DIVIDE && leads))) {
      double factor =
          operator == Expression.Operator.MULTIPLY ? number.value() : 1 / number.value();
      return product.times(factor, span).value(true, true);
    }
    boolean fits =
        operator == Expression.Operator.ADD
            && product.offset == null
            && other instanceof Value.Items list
            && Lists.shape(list).equals(Lists.shape((Value.Items) (leads ? first : second)));
    ComplexMatrix constants =
        fits ? Grid.of(new Located("each operand", other, span), scope).constants() : null;
    return constants == null
        ? null
        : new LazyProduct(product.left, product.middle, product.right, constants, scope, span)
            .value(true, true);
  }

  /** The number joins one constant factor, of which a product always has at least one. */
  private LazyProduct times(double number, Span place) {
    return new LazyProduct(
        scaled(left, number),
        middle,
        left == null ? scaled(right, number) : right,
        scaled(offset, number),
        scope,
        place);
  }

  private static @Nullable ComplexMatrix scaled(@Nullable ComplexMatrix matrix, double number) {
    if (matrix == null) {
      return null;
    }
    ComplexMatrix copy = matrix.copy();
    copy.scale(number);
    return copy;
  }

  private static @Nullable LazyProduct ofMatrix(Value value) {
    return value instanceof Value.Items list && list.depth() == 2 ? behind(list) : null;
  }

  @Nullable ComplexMatrix offset() {
    return offset;
  }

  /** Returns R·B·L, which takes the place of both in a trace or a determinant. */
  ComplexMatrix around(ComplexMatrix between) {
    ComplexMatrix half = right == null ? between : right.times(between);
    return left == null ? half : half.times(left);
  }

  boolean hasHermitianMiddle() {
    return Hermitian.firstFault(middle.rows, middle.entries, span).isEmpty();
  }

  /** Returns I + Fᴴ·M·F. */
  LazyProduct identityPlus(ComplexMatrix factor) {
    return new LazyProduct(
        factor.adjoint(), middle, factor, ComplexMatrix.identity(factor.columns), scope, span);
  }

  /**
   * Returns it as a matrix, a vector or one entry. A side that came from a vector has length 1, and
   * is left out.
   */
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
    ComplexMatrix weights = around(ComplexMatrix.identity(rows()));
    LinearSum sum = new LinearSum(scope, span);
    IntStream.range(0, rows()).forEach(i -> addOffset(sum, i, i));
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

  private void addOffset(LinearSum sum, int row, int column) {
    if (offset != null) {
      int entry = row * offset.columns + column;
      sum.add(offset.real[entry], offset.imaginary[entry], new Parts(Formula.of(1), Formula.of(0)));
    }
  }

  private Value workOut(int row, int column) {
    LinearSum sum = new LinearSum(scope, span);
    addOffset(sum, row, column);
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
    private final @Nullable LazyProduct whole;
    private final int size;
    private final IntFunction<Value> element;

    View(@Nullable LazyProduct whole, int size, IntFunction<Value> element) {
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
