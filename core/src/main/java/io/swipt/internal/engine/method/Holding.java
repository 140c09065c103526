package io.swipt.internal.engine.method;

import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.Refusal;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Finds arrays of variables whose values, once held, leave a model that a method takes. */
final class Holding {
  /** Each array costs one more analysis of the model. */
  private static final int MOST_ARRAYS = 16;

  private static final int MOST_VARIABLES = 20_000;

  private static final String OTHER_METHODS =
      "use local for a good point, alternate for one block at a time, or global to prove the optimum of a small model";

  private Holding() {}

  /** Returns a refusal whose hints end in a way out that has been tried with the method's check. */
  static Refusal advise(
      Refusal refusal, WrittenModel model, String method, Consumer<WrittenModel> check) {
    List<String> arrays = freeArrays(model);
    boolean isSmall = arrays.size() <= MOST_ARRAYS && model.variables().size() <= MOST_VARIABLES;
    List<String> held = new ArrayList<>(arrays);
    for (String array : isSmall ? arrays : List.<String>of()) {
      List<String> fewer = held.stream().filter(other -> !other.equals(array)).toList();
      if (isTaken(model, fewer, check)) {
        held.remove(array);
      }
    }
    String advice =
        held.size() == arrays.size()
            ? (method.equals(Convex.NAME) ? "the model" : "its relaxation")
                + " may not be convex, so "
                + OTHER_METHODS
            : "hold "
                + String.join(" and ", held)
                + " still, with "
                + method
                + " fixing ("
                + held.stream().map(name -> name + " = ...").collect(Collectors.joining(", "))
                + "), or "
                + OTHER_METHODS;
    return refusal.withAdvice(advice);
  }

  /** Returns the names of the arrays that have a variable which is not held. */
  static List<String> freeArrays(WrittenModel model) {
    return model.variables().stream()
        .filter(own -> own.lower() < own.upper())
        .map(WrittenModel::arrayOf)
        .distinct()
        .toList();
  }

  private static boolean isTaken(
      WrittenModel model, List<String> arrays, Consumer<WrittenModel> check) {
    Map<Integer, Double> values = new HashMap<>();
    for (Variable own : model.variables()) {
      if (arrays.contains(WrittenModel.arrayOf(own))) {
        values.put(own.index(), ordinaryValue(own));
      }
    }
    try {
      check.accept(model.holding(values));
      return true;
    } catch (Refusal still) {
      return false;
    }
  }

  /** Returns a value that is unlikely to make a term vanish. */
  static double ordinaryValue(Variable own) {
    double width = own.upper() - own.lower();
    return own.integer()
        ? Range.of(own).nearest(1)
        : Double.isFinite(width)
            ? own.lower() + 0.63 * width
            : new Range(own.lower() + 0.63, own.upper() - 0.63).nearest(0.63);
  }
}
