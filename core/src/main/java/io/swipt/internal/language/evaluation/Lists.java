package io.swipt.internal.language.evaluation;

import io.swipt.internal.syntax.Diagnostic;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;

/** Makes nested lists, and works through them element by element. */
public final class Lists {
  public static final int DEEPEST = 8;

  /** A little more than the largest channel has. */
  private static final int MOST_ENTRIES = 20_000_000;

  private Lists() {}

  public static Value.Items of(List<Value> elements, Span span) {
    int depth = 1;
    for (Value element : elements) {
      depth = Math.max(depth, element instanceof Value.Items list ? list.depth() + 1 : 1);
    }
    if (depth > DEEPEST) {
      throw new DiagnosticException(
          span, "lists and indices can be nested at most " + DEEPEST + " deep");
    }
    checkSize(elements, span);
    return new Value.Items(List.copyOf(elements), depth);
  }

  /**
   * Refuses values with too many entries between them. A range or a named list takes no steps to
   * repeat, so nothing else keeps a list of them short enough to walk.
   */
  static void checkSize(List<Value> values, Span span) {
    double entries = 0;
    for (Value value : values) {
      entries += entries(value);
    }
    if (entries > MOST_ENTRIES) {
      throw new DiagnosticException(
          span, "this has more than " + MOST_ENTRIES + " entries", "use smaller ranges");
    }
  }

  /** Counts as if every element had the shape of the first. */
  private static double entries(Value value) {
    if (!(value instanceof Value.Items list) || list.elements().isEmpty()) {
      return 1;
    }
    return list.elements().size() * (list.depth() == 1 ? 1 : entries(list.elements().get(0)));
  }

  /** Returns "a vector of 3", "a 2x3 matrix" and so on. */
  static String shape(Value.Items list) {
    List<String> lengths = new ArrayList<>();
    for (Value level = list;
        level instanceof Value.Items own;
        level =
            own.elements().isEmpty() || own.depth() == 1 ? Value.of(0) : own.elements().get(0)) {
      lengths.add(Integer.toString(own.elements().size()));
    }
    return lengths.size() == 1
        ? "a vector of " + lengths.get(0)
        : "a " + String.join("x", lengths) + (lengths.size() == 2 ? " matrix" : " array");
  }

  /** Returns whether it is a matrix product whose entries are worked out only on demand. */
  public static boolean isProduct(Value.Items list) {
    return LazyProduct.behind(list) != null;
  }

  /** Visits what is not a list, in order, with its indices as in "2,1". */
  public static void forEachEntry(Value value, String indices, BiConsumer<String, Value> visit) {
    if (!(value instanceof Value.Items list)) {
      visit.accept(indices, value);
      return;
    }
    for (int i = 0; i < list.elements().size(); i++) {
      forEachEntry(
          list.elements().get(i), (indices.isEmpty() ? "" : indices + ",") + (i + 1), visit);
    }
  }

  /**
   * Pairs the elements of two lists of one shape, and anything else with each element. MATLAB and
   * NumPy spread a list over a matrix in different ways, so neither is guessed.
   */
  public static Value pair(Value left, Value right, Span span, BinaryOperator<Value> operation) {
    if (!(left instanceof Value.Items) && !(right instanceof Value.Items)) {
      return operation.apply(left, right);
    }
    if (left instanceof Value.Items first && right instanceof Value.Items second) {
      boolean sameSize = first.elements().size() == second.elements().size();
      if (first.depth() == second.depth()
          && first.depth() > 1
          && !shape(first).equals(shape(second))) {
        throw new DiagnosticException(
                span,
                shape(first) + " cannot be paired with " + shape(second),
                "an operator pairs the elements of two lists of one shape; a matrix product is written @")
            .about(Diagnostic.Topic.LENGTH);
      }
      if (!sameSize || first.depth() != second.depth()) {
        throw new DiagnosticException(
                span,
                first.depth() != second.depth()
                    ? shape(first) + " cannot be paired with " + shape(second)
                    : first.describe() + " cannot be paired with " + second.describe(),
                first.depth() == second.depth()
                    ? "an operator pairs the elements of two lists of one shape"
                    : "an operator pairs lists of one shape; take a matrix's first row as m[1], or its first column with let column[i in 1..length(m)] = m[i, 1]")
            .about(sameSize ? Diagnostic.Topic.GENERAL : Diagnostic.Topic.LENGTH);
      }
    }
    int size = ((Value.Items) (left instanceof Value.Items ? left : right)).elements().size();
    List<Value> paired = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      paired.add(pair(element(left, i), element(right, i), span, operation));
    }
    return of(paired, span);
  }

  private static Value element(Value value, int index) {
    return value instanceof Value.Items list ? list.elements().get(index) : value;
  }
}
