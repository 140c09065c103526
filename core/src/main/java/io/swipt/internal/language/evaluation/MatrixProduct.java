package io.swipt.internal.language.evaluation;

import io.swipt.internal.linalg.ComplexMatrix;
import io.swipt.internal.syntax.Diagnostic;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Span;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** The operator @, as in NumPy: a vector is a row on the left and a column on the right. */
final class MatrixProduct {
  /** The share of its terms below which an imaginary part is rounding. */
  private static final double ROUNDING = 1e-13;

  /** The multiplications of numbers that count as one step of an evaluation. */
  private static final int EACH_STEP = 64;

  private final Grid left;
  private final Grid right;
  private final int inner;
  private final int columns;
  private final Scope scope;
  private final Span span;

  private MatrixProduct(Grid left, Grid right, Scope scope, Span span) {
    this.left = left;
    this.right = right;
    this.scope = scope;
    this.span = span;
    inner = right.isVector() ? right.columns() : right.rows();
    columns = right.isVector() ? 1 : right.columns();
  }

  static Value of(Located first, Located second, Evaluator evaluator, Scope scope, Span span) {
    MatrixProduct product =
        new MatrixProduct(Grid.of(first, scope), Grid.of(second, scope), scope, span);
    product.checkShapes();
    long entries = (long) product.left.rows() * product.columns;
    evaluator.spend(
        (int) Math.min(Integer.MAX_VALUE, entries + entries * product.inner / EACH_STEP), scope);
    return product.value();
  }

  private void checkShapes() {
    if (left.columns() != inner) {
      throw new DiagnosticException(
              span,
              "cannot multiply " + left.shape() + " by " + right.shape(),
              !right.isVector() && right.columns() == left.columns()
                  ? "the right side may need adjoint(...) or transpose(...)"
                  : "the left side needs as many columns as the right has rows")
          .about(Diagnostic.Topic.LENGTH);
    }
  }

  private Value value() {
    ComplexMatrix first = left.constants();
    ComplexMatrix second = right.constants();
    if (second != null && right.isVector()) {
      second = ComplexMatrix.ofColumns(inner, List.of(second));
    }
    if (first != null && second != null) {
      return ofNumbers(first, second);
    }
    LazyProduct product;
    if (first != null) {
      product =
          productOf(right, new LazyProduct.Middle(inner, columns, this::rightEntry))
              .after(first, span);
    } else if (second != null) {
      product =
          productOf(left, new LazyProduct.Middle(left.rows(), inner, left::parts))
              .before(second, span);
    } else {
      return shaped(this::ofVariables);
    }
    return product.value(!left.isVector(), !right.isVector());
  }

  private Parts rightEntry(int row, int column) {
    return right.isVector() ? right.parts(0, row) : right.parts(row, column);
  }

  /**
   * Returns the product that a side already is, unless that is a vector which lies the other way.
   */
  private LazyProduct productOf(Grid side, LazyProduct.Middle whole) {
    LazyProduct own = side.lazyProduct();
    return own != null && own.rows() == whole.rows() && own.columns() == whole.columns()
        ? own
        : new LazyProduct(whole, scope, span);
  }

  private Value ofNumbers(ComplexMatrix first, ComplexMatrix second) {
    ComplexMatrix product = first.times(second);
    ComplexMatrix terms = first.magnitudes().times(second.magnitudes());
    return shaped(
        (i, j) -> {
          double imaginary = product.imaginary[i * columns + j];
          boolean cancels =
              Math.abs(imaginary) <= ROUNDING * terms.real[i * columns + j]
                  && Math.abs(imaginary)
                      <= Math.sqrt(ROUNDING) * Math.abs(product.real[i * columns + j]);
          return ComplexArithmetic.of(product.real[i * columns + j], cancels ? 0 : imaginary, span);
        });
  }

  private Value ofVariables(int row, int column) {
    Objects.requireNonNull(scope.budget()).spend(4L * inner, 0, span);
    return Parts.sum(
            IntStream.range(0, inner)
                .mapToObj(k -> left.parts(row, k).times(rightEntry(k, column), span))
                .toList(),
            span)
        .value(span);
  }

  private Value shaped(BiFunction<Integer, Integer, Value> entry) {
    if (left.isVector()) {
      return right.isVector() ? entry.apply(0, 0) : Grid.list(columns, j -> entry.apply(0, j));
    }
    return right.isVector()
        ? Grid.list(left.rows(), i -> entry.apply(i, 0))
        : Grid.table(left.rows(), columns, entry);
  }
}
