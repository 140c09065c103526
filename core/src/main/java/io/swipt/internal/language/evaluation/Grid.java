package io.swipt.internal.language.evaluation;

import io.swipt.internal.linalg.ComplexMatrix;
import io.swipt.internal.syntax.DiagnosticException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A vector or a matrix of the language. A vector counts as one row. */
final class Grid {
  private final List<List<Value>> rows = new ArrayList<>();
  private final boolean isVector;
  private final Value.Items source;
  private final Located given;
  private final Scope scope;

  private Grid(Located given, Value.Items source, Scope scope) {
    this.given = given;
    this.source = source;
    this.scope = scope;
    isVector = source.depth() == 1;
    for (Value row : isVector ? List.<Value>of(source) : source.elements()) {
      if (!(row instanceof Value.Items list) || list.depth() > 1) {
        throw new DiagnosticException(
            given.span(),
            given.purpose()
                + " must be a vector or a matrix, but is "
                + (row instanceof Value.Items ? Lists.shape(source) : "a mix of lists and numbers"),
            row instanceof Value.Items
                ? "pick one matrix with an index"
                : "to join matrices and numbers, use block([[A, b], [c, d]])");
      }
      rows.add(list.elements());
      if (list.elements().size() != columns()) {
        throw new DiagnosticException(
            given.span(),
            "row "
                + rows.size()
                + " has length "
                + list.elements().size()
                + ", but row 1 has length "
                + columns());
      }
    }
    if (columns() == 0) {
      throw given.mustBe("a vector or a matrix", null);
    }
  }

  static Grid of(Located given, Scope scope) {
    if (scope.open(given.value(), given.span()) instanceof Value.Items list) {
      return new Grid(given, list, scope);
    }
    throw given.mustBe(
        "a vector or a matrix",
        given.value() instanceof Value.Opaque ? null : "to multiply by a number, use *");
  }

  /** Takes one number for a matrix of one entry too. */
  static Grid orNumber(Located given, Scope scope) {
    return scope.open(given.value(), given.span()) instanceof Value.Items
        ? of(given, scope)
        : new Grid(given, new Value.Items(List.of(given.value()), 1), scope);
  }

  static Grid square(Located given, Scope scope) {
    Grid grid = orNumber(given, scope);
    if (grid.rows() != grid.columns()) {
      throw new DiagnosticException(
          given.span(), given.purpose() + " must be a square matrix, but is " + grid.shape());
    }
    return grid;
  }

  static Value.Items table(int rows, int columns, BiFunction<Integer, Integer, Value> entry) {
    return new Value.Items(
        IntStream.range(0, rows)
            .<Value>mapToObj(i -> list(columns, j -> entry.apply(i, j)))
            .toList(),
        2);
  }

  static Value.Items list(int length, IntFunction<Value> entry) {
    return new Value.Items(IntStream.range(0, length).mapToObj(entry).toList(), 1);
  }

  int rows() {
    return rows.size();
  }

  int columns() {
    return rows.get(0).size();
  }

  boolean isVector() {
    return isVector;
  }

  String shape() {
    return Lists.shape(source);
  }

  Value at(int row, int column) {
    return scope.plain(rows.get(row).get(column));
  }

  Parts parts(int row, int column) {
    return Parts.of(given.part("each entry", at(row, column)));
  }

  /** Returns the product that it is, if its entries are only worked out on demand. */
  @Nullable LazyProduct lazyProduct() {
    return LazyProduct.behind(source);
  }

  /** Returns its numbers, or null if it has variables. */
  @Nullable ComplexMatrix constants() {
    if (lazyProduct() != null
        || rows.stream().anyMatch(row -> row.stream().anyMatch(Value::hasVariables))) {
      return null;
    }
    ComplexMatrix numbers = new ComplexMatrix(rows(), columns());
    for (int i = 0; i < rows(); i++) {
      for (int j = 0; j < columns(); j++) {
        Value.Complex entry = ComplexArithmetic.widen(given.part("each entry", at(i, j)));
        if (!Double.isFinite(entry.real())) {
          throw given.part("each entry", at(i, j)).mustBe("finite", null);
        }
        numbers.set(i, j, entry.real(), entry.imaginary());
      }
    }
    return numbers;
  }
}
