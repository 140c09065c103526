package io.swipt.internal.engine.formula;

import io.swipt.model.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An expression in variables. Immutable, and compared by identity.
 *
 * <p>The factories here keep it as it was written. {@link Algebra} gives its normal form.
 */
public final class Formula {
  /** The kinds of node. */
  public enum Kind {
    CONSTANT,
    VARIABLE,
    /** A constant plus weighted operands. */
    SUM,
    /** Operands to constant exponents, multiplied. */
    PRODUCT,
    /** An {@link Atom} of the operands. */
    CALL
  }

  /** The longest path to a leaf that the recursive passes can follow on any thread's stack. */
  public static final int DEEPEST = 600;

  private static final Formula[] NO_OPERANDS = {};
  private static final double[] NO_NUMBERS = {};

  private final Kind kind;
  private final double constant;
  private final double[] numbers;
  private final Formula[] operands;
  private final @Nullable Atom atom;
  private final @Nullable Variable variable;
  private final @Nullable Origin origin;
  private final int depth;

  /** Its place in the order in which an algebra met its normal forms. */
  final int rank;

  private Formula(
      Kind kind,
      double constant,
      double[] numbers,
      Formula[] operands,
      @Nullable Atom atom,
      @Nullable Variable variable,
      @Nullable Origin origin,
      int rank) {
    this.kind = kind;
    this.constant = constant;
    this.numbers = numbers;
    this.operands = operands;
    this.atom = atom;
    this.variable = variable;
    this.origin = origin;
    this.rank = rank;
    int below = 0;
    for (Formula operand : operands) {
      below = Math.max(below, operand.depth);
    }
    depth = below + 1;
  }

  public static Formula of(double constant) {
    return new Formula(Kind.CONSTANT, constant, NO_NUMBERS, NO_OPERANDS, null, null, null, 0);
  }

  public static Formula of(Variable variable) {
    return new Formula(Kind.VARIABLE, 0, NO_NUMBERS, NO_OPERANDS, null, variable, null, 0);
  }

  /** Keeps the arrays, which the caller must leave alone. So do the other factories. */
  public static Formula sum(
      double constant, double[] weights, Formula[] terms, @Nullable Origin origin) {
    return new Formula(Kind.SUM, constant, weights, terms, null, null, origin, 0);
  }

  public static Formula difference(Formula left, Formula right, @Nullable Origin origin) {
    return sum(0, new double[] {1, -1}, new Formula[] {left, right}, origin);
  }

  public static Formula product(Formula[] factors, double[] exponents, @Nullable Origin origin) {
    return new Formula(Kind.PRODUCT, 0, exponents, factors, null, null, origin, 0);
  }

  public static Formula call(Atom atom, List<Formula> arguments, @Nullable Origin origin) {
    return new Formula(
        Kind.CALL, 0, NO_NUMBERS, arguments.toArray(NO_OPERANDS), atom, null, origin, 0);
  }

  /** Returns the same kind of node over other operands. */
  public Formula over(List<Formula> others) {
    return new Formula(
        kind, constant, numbers, others.toArray(NO_OPERANDS), atom, variable, origin, 0);
  }

  /** Returns each node once, outermost first, without the terms of shared sums. */
  public List<Formula> parts() {
    return parts(Shared.class::isInstance);
  }

  List<Formula> parts(Predicate<Atom> staysClosed) {
    List<Formula> parts = new ArrayList<>(List.of(this));
    Set<Formula> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int next = 0; next < parts.size(); next++) {
      Formula part = parts.get(next);
      if (!(part.is(Formula.Kind.CALL) && staysClosed.test(part.atom()))) {
        part.operands().stream().filter(seen::add).forEach(parts::add);
      }
    }
    return parts;
  }

  Formula ranked(int rank) {
    return new Formula(kind, constant, numbers, operands, atom, variable, null, rank);
  }

  public Kind kind() {
    return kind;
  }

  public boolean is(Kind other) {
    return kind == other;
  }

  /** Returns whether it is the number 0. */
  public boolean isZero() {
    return kind == Kind.CONSTANT && constant() == 0;
  }

  public boolean calls(Atom other) {
    return atom != null && atom.equals(other);
  }

  /** Returns whether it is this very node, which for normal forms means an equal formula. */
  @SuppressWarnings("ReferenceEquality")
  public boolean isSame(Formula other) {
    return this == other;
  }

  /** Returns the value of a constant or the constant part of a sum, and otherwise 0. */
  public double constant() {
    return constant;
  }

  /** Returns the number of operands. */
  public int size() {
    return operands.length;
  }

  public Formula operand(int index) {
    return operands[index];
  }

  public List<Formula> operands() {
    return Collections.unmodifiableList(Arrays.asList(operands));
  }

  /** Returns the weight of a sum's term. */
  public double weight(int index) {
    return numbers[index];
  }

  /** Returns the exponent of a product's factor. */
  public double exponent(int index) {
    return numbers[index];
  }

  /** Returns the values that an operand may take. */
  Range domain(int index) {
    return switch (kind) {
      case CALL -> atom().domain();
      case PRODUCT -> exponent(index) % 1 == 0 ? Range.ALL : Range.NOT_NEGATIVE;
      default -> Range.ALL;
    };
  }

  public Atom atom() {
    return Objects.requireNonNull(atom);
  }

  public Variable variable() {
    return Objects.requireNonNull(variable);
  }

  public @Nullable Origin origin() {
    return origin;
  }

  public int depth() {
    return depth;
  }

  /** Returns whether it is a binary variable, or 1 minus one. */
  public boolean isGate() {
    return (variable != null && variable.isBinary()) || calls(Complement.ATOM);
  }

  /** Returns whether it is affine in whole variables alone, and so free of rounding. */
  public boolean isDiscrete() {
    return switch (kind) {
      case CONSTANT -> true;
      case VARIABLE -> variable().integer();
      case SUM -> depth <= 4 && Arrays.stream(operands).allMatch(Formula::isDiscrete);
      case PRODUCT, CALL -> isGate();
    };
  }

  /** Returns it as text for people, with numbers rounded to six digits. */
  @Override
  public String toString() {
    return FormulaText.of(this);
  }
}
