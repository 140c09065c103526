package io.swipt.internal.language.evaluation;

import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Scaled;
import io.swipt.internal.engine.formula.Trace;
import io.swipt.internal.linalg.Triangle;
import io.swipt.internal.syntax.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Adds up expressions with complex weights, and collects like terms. All that a matrix variable
 * contributes becomes one {@link Trace}, so h @ W @ conj(h) is seen to be real and not negative.
 */
final class LinearSum {
  /** Sums are opened only so deep, as shared ones could otherwise be met without end. */
  private static final int DEEPEST = 6;

  /** The share of its terms below which a coefficient is rounding. */
  private static final double ROUNDING = 1e-13;

  private final Scope scope;
  private final Span span;

  /**
   * For each term: the real and the imaginary part of its weight, and the sum of the magnitudes
   * that went into them, by which rounding is judged.
   */
  private final Map<Formula, double[]> terms = new LinkedHashMap<>();

  private final double[] constant = new double[3];

  /** The same three numbers for each entry of each matrix variable, as three rows. */
  private final Map<DeclaredMatrix, double[][]> matrices = new LinkedHashMap<>();

  /** The matrix of the last entry that was added, since the next is mostly of the same. */
  private @Nullable DeclaredMatrix latest;

  private double[][] latestWeights = new double[0][];
  private long steps;

  LinearSum(Scope scope, Span span) {
    this.scope = scope;
    this.span = span;
  }

  void add(double real, double imaginary, Parts entry) {
    add(real, imaginary, entry.real(), 0);
    add(-imaginary, real, entry.imaginary(), 0);
  }

  private void add(double real, double imaginary, Formula formula, int depth) {
    steps++;
    if (formula.is(Formula.Kind.CONSTANT) || (formula.is(Formula.Kind.SUM) && depth < DEEPEST)) {
      add(real * formula.constant(), imaginary * formula.constant(), constant);
      for (int i = 0; i < formula.size(); i++) {
        add(real * formula.weight(i), imaginary * formula.weight(i), formula.operand(i), depth + 1);
      }
      if (steps > Budget.MOST_TERMS) {
        spend(0);
      }
    } else if (formula.is(Formula.Kind.CALL) && formula.atom() instanceof Trace trace) {
      for (int place = 0; place < formula.size(); place++) {
        add(
            real * trace.weight(place),
            imaginary * trace.weight(place),
            formula.operand(place),
            depth);
      }
    } else if (!(formula.is(Formula.Kind.VARIABLE)
        && addToMatrix(real, imaginary, formula.variable().index()))) {
      add(real, imaginary, terms.computeIfAbsent(formula, term -> new double[3]));
    }
  }

  private static void add(double real, double imaginary, double[] weight) {
    weight[0] += real;
    weight[1] += imaginary;
    weight[2] += Math.abs(real) + Math.abs(imaginary);
  }

  private boolean addToMatrix(double real, double imaginary, int variable) {
    DeclaredMatrix matrix = latest;
    if (matrix == null
        || variable < matrix.variable().first()
        || variable >= matrix.variable().end()) {
      matrix = scope.matrices().holding(variable);
      if (matrix == null) {
        return false;
      }
      latest = matrix;
      latestWeights = matrices.computeIfAbsent(matrix, own -> new double[3][own.entries().size()]);
    }
    int place = variable - matrix.variable().first();
    latestWeights[0][place] += real;
    latestWeights[1][place] += imaginary;
    latestWeights[2][place] += Math.abs(real) + Math.abs(imaginary);
    return true;
  }

  Value value() {
    return new Parts(part(0), part(1)).value(span);
  }

  private Formula part(int side) {
    List<Scaled> kept = new ArrayList<>();
    terms.forEach(
        (term, weight) -> {
          if (cleaned(weight, side) != 0) {
            kept.add(new Scaled(weight[side], term));
          }
        });
    spend(kept.size());
    matrices.forEach(
        (matrix, weights) -> {
          if (!isRounding(matrix.variable().shape(), weights[side], weights[2])) {
            Formula trace =
                Trace.of(matrix.variable(), matrix.entries(), weights[side], new Written(span));
            spend(trace.size());
            kept.add(new Scaled(1, trace));
          }
        });
    return Scaled.sum(cleaned(constant, side), kept, kept.size() == 1 ? null : new Written(span));
  }

  private double cleaned(double[] weight, int side) {
    return Math.abs(weight[side]) <= Math.ulp(8 * Arithmetic.check(weight[2], false, span))
        ? 0
        : weight[side];
  }

  /**
   * A coefficient off the diagonal may itself have cancelled, so the diagonal is its measure too.
   */
  private boolean isRounding(Triangle shape, double[] weights, double[] sizes) {
    double[] roots = new double[shape.order()];
    Arrays.setAll(roots, i -> Math.sqrt(sizes[shape.diagonal(i)]));
    for (int place = 0; place < weights.length; place++) {
      if (weights[place] != 0
          && Math.abs(weights[place])
              > ROUNDING
                  * Arithmetic.check(
                      sizes[place] + roots[shape.row(place)] * roots[shape.column(place)],
                      false,
                      span)) {
        return false;
      }
    }
    return true;
  }

  private void spend(long count) {
    Objects.requireNonNull(scope.budget()).spend(count, steps, span);
    steps = 0;
  }
}
