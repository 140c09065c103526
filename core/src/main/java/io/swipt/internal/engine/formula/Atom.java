package io.swipt.internal.engine.formula;

import io.swipt.model.Affine;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function of numbers that a formula can call. Equal atoms are the same function. */
public interface Atom {
  String name();

  /** Returns a call as text, if its arguments are too many to list. */
  default @Nullable String text() {
    return null;
  }

  /** Returns its value, which is NaN outside its domain. */
  double value(double[] arguments);

  /** Returns its value at one argument given in two parts, for digits that their sum would lose. */
  default double valueOfSum(double constant, double rest) {
    return value(new double[] {constant + rest});
  }

  /** Returns the most that cancelling in its arguments can add to its own scale. */
  default double greatestScale() {
    return Double.POSITIVE_INFINITY;
  }

  /** Returns its derivative by each argument; at a kink, that of either side. */
  double[] slopes(double[] arguments);

  /** Returns its second derivative if it has one argument. A function of straight pieces has 0. */
  default double bend(double argument) {
    return 0;
  }

  /** Returns the values that each argument may take. */
  default Range domain() {
    return Range.ALL;
  }

  /** Returns a range that holds its values, given those of its arguments within its domain. */
  Range range(List<Range> arguments);

  default Curvature curvature() {
    return Curvature.NEITHER;
  }

  /** Returns how it follows one argument, given that argument's range. */
  default Trend trend(int index, Range argument) {
    return Trend.MIXED;
  }

  /**
   * Returns where a strictly rising function of one argument takes a value: infinite if it stays on
   * one side of it. Any other function gives NaN, as does a place that no double can hold.
   */
  default double inverse(double value) {
    return Double.NaN;
  }

  /** Returns a call's normal form, given those of its arguments, which are not all constant. */
  default Formula normal(List<Formula> arguments, Algebra algebra) {
    return algebra.plainCall(this, arguments);
  }

  /**
   * Returns what stands for a call in a model of cones: the call itself if it is affine, at least
   * the call if it is convex, and at most the call if it is concave.
   *
   * @param one what stands for the number 1. With t in its place the cones state the perspective
   *     t·f(arguments / t).
   */
  default Affine write(List<Affine> arguments, Affine one, ConeWriter cones) {
    throw new IllegalStateException(name() + " has no cones");
  }

  /**
   * Returns what stands for a call in a smooth model, given what stands for its arguments. A
   * function of several numbers that bends must be written here in those of one.
   */
  default Formula smooth(List<Formula> arguments, SmoothWriter writer) {
    return writer.algebra().call(this, arguments);
  }

  /**
   * Returns what is 0 just where a level within its range is its value at an argument, in terms of
   * ln, exp, sin and cos. A solver that lacks the function is given this.
   */
  default @Nullable Formula graph(Formula argument, Formula level, Algebra algebra) {
    return null;
  }
}
