package io.swipt.internal.engine.smooth;

import io.swipt.internal.engine.formula.Atom;
import io.swipt.internal.engine.function.Logarithm;
import io.swipt.internal.engine.function.OfOneNumber;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One operation of a {@link Tape}, with its value and its slopes by the few columns that it depends
 * on.
 */
final class Node {
  /** The operations. A product has two factors, and a power one. */
  enum Kind {
    COLUMN,
    SUM,
    TIMES,
    POWER,
    CALL
  }

  final Kind kind;
  final Node[] operands;

  /** Its slope by each operand, which for a sum is that operand's weight. */
  final double[] partials;

  /** A sum's constant, or a power's exponent. */
  final double number;

  /** The columns that it depends on, in rising order, and its slope by each. */
  final int[] columns;

  final double[] slopes;
  final boolean isLinear;
  private final @Nullable Atom atom;

  /** For each operand, where its columns are among these. */
  private final int[][] places;

  double value;
  double largestTerm;

  /** Its second derivative, by its one operand or by both of its factors. */
  double bend;

  /** How much of the Lagrangian each unit of it is worth. */
  double worth;

  /**
   * A sum's value without its constant, which keeps the digits of a weak signal beside the noise.
   */
  private double rest;

  Node(
      Kind kind,
      Node[] operands,
      double[] partials,
      double number,
      @Nullable Atom atom,
      int[] columns) {
    this.kind = kind;
    this.operands = operands;
    this.partials = partials;
    this.number = number;
    this.atom = atom;
    this.columns = columns;
    slopes = new double[columns.length];
    places = new int[operands.length][];
    boolean linear = kind == Kind.SUM || kind == Kind.COLUMN;
    for (int k = 0; k < operands.length; k++) {
      int[] own = operands[k].columns;
      places[k] = new int[own.length];
      for (int i = 0; i < own.length; i++) {
        places[k][i] = own.length == columns.length ? i : Arrays.binarySearch(columns, own[i]);
      }
      linear &= operands[k].isLinear;
    }
    isLinear = linear;
    if (kind == Kind.COLUMN) {
      slopes[0] = 1;
    } else if (isLinear) {
      gather();
    }
  }

  /** Returns whether it has a second derivative of its own. */
  boolean bends() {
    return columns.length > 0
        && (kind == Kind.TIMES || kind == Kind.POWER || atom instanceof OfOneNumber);
  }

  void evaluate(double[] point) {
    value =
        switch (kind) {
          case COLUMN -> point[columns[0]];
          case SUM -> sum();
          case TIMES -> operands[0].value * operands[1].value;
          case POWER -> power(operands[0].value, number);
          case CALL -> call();
        };
  }

  private double sum() {
    double sum = 0;
    for (int k = 0; k < operands.length; k++) {
      sum += partials[k] * operands[k].value;
    }
    rest = sum;
    return number + sum;
  }

  private double call() {
    Atom function = Objects.requireNonNull(atom);
    Node first = operands[0];
    if (function instanceof Logarithm && first.kind == Kind.SUM) {
      return function.valueOfSum(first.number, first.rest);
    }
    return function instanceof OfOneNumber plain
        ? plain.value(first.value)
        : function.value(arguments());
  }

  private double[] arguments() {
    double[] arguments = new double[operands.length];
    Arrays.setAll(arguments, k -> operands[k].value);
    return arguments;
  }

  private static double power(double base, double exponent) {
    if (exponent == 2) {
      return base * base;
    }
    return exponent == -1
        ? 1 / base
        : exponent == 1 ? base : exponent == 0 ? 1 : Math.pow(base, exponent);
  }

  /** Works out its slopes and its largest term, once its operands have theirs. */
  void differentiate() {
    measure();
    if (isLinear || columns.length == 0) {
      return;
    }
    double first = operands[0].value;
    if (kind == Kind.TIMES) {
      partials[0] = operands[1].value;
      partials[1] = first;
      bend = 1;
    } else if (kind == Kind.POWER) {
      boolean divides = number != 2 && first != 0;
      partials[0] = number * (divides ? value / first : power(first, number - 1));
      bend = (number - 1) * (divides ? partials[0] / first : number * power(first, number - 2));
    } else if (atom instanceof OfOneNumber plain) {
      partials[0] = plain.slope(first);
      bend = plain.bend(first);
    } else if (atom != null) {
      System.arraycopy(atom.slopes(arguments()), 0, partials, 0, partials.length);
    }
    // The root of a sum of squares has no slope at its tip, where its operand's is 0.
    partials[0] = Double.isFinite(partials[0]) ? partials[0] : 0;
    bend = Double.isFinite(bend) ? bend : 0;
    Arrays.fill(slopes, 0);
    gather();
  }

  private void gather() {
    for (int k = 0; k < operands.length; k++) {
      double partial = partials[k];
      double[] own = operands[k].slopes;
      int[] place = places[k];
      for (int i = 0; i < own.length; i++) {
        slopes[place[i]] += partial * own[i];
      }
    }
  }

  private void measure() {
    largestTerm = Math.abs(kind == Kind.SUM ? number : value);
    for (int k = 0; k < operands.length && kind == Kind.SUM; k++) {
      double own = Math.abs(partials[k]) * operands[k].largestTerm;
      largestTerm = own > largestTerm ? own : largestTerm;
    }
  }

  /** Returns the sum of the sizes of its terms, without its constant. */
  double terms() {
    double sum = kind == Kind.SUM ? 0 : Math.abs(value);
    for (int k = 0; k < operands.length && kind == Kind.SUM; k++) {
      sum += Math.abs(partials[k] * operands[k].value);
    }
    return sum;
  }
}
