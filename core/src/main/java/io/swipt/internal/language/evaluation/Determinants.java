package io.swipt.internal.language.evaluation;

import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.function.Det;
import io.swipt.internal.engine.function.LogDet;
import io.swipt.internal.linalg.ComplexMatrix;
import io.swipt.internal.linalg.Elimination;
import io.swipt.internal.linalg.HermitianEigen;
import io.swipt.internal.linalg.Triangle;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The determinant of numbers, or of a matrix in variables, and its logarithm. */
final class Determinants {
  /** The share of its size by which a number may miss being real, or a matrix Hermitian. */
  private static final double ROUNDING = 1e-9;

  /** An eigenvalue below this share of their sum is what rounding left of 0. */
  private static final double NO_EIGENVALUE = 1e-15;

  private Determinants() {}

  static Value ofNumbers(ComplexMatrix numbers, boolean logarithm, Span span) {
    Elimination.Determinant found = Elimination.determinant(numbers);
    if (!logarithm) {
      double size = Math.exp(found.logarithm());
      return ComplexArithmetic.of(
          size * found.cosine(),
          Math.abs(found.sine()) <= ROUNDING ? 0 : size * found.sine(),
          span);
    } else if (!isPositive(found)) {
      throw new DiagnosticException(
          span, "the determinant is not positive, so it has no logarithm");
    }
    return Value.of(found.logarithm());
  }

  private static boolean isPositive(Elimination.Determinant found) {
    return Math.abs(found.sine()) <= ROUNDING
        && found.cosine() > 0
        && Double.isFinite(found.logarithm());
  }

  static Value ofVariables(Located given, boolean logarithm, Scope scope, Span span) {
    LazyProduct product = Grid.square(given, scope).lazyProduct();
    Value reduced = product == null ? null : bySylvester(product);
    Hermitian matrix =
        Hermitian.of(reduced == null ? given : given.part(given.purpose(), reduced), scope);
    double logFactor =
        reduced == null || product == null
            ? 0
            : Elimination.determinant(Objects.requireNonNull(product.offset())).logarithm();
    Triangle shape = matrix.shape();
    Formula call = matrix.into(logarithm ? new LogDet(shape) : new Det(shape, logFactor), span);
    return Symbols.of(
        logarithm && logFactor != 0
            ? Symbols.sum(List.of(call, Formula.of(logFactor)), 1, span)
            : call,
        span);
  }

  /**
   * By Sylvester's identity, det(C + L·X·R) is det(C)·det(I + F·X·Fᴴ) where R·C⁻¹·L = Fᴴ·F. That
   * matrix is Hermitian however the product was printed, and has no more rows than the channel has
   * rank.
   */
  private static @Nullable Value bySylvester(LazyProduct product) {
    ComplexMatrix offset = product.offset();
    if (offset == null || !isPositive(Elimination.determinant(offset))) {
      return null;
    }
    ComplexMatrix gains = product.around(Elimination.inverse(offset));
    if (gains.rows != gains.columns || !Double.isFinite(gains.largestPart())) {
      return null;
    }
    ComplexMatrix skew = gains.adjoint();
    skew.add(-1, gains);
    HermitianEigen eigen = HermitianEigen.of(gains);
    double noise = NO_EIGENVALUE * gains.rows * gains.trace();
    if (!(noise > 0)
        || skew.largestPart() > ROUNDING * gains.largestPart()
        || eigen.least() < -noise
        || !product.hasHermitianMiddle()) {
      return null;
    }
    List<ComplexMatrix> columns = new ArrayList<>();
    for (int k : eigen.descending()) {
      if (eigen.values[k] > noise) {
        columns.add(eigen.vector(k));
        columns.get(columns.size() - 1).scale(Math.sqrt(eigen.values[k]));
      }
    }
    return product.identityPlus(ComplexMatrix.ofColumns(gains.rows, columns)).value(true, true);
  }
}
