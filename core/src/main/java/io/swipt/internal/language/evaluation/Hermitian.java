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
import java.util.Optional;
import java.util.stream.IntStream;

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
    Optional<String> fault = firstFault(order, grid::parts, given.span());
    if (fault.isPresent()) {
      throw new DiagnosticException(
          given.span(),
          given.purpose() + " must be Hermitian, but its entry " + fault.get(),
          "build it from Hermitian parts, as in A @ X @ adjoint(A)");
    }
    Triangle shape =
        new Triangle(
            order,
            IntStream.range(0, order)
                .anyMatch(
                    i ->
                        IntStream.range(0, i)
                            .anyMatch(j -> !grid.parts(i, j).imaginary().isZero())));
    List<Formula> entries = new ArrayList<>();
    for (int place = 0; place < shape.size(); place++) {
      Parts entry = grid.parts(shape.row(place), shape.column(place));
      entries.add(shape.isImaginary(place) ? entry.imaginary() : entry.real());
    }
    return new Hermitian(shape, entries);
  }

  /** Returns what is wrong with the first entry that keeps a square matrix from being Hermitian. */
  static Optional<String> firstFault(int order, LazyProduct.Entries entries, Span span) {
    ZeroProbe probe = new ZeroProbe();
    double[] roots = new double[order];
    Arrays.setAll(roots, i -> Math.sqrt(probe.size(entries.at(i, i).real())));
    for (int i = 0; i < order; i++) {
      for (int j = 0; j <= i; j++) {
        Parts below = entries.at(i, j);
        Parts above = entries.at(j, i).conjugate(span);
        double beside = roots[i] * roots[j];
        if (!probe.vanishes(Formula.difference(below.real(), above.real(), null), beside)
            || !probe.vanishes(
                Formula.difference(below.imaginary(), above.imaginary(), null), beside)) {
          return Optional.of(
              "["
                  + (i + 1)
                  + ", "
                  + (j + 1)
                  + "] is not "
                  + (i == j ? "real" : "the conjugate of [" + (j + 1) + ", " + (i + 1) + "]"));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns a function of it. */
  public Formula into(Atom function, Span span) {
    return Formula.call(function, entries, new Written(span));
  }
}
