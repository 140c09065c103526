package io.swipt;

import io.swipt.internal.text.Numbers;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A number, or a list whose elements are values again: a vector, a matrix or more. Immutable. */
public final class Values {
  private final double real;
  private final double imaginary;
  private final boolean complex;
  private final @Nullable List<Values> elements;

  private Values(double real, double imaginary, boolean complex, @Nullable List<Values> elements) {
    this.complex = complex;
    this.real = real;
    this.imaginary = imaginary;
    this.elements = elements;
  }

  /** Returns one real number. */
  public static Values of(double number) {
    return new Values(number + 0.0, 0, false, null);
  }

  /** Returns one complex number. */
  public static Values of(double real, double imaginary) {
    return new Values(real + 0.0, imaginary + 0.0, true, null);
  }

  /** Returns a list. */
  public static Values of(List<Values> elements) {
    return new Values(Double.NaN, Double.NaN, false, List.copyOf(elements));
  }

  /** Returns whether this is one number, and not a list. */
  public boolean isNumber() {
    return elements == null;
  }

  /** Returns whether any number in it is a complex one, though its imaginary part may be 0. */
  public boolean isComplex() {
    return elements == null ? complex : elements.stream().anyMatch(Values::isComplex);
  }

  /**
   * Returns the number, or its real part. NaN stands for a report that has no value.
   *
   * @throws IllegalStateException if this is a list
   */
  public double number() {
    if (elements != null) {
      throw new IllegalStateException("this is a list of " + elements.size() + ", not a number");
    }
    return real;
  }

  /** Returns the imaginary parts, in the same shape. */
  public Values imaginary() {
    return elements == null ? of(imaginary) : of(elements.stream().map(Values::imaginary).toList());
  }

  /** Returns the elements of a list, counted from 0. A number has none. */
  public List<Values> elements() {
    return elements == null ? List.of() : elements;
  }

  /** Returns every number, or its real part, with the last index changing fastest. */
  public double[] toArray() {
    return elements == null
        ? new double[] {real}
        : elements.stream().flatMapToDouble(element -> Arrays.stream(element.toArray())).toArray();
  }

  /** Returns the values for people to read, rounded to six digits. */
  @Override
  public String toString() {
    if (elements != null) {
      return elements.toString();
    }
    return (Double.isNaN(real) ? "undefined" : Numbers.rounded(real, 6))
        + (imaginary == 0 ? "" : (imaginary < 0 ? "" : "+") + Numbers.rounded(imaginary, 6) + "i");
  }
}
