package io.swipt.internal.language.evaluation;

import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.MatrixVariable;
import io.swipt.internal.linalg.Triangle;
import io.swipt.internal.syntax.Span;
import io.swipt.model.Variable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A matrix variable with the formula of each of its entries. It is compared by identity. */
public final class DeclaredMatrix {
  private final MatrixVariable variable;
  private final List<Formula> entries;

  /** The matrix variables of one model. Not thread-safe. */
  public static final class Register {
    private final TreeMap<Integer, DeclaredMatrix> byFirst = new TreeMap<>();

    /** Appends the variables of a new matrix to a model's, and returns its rows. */
    public Value declare(String name, Triangle shape, List<Variable> variables, Span span) {
      DeclaredMatrix matrix =
          new DeclaredMatrix(MatrixVariable.declare(name, shape, variables), variables);
      byFirst.put(matrix.variable.first(), matrix);
      return Grid.table(shape.order(), shape.order(), (i, j) -> matrix.entry(i, j, span));
    }

    public List<MatrixVariable> all() {
      return byFirst.values().stream().map(DeclaredMatrix::variable).toList();
    }

    @Nullable DeclaredMatrix holding(int variable) {
      Map.Entry<Integer, DeclaredMatrix> before = byFirst.floorEntry(variable);
      return before != null && variable < before.getValue().variable.end()
          ? before.getValue()
          : null;
    }
  }

  private DeclaredMatrix(MatrixVariable variable, List<Variable> variables) {
    this.variable = variable;
    entries = variable.entries(variables).stream().map(Formula::of).toList();
  }

  MatrixVariable variable() {
    return variable;
  }

  List<Formula> entries() {
    return entries;
  }

  private Value entry(int row, int column, Span span) {
    int place = variable.shape().place(Math.max(row, column), Math.min(row, column));
    if (row == column || !variable.shape().complex()) {
      return new Value.Symbolic(entries.get(place));
    }
    Parts below = new Parts(entries.get(place), entries.get(place + 1));
    return new Value.ComplexSymbolic(row > column ? below : below.conjugate(span));
  }
}
