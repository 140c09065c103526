package io.swipt.internal.engine.series;

import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Requirement;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.model.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The shape of a written model, apart from its numbers. The models of a sweep's trials share one,
 * and are told apart by those numbers alone.
 */
final class Skeleton {
  private final WrittenModel model;

  /** Each node once, after all that use it. */
  private final List<Formula> nodes = new ArrayList<>();

  private final int[][] operands;
  private final int[] roots;
  private final int count;

  Skeleton(WrittenModel model) {
    this.model = model;
    IdentityHashMap<Formula, Integer> places = new IdentityHashMap<>();
    List<Formula> tops = model.formulas();
    tops.forEach(root -> collect(root, places));
    Collections.reverse(nodes);
    ToIntFunction<Formula> place =
        node -> nodes.size() - 1 - Objects.requireNonNull(places.get(node));
    operands =
        nodes.stream()
            .map(node -> node.operands().stream().mapToInt(place).toArray())
            .toArray(int[][]::new);
    roots = tops.stream().mapToInt(place).toArray();
    count = 2 * model.variables().size() + nodes.stream().mapToInt(Skeleton::numbersIn).sum();
  }

  private void collect(Formula node, IdentityHashMap<Formula, Integer> places) {
    if (!places.containsKey(node)) {
      node.operands().forEach(operand -> collect(operand, places));
      places.put(node, nodes.size());
      nodes.add(node);
    }
  }

  private static int numbersIn(Formula node) {
    return node.is(Formula.Kind.SUM) ? node.size() + 1 : node.is(Formula.Kind.CONSTANT) ? 1 : 0;
  }

  int size() {
    return count;
  }

  /**
   * Returns the numbers of a model of this shape, and null for any other. They are each variable's
   * two bounds, and then the constant and the weights of each node.
   */
  double @Nullable [] numbers(WrittenModel other) {
    if (!hasOutlineOf(other)) {
      return null;
    }
    double[] numbers = new double[count];
    int next = 0;
    for (Variable variable : other.variables()) {
      numbers[next++] = variable.lower();
      numbers[next++] = variable.upper();
    }
    Formula[] found = new Formula[nodes.size()];
    List<Formula> tops = other.formulas();
    for (int i = 0; i < roots.length; i++) {
      if (!place(found, roots[i], tops.get(i))) {
        return null;
      }
    }
    for (int i = 0; i < found.length; i++) {
      Formula node = found[i];
      if (!isAlike(nodes.get(i), node)) {
        return null;
      }
      for (int k = 0; k < numbersIn(node); k++) {
        numbers[next++] = k == 0 ? node.constant() : node.weight(k - 1);
      }
      for (int k = 0; k < node.size(); k++) {
        if (!place(found, operands[i][k], node.operand(k))) {
          return null;
        }
      }
    }
    return numbers;
  }

  private boolean hasOutlineOf(WrittenModel other) {
    if (other.maximize() != model.maximize()
        || other.variables().size() != model.variables().size()
        || other.requirements().size() != model.requirements().size()
        || !other.shapes().equals(model.shapes())
        || other.hasWholeVariables()) {
      return false;
    }
    for (int i = 0; i < model.requirements().size(); i++) {
      if (other.requirements().get(i).sign() != model.requirements().get(i).sign()) {
        return false;
      }
    }
    return true;
  }

  /** A node that is shared here must be shared there. */
  private static boolean place(Formula[] found, int place, Formula node) {
    Formula earlier = found[place];
    found[place] = node;
    return earlier == null || earlier.isSame(node);
  }

  private static boolean isAlike(Formula own, Formula other) {
    if (own.kind() != other.kind() || own.size() != other.size()) {
      return false;
    }
    return switch (own.kind()) {
      case CONSTANT, SUM -> true;
      case VARIABLE -> own.variable().index() == other.variable().index();
      case CALL -> own.calls(other.atom());
      case PRODUCT ->
          IntStream.range(0, own.size()).allMatch(i -> own.exponent(i) == other.exponent(i));
    };
  }

  /**
   * Returns the model with formulas in the place of some numbers.
   *
   * @param standIns has the formula for each number, or null where it stays. A variable whose lower
   *     bound has one is held at it.
   */
  WrittenModel with(List<Variable> variables, IntFunction<@Nullable Formula> standIns) {
    Formula[] rebuilt = new Formula[nodes.size()];
    int next = count;
    for (int i = rebuilt.length - 1; i >= 0; i--) {
      Formula node = nodes.get(i);
      next -= numbersIn(node);
      List<Formula> parts = Arrays.stream(operands[i]).mapToObj(place -> rebuilt[place]).toList();
      rebuilt[i] =
          switch (node.kind()) {
            case CONSTANT -> Objects.requireNonNullElse(standIns.apply(next), node);
            case VARIABLE ->
                Objects.requireNonNullElse(standIns.apply(2 * node.variable().index()), node);
            case SUM -> sum(node, parts, next, standIns);
            case PRODUCT, CALL -> node.over(parts);
          };
    }
    List<Requirement> requirements = new ArrayList<>();
    for (Requirement own : model.requirements()) {
      int left = 1 + 2 * requirements.size();
      requirements.add(own.with(rebuilt[roots[left]], rebuilt[roots[left + 1]]));
    }
    return new WrittenModel(
        variables, rebuilt[roots[0]], model.maximize(), requirements, model.shapes());
  }

  private static Formula sum(
      Formula sum, List<Formula> parts, int first, IntFunction<@Nullable Formula> standIns) {
    Formula constant = standIns.apply(first);
    int size = parts.size() + (constant == null ? 0 : 1);
    Formula[] terms = new Formula[size];
    double[] weights = new double[size];
    Arrays.fill(weights, 1);
    for (int k = 0; k < parts.size(); k++) {
      Formula weight = standIns.apply(first + 1 + k);
      terms[k] =
          weight == null
              ? parts.get(k)
              : Formula.product(
                  new Formula[] {weight, parts.get(k)}, new double[] {1, 1}, sum.origin());
      weights[k] = weight == null ? sum.weight(k) : 1;
    }
    if (constant != null) {
      terms[size - 1] = constant;
    }
    return Formula.sum(constant == null ? sum.constant() : 0, weights, terms, sum.origin());
  }
}
