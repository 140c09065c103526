package io.swipt.internal.study;

import io.swipt.InvalidInputException;
import io.swipt.internal.text.Numbers;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A swept name and its values.
 *
 * @param unit the unit in which the values are shown, such as dBm, or empty
 */
public record Sweep(String name, String unit, List<Value> values) {
  public Sweep {
    values = List.copyOf(values);

    if (values.isEmpty()) {
      throw new InvalidInputException("the sweep of '" + name + "' has no values");
    }
    Set<String> seen = new HashSet<>();
    for (Value value : values) {
      if (!seen.add(value.cell())) {
        throw new InvalidInputException(
            "the sweep of '" + name + "' has " + value.label(unit) + " twice");
      }
    }
  }

  /** Returns whether its values can be placed on a scale. */
  public boolean isNumeric() {
    return values.stream().allMatch(value -> Double.isFinite(value.shown()));
  }

  /**
   * One swept value.
   *
   * @param cell what the result files hold
   * @param shown the number in the sweep's unit, or NaN for a word
   */
  public record Value(String cell, double shown) {
    /** Returns a number that files hold as {@code stored} (watts) and plots show in the unit. */
    public static Value number(double stored, double shown) {
      return new Value(Numbers.exact(stored), shown);
    }

    public static Value word(String word) {
      return new Value(word, Double.NaN);
    }

    /** Returns the number that files hold, unless it is a word. */
    public double number() {
      return Double.parseDouble(cell.replace("inf", "Infinity"));
    }

    public boolean isWord() {
      return Double.isNaN(shown);
    }

    /** Returns the value as people read it: {@code -10 dBm}. */
    public String label(String unit) {
      if (isWord()) {
        return cell;
      }
      boolean bare = unit.isEmpty() || Double.isInfinite(shown);
      return Numbers.rounded(shown, 10) + (bare ? "" : " " + unit);
    }
  }
}
