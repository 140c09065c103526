package io.swipt.internal.language.evaluation;

import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.linalg.ComplexMatrix;
import io.swipt.internal.linalg.Elimination;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Span;
import io.swipt.internal.text.Spelling;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The functions that take a vector or a matrix whole, or that make one. */
enum MatrixFunction {
  ADJOINT("matrix", "the conjugate transpose; of a vector, its conjugate"),
  TRANSPOSE("matrix", "a matrix's columns as rows"),
  TRACE("matrix", "the sum of the diagonal"),
  DET("matrix", "the determinant"),
  LOGDET("matrix", "the natural logarithm of the determinant of a positive definite matrix"),
  INV("matrix", "the inverse of a matrix of numbers"),
  EYE("order", "the identity matrix"),
  DIAG("x", "a matrix's diagonal, or the matrix with a vector on its diagonal"),
  BLOCK("[[A, b], [c, d]]", "a matrix of blocks; a vector is a column or a row, whichever fits");

  private static final int LARGEST_IDENTITY = 4096;

  private final String word;
  private final String parameter;
  private final String description;

  MatrixFunction(String parameter, String description) {
    word = Spelling.word(this);
    this.parameter = parameter;
    this.description = description;
  }

  MathFunctions.Listed listed() {
    return new MathFunctions.Listed(word, description, parameter);
  }

  static @Nullable MatrixFunction find(String name) {
    for (MatrixFunction function : values()) {
      if (function.word.equals(name)) {
        return function;
      }
    }
    return null;
  }

  /** Applies it, and hands a counter the number of entries or steps that it is about to take. */
  Value apply(Located given, Scope scope, LongConsumer spend, Span span) {
    return switch (this) {
      case ADJOINT, TRANSPOSE -> turned(given, scope, spend, span);
      case TRACE -> trace(Grid.square(given, scope), span);
      case DET, LOGDET -> determinant(given, scope, spend, span);
      case INV -> inverse(given, scope, spend, span);
      case EYE -> diagonal((int) given.asWhole(1, LARGEST_IDENTITY), i -> Value.of(1), spend);
      case DIAG -> diagonal(Grid.of(given, scope), spend);
      case BLOCK -> new BlockMatrix(given, scope).value(spend);
    };
  }

  private Value turned(Located given, Scope scope, LongConsumer spend, Span span) {
    Grid grid = Grid.orNumber(given, scope);
    spend.accept((long) grid.rows() * grid.columns());
    BiFunction<Integer, Integer, Value> entry =
        (i, j) -> this == ADJOINT ? grid.parts(j, i).conjugate(span).value(span) : grid.at(j, i);
    if (!grid.isVector()) {
      return Grid.table(/* rows= */ grid.columns(), /* columns= */ grid.rows(), entry);
    }
    return given.value() instanceof Value.Items
        ? Grid.list(grid.columns(), i -> entry.apply(i, 0))
        : entry.apply(0, 0);
  }

  private static Value trace(Grid grid, Span span) {
    LazyProduct product = grid.lazyProduct();
    if (product != null) {
      return product.trace();
    }
    List<Parts> entries = IntStream.range(0, grid.rows()).mapToObj(i -> grid.parts(i, i)).toList();
    Parts sum = Parts.sum(entries, span);
    double terms =
        entries.stream()
            .mapToDouble(
                entry -> Math.abs(entry.real().constant()) + Math.abs(entry.imaginary().constant()))
            .sum();
    boolean cancels =
        sum.imaginary().is(Formula.Kind.CONSTANT)
            && Math.abs(sum.imaginary().constant()) <= 1e-14 * terms;
    return (cancels ? new Parts(sum.real(), Formula.of(0)) : sum).value(span);
  }

  private Value determinant(Located given, Scope scope, LongConsumer spend, Span span) {
    ComplexMatrix numbers = Grid.square(given, scope).constants();
    if (numbers == null) {
      return Determinants.ofVariables(given, this == LOGDET, scope, span);
    }
    spend.accept(stepsToEliminate(numbers));
    return Determinants.ofNumbers(numbers, this == LOGDET, span);
  }

  private static Value inverse(Located given, Scope scope, LongConsumer spend, Span span) {
    ComplexMatrix numbers = Grid.square(given, scope).constants();
    if (numbers == null) {
      throw new DiagnosticException(
          given.span(),
          "inv takes numbers, but this holds a variable",
          "state Y >= inv(X) as require psd(block([[Y, eye(n)], [eye(n), X]]))");
    }
    spend.accept(stepsToEliminate(numbers));
    ComplexMatrix inverse = Elimination.inverse(numbers);
    if (!(numbers.times(inverse).norm() < 2 * numbers.rows)
        || !(inverse.largestPart() * numbers.largestPart() < 1e15)) {
      throw new DiagnosticException(
          given.span(),
          "this matrix is singular, or so nearly that its inverse has no right digit");
    }
    int order = numbers.rows;
    return Grid.table(
        order,
        order,
        (i, j) ->
            ComplexArithmetic.of(
                inverse.real[i * order + j], inverse.imaginary[i * order + j], span));
  }

  private static long stepsToEliminate(ComplexMatrix numbers) {
    return (long) numbers.real.length * (1 + numbers.rows / 64);
  }

  private static Value diagonal(Grid grid, LongConsumer spend) {
    // A channel of one row serves for a vector.
    if (grid.isVector() || (grid.rows() == 1 && grid.columns() > 1)) {
      return diagonal(grid.columns(), i -> grid.at(0, i), spend);
    }
    return grid.columns() == 1 && grid.rows() > 1
        ? diagonal(grid.rows(), i -> grid.at(i, 0), spend)
        : Grid.list(Math.min(grid.rows(), grid.columns()), i -> grid.at(i, i));
  }

  private static Value diagonal(int order, IntFunction<Value> entry, LongConsumer spend) {
    spend.accept((long) order * order);
    Value zero = Value.of(0);
    return Grid.table(order, order, (i, j) -> i.equals(j) ? entry.apply(i) : zero);
  }
}
