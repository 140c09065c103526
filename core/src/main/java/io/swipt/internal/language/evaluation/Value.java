package io.swipt.internal.language.evaluation;

import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.syntax.Span;
import io.swipt.internal.text.Numbers;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an expression evaluates to. Immutable. */
public sealed interface Value {
  static Quantity of(double number) {
    return of(number, Dimension.NONE);
  }

  static Quantity of(double number, Dimension dimension) {
    return new Quantity(number, dimension, number, null);
  }

  static Items of(double[] numbers) {
    return new Items(Arrays.stream(numbers).<Value>mapToObj(Value::of).toList(), 1);
  }

  /** Returns whether it is one expression in variables. */
  default boolean hasVariables() {
    return this instanceof Symbolic || this instanceof ComplexSymbolic;
  }

  /** Returns what it is, to follow "but is" in a message. */
  String describe();

  /**
   * A real number, never NaN.
   *
   * @param value in watts, seconds and bits, with decibels turned into a ratio
   * @param amount in the unit, where there is one
   * @param unit the unit that it was written in, if it still has one
   */
  record Quantity(double value, Dimension dimension, double amount, @Nullable Unit unit)
      implements Value {
    /** Returns whether it is a number without any unit, not even dB. */
    public boolean isBare() {
      return unit == null && dimension.is(Dimension.NONE);
    }

    public boolean inDecibels() {
      return unit != null && unit.decibel();
    }

    @Override
    public String describe() {
      return (Numbers.rounded(amount, 12)
              + " "
              + (unit == null ? dimension.symbol() : unit.symbol()))
          .strip();
    }
  }

  /** A number whose imaginary part is not 0. */
  record Complex(double real, double imaginary) implements Value {
    @Override
    public String describe() {
      return Numbers.rounded(real, 12)
          + (imaginary < 0 ? "" : "+")
          + Numbers.rounded(imaginary, 12)
          + "i";
    }
  }

  /** Text in quotes. */
  record Text(String text) implements Value {
    @Override
    public String describe() {
      return "the text \"" + text + "\"";
    }
  }

  /** A word that stands for itself, such as {@code spatial}. */
  record Word(String word) implements Value {
    @Override
    public String describe() {
      return "'" + word + "'";
    }
  }

  /**
   * A list or a range.
   *
   * @param depth 1, or one more than the deepest list in it
   */
  record Items(List<Value> elements, int depth) implements Value {
    @Override
    public String describe() {
      return elements.isEmpty() ? "an empty list" : "a list of " + elements.size();
    }
  }

  /** An expression in variables. */
  record Symbolic(Formula formula) implements Value {
    @Override
    public String describe() {
      return "an expression in variables";
    }
  }

  /** An expression in variables that has an imaginary part, though that may cancel. */
  record ComplexSymbolic(Parts parts) implements Value {
    @Override
    public String describe() {
      return "a complex expression in variables";
    }
  }

  /** An opaque value that arithmetic can look into, such as a channel. */
  interface Numeric extends Opaque {
    /** Returns its numbers, or itself if it has none to show. */
    Value numbers(Scope scope, Span span);

    /**
     * Returns the values that an index picks from before any is computed, such as subcarriers. If
     * there are none, an index picks from its numbers.
     */
    default List<Value> parts() {
      return List.of();
    }
  }

  /** What an {@link ExternalFunction} from outside this package makes, such as a channel. */
  non-sealed interface Opaque extends Value {}
}
