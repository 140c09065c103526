package io.swipt.internal.engine.matrix;

import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.MatrixVariable;
import io.swipt.internal.engine.formula.Normalizer;
import io.swipt.internal.engine.formula.Requirement;
import io.swipt.internal.engine.formula.Scaled;
import io.swipt.internal.engine.formula.Trace;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.linalg.ComplexMatrix;
import io.swipt.internal.linalg.HermitianEigen;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the requirements that confine a matrix to a subspace, as h @ W @ conj(h) = 0 does. They
 * leave a model no inner point and its bound no multipliers, so the matrix is put there beforehand.
 */
public final class Nulls {
  /** An eigenvalue below this share of the greatest is what rounding left of 0. */
  private static final double ROUNDING = 1e-13;

  private Nulls() {}

  /** Returns the model within those subspaces, if it has such requirements. */
  public static Optional<Restriction> of(WrittenModel model) {
    if (model.freeMatrices().isEmpty()) {
      return Optional.empty();
    }
    Normalizer normalizer = new Normalizer(model.variables(), new Algebra(false));
    boolean holdsAny = model.variables().stream().anyMatch(own -> own.lower() == own.upper());
    Map<MatrixVariable, ComplexMatrix> nulled = new LinkedHashMap<>();
    for (Requirement requirement : model.requirements()) {
      if (holdsAny || requirement.left().isZero() || requirement.right().isZero()) {
        Formula surplus = normalizer.of(requirement.surplus());
        List<Scaled> terms = Scaled.termsOf(surplus);
        IntPredicate allHave = sign -> terms.stream().allMatch(term -> sign(term, model) == sign);
        if (surplus.constant() == 0
            && (allHave.test(-1)
                || (requirement.sign() == Requirement.Sign.EQUAL && allHave.test(1)))) {
          terms.forEach(term -> add(term.formula(), model, nulled));
        }
      }
    }
    Map<MatrixVariable, Restriction.Place> places = new HashMap<>();
    nulled.forEach((matrix, sum) -> places.put(matrix, new Restriction.Place(kernel(sum), false)));
    return places.isEmpty() ? Optional.empty() : Optional.of(new Restriction(model, places));
  }

  /** Returns the sign of a term that is a semidefinite form of one matrix, and else 0. */
  private static int sign(Scaled term, WrittenModel model) {
    Formula form = term.formula();
    int own =
        form.is(Formula.Kind.CALL) && form.atom() instanceof Trace trace
            ? trace.sign()
            : onDiagonalOf(form, model) == null ? 0 : 1;
    return term.weight() > 0 ? own : -own;
  }

  private static @Nullable MatrixVariable onDiagonalOf(Formula term, WrittenModel model) {
    int index = term.is(Formula.Kind.VARIABLE) ? term.variable().index() : -1;
    return model.shapes().matrices().stream()
        .filter(
            own ->
                index >= own.first()
                    && index < own.end()
                    && own.shape().isDiagonal(index - own.first()))
        .findAny()
        .orElse(null);
  }

  private static void add(
      Formula form, WrittenModel model, Map<MatrixVariable, ComplexMatrix> nulled) {
    MatrixVariable matrix;
    double[] weights;
    if (form.is(Formula.Kind.CALL) && form.atom() instanceof Trace trace) {
      matrix = trace.matrix();
      weights = trace.weights();
    } else {
      matrix = Objects.requireNonNull(onDiagonalOf(form, model));
      weights = new double[matrix.shape().size()];
      weights[form.variable().index() - matrix.first()] = 1;
    }
    ComplexMatrix own = matrix.shape().unpack(weights, 2);
    nulled
        .computeIfAbsent(matrix, first -> new ComplexMatrix(own.rows, own.rows))
        .add(1 / own.trace(), own);
  }

  private static ComplexMatrix kernel(ComplexMatrix sum) {
    HermitianEigen eigen = HermitianEigen.of(sum);
    List<ComplexMatrix> basis = new ArrayList<>();
    for (int k = 0; k < sum.rows; k++) {
      if (eigen.values[k] <= ROUNDING * sum.trace()) {
        ComplexMatrix vector = eigen.vector(k);
        for (int i = 0; i < sum.rows; i++) {
          if (vector.size(i, 0) <= ROUNDING / 10) {
            vector.set(i, 0, 0, 0);
          }
        }
        basis.add(vector);
      }
    }
    return ComplexMatrix.ofColumns(sum.rows, basis);
  }
}
