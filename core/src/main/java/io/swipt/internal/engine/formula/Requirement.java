package io.swipt.internal.engine.formula;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One comparison, as written.
 *
 * @param name its own name, with its indices
 * @param statement what a conflict calls it and its siblings: their label, or else their line
 */
public record Requirement(
    String name,
    String statement,
    Formula left,
    Sign sign,
    Formula right,
    Origin origin,
    @Nullable Label label) {
  /** What its price is listed under: a label, and the values of its indices. */
  public record Label(String text, List<String> indices) {}

  /** Makes one without a label. */
  public Requirement(
      String name, String statement, Formula left, Sign sign, Formula right, Origin origin) {
    this(name, statement, left, sign, right, origin, null);
  }

  /** How the sides compare. */
  public enum Sign {
    AT_LEAST(">="),
    AT_MOST("<="),
    EQUAL("=");

    private final String symbol;

    Sign(String symbol) {
      this.symbol = symbol;
    }
  }

  public boolean isLabelled() {
    return label != null;
  }

  public Requirement with(Formula otherLeft, Formula otherRight) {
    return new Requirement(name, statement, otherLeft, sign, otherRight, origin, label);
  }

  /** Returns what must not be negative, or must be 0 in an equation. */
  public Formula surplus() {
    return sign == Sign.AT_MOST
        ? Formula.difference(right, left, origin)
        : Formula.difference(left, right, origin);
  }

  @Override
  public String toString() {
    return left.is(Formula.Kind.CALL) && left.atom() instanceof Semidefinite
        ? name + ": " + left
        : name + ": " + left + " " + sign.symbol + " " + right;
  }
}
