package io.swipt.internal.language.model;

import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.MatrixVariable;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.language.evaluation.Hermitian;
import io.swipt.internal.language.evaluation.Located;
import io.swipt.internal.language.evaluation.Parts;
import io.swipt.internal.language.evaluation.Scope;
import io.swipt.internal.language.evaluation.Symbols;
import io.swipt.internal.language.evaluation.Value;
import io.swipt.internal.linalg.Triangle;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.text.Numbers;
import io.swipt.model.Variable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Matches what {@code fixing} or {@code starting} gives an array with its variables, and checks
 * that it suits them.
 */
final class VariableValues {
  private final WrittenModel written;
  private final Map<Integer, Double> values;

  /** Prepares to put values under their variables' indices. */
  VariableValues(WrittenModel written, Map<Integer, Double> values) {
    this.written = written;
    this.values = values;
  }

  void add(Value array, Located given) {
    if (array instanceof Value.Items list) {
      List<Value> elements =
          given.value() instanceof Value.Items own
              ? own.elements()
              : Collections.nCopies(list.elements().size(), given.value());
      if (elements.size() == 1
          && list.elements().size() > 1
          && elements.get(0) instanceof Value.Items) {
        // A channel of one row serves for a vector.
        add(array, given.part(given.purpose(), elements.get(0)));
        return;
      } else if (elements.size() != list.elements().size()) {
        throw given.mustBe(list.describe() + ", or one number for all", null);
      }
      MatrixVariable matrix = matrixOf(list);
      if (matrix != null) {
        add(matrix, given);
      }
      for (int i = 0; i < elements.size() && matrix == null; i++) {
        add(list.elements().get(i), given.part(given.purpose(), elements.get(i)));
      }
    } else if (array instanceof Value.ComplexSymbolic complex) {
      Parts value = Parts.of(given);
      add(complex.parts().real().variable(), value.real(), given);
      add(complex.parts().imaginary().variable(), value.imaginary(), given);
    } else if (array instanceof Value.Symbolic symbolic) {
      add(symbolic.formula().variable(), Symbols.formula(given), given);
    }
  }

  private @Nullable MatrixVariable matrixOf(Value.Items list) {
    if (list.depth() == 2
        && list.elements().get(0) instanceof Value.Items row
        && !row.elements().isEmpty()
        && row.elements().get(0) instanceof Value.Symbolic corner) {
      int first = corner.formula().variable().index();
      return written.shapes().matrices().stream()
          .filter(own -> own.first() == first)
          .findAny()
          .orElse(null);
    }
    return null;
  }

  private void add(MatrixVariable matrix, Located given) {
    Triangle shape = matrix.shape();
    Hermitian value = Hermitian.of(given, Scope.standard().inModel());
    boolean fills = !(given.value() instanceof Value.Items);
    if (!shape.complex() && value.shape().complex()) {
      throw given.mustBe("real", null);
    }
    double[] point = new double[matrix.end()];
    for (int place = 0; place < shape.size(); place++) {
      int own = fills ? 0 : value.shape().place(shape.row(place), shape.column(place));
      boolean imaginary = shape.isImaginary(place);
      Formula entry =
          imaginary && !value.shape().complex()
              ? Formula.of(0)
              : value.entries().get(own + (imaginary ? 1 : 0));
      Variable variable = written.variables().get(matrix.first() + place);
      add(variable, entry, given);
      point[variable.index()] = entry.constant();
    }
    if (!matrix.holdsAt(point)) {
      throw new DiagnosticException(
          given.span(),
          matrix.name() + " must be positive semidefinite, but this has a negative eigenvalue");
    }
  }

  private void add(Variable variable, Formula value, Located given) {
    if (!value.is(Formula.Kind.CONSTANT)) {
      throw given.mustBe("a number", null);
    }
    // A value worked out to lie at an end of the range may miss it by rounding.
    double within = Range.of(variable).nearest(value.constant());
    if (!(Math.abs(within - value.constant()) <= 1e-14 * Math.abs(within))
        || (variable.integer() && within % 1 != 0)) {
      throw given
          .part(variable.name(), Value.of(value.constant()))
          .mustBe(
              (variable.integer() ? "a whole number " : "")
                  + "from "
                  + Numbers.exact(variable.lower())
                  + " to "
                  + Numbers.exact(variable.upper()),
              null);
    }
    values.put(variable.index(), within);
  }
}
