package io.swipt.internal.language.evaluation;

import io.swipt.internal.engine.formula.Atom;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.MatrixVariable;
import io.swipt.internal.linalg.Triangle;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A matrix that is Hermitian by construction, as the real formulas of its lower triangle. */
public record Hermitian(Triangle shape, List<Formula> entries) {
  /** Takes a square matrix or one number, and throws if it is not Hermitian. */
  public static Hermitian of(Located given, Scope scope) {
    Grid grid = Grid.square(given, scope);
    int order = grid.rows();
    if (order > MatrixVariable.LARGEST_ORDER) {
      throw new DiagnosticException(
          given.span(), "this matrix can have at most " + MatrixVariable.LARGEST_ORDER + " rows");
    }
    Probe probe = new Probe();
    double[] roots = new double[order];
    Arrays.setAll(roots, i -> Math.sqrt(probe.size(grid.parts(i, i).real())));
    boolean complex = false;
    for (int i = 0; i < order; i++) {
      for (int j = 0; j <= i; j++) {
        Parts below = grid.parts(i, j);
        Parts above = grid.parts(j, i).conjugate(given.span());
        double beside = roots[i] * roots[j];
        if (!probe.vanishes(Formula.difference(below.real(), above.real(), null), beside)
            || !probe.vanishes(
                Formula.difference(below.imaginary(), above.imaginary(), null), beside)) {
          throw notHermitian(given, i + 1, j + 1);
        }
        complex |= j < i && !Parts.isZero(below.imaginary());
      }
    }
    Triangle shape = new Triangle(order, complex);
    List<Formula> entries = new ArrayList<>();
    for (int place = 0; place < shape.size(); place++) {
      Parts entry = grid.parts(shape.row(place), shape.column(place));
      entries.add(shape.isImaginary(place) ? entry.imaginary() : entry.real());
    }
    return new Hermitian(shape, entries);
  }

  private static DiagnosticException notHermitian(Located given, int row, int column) {
    return new DiagnosticException(
        given.span(),
        given.purpose()
            + " must be Hermitian, but its entry ["
            + row
            + ", "
            + column
            + "] is not "
            + (row == column ? "real" : "the conjugate of [" + column + ", " + row + "]"),
        "build it from Hermitian parts, as in A @ X @ adjoint(A), or take (M + adjoint(M)) / 2");
  }

  /** Returns a function of it. */
  public Formula into(Atom function, Span span) {
    return Formula.call(function, entries, new Written(span));
  }
}
