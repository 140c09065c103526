package io.swipt.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement. Any kind parses anywhere, so whoever reads a block says what belongs in it. */
public sealed interface Statement {
  Span span();

  /** {@code import "path"}. */
  record Import(Expression.Text path, Span span) implements Statement {}

  /** {@code let name[indices] = value}, where the indices may be left out. */
  record Let(Name name, List<Binding> indices, Expression value, Span span) implements Statement {}

  /** A problem, a model, a formulation or an experiment, with its statements. */
  record Block(
      BlockKind kind, Name name, List<Parameter> parameters, List<Statement> body, Span span)
      implements Statement {}

  /** {@code strategy name = value}. */
  record StrategyDeclaration(Name name, StrategyExpression value, Span span) implements Statement {}

  /** {@code solve problem(arguments) using strategies}. */
  record Solve(
      Name problem, List<Argument> arguments, List<StrategyExpression> strategies, Span span)
      implements Statement {}

  /** {@code name = value}. */
  record Setting(Name name, Expression value, Span span) implements Statement {}

  /** {@code minimize value} or {@code maximize value}. */
  record Objective(boolean maximize, Expression value, Span span) implements Statement {}

  /** {@code report name[indices] = value}. */
  record Reported(Let definition, Span span) implements Statement {}

  /** {@code require label: left relation right for bindings}. The chain a ≤ b ≤ c becomes two. */
  record Require(
      @Nullable Name label,
      Expression left,
      Relation relation,
      Expression right,
      List<Binding> bindings,
      Span span)
      implements Statement {}

  /**
   * {@code var name[indices] domain in lower..upper}. The bounds have no step.
   *
   * @param order that of a semidefinite matrix
   */
  record Variable(
      Name name,
      List<Binding> indices,
      Domain domain,
      Expression.@Nullable Range bounds,
      @Nullable Expression order,
      Span span)
      implements Statement {}

  /** {@code require label: psd(matrix) for bindings}. */
  record RequireSemidefinite(
      @Nullable Name label, Expression matrix, List<Binding> bindings, Span span)
      implements Statement {}

  /** {@code answer power = p, information = info}. */
  record Answer(List<Argument> arguments, Span span) implements Statement {}

  /** {@code sweep name in values}. */
  record Sweep(Name name, Expression values, Span span) implements Statement {}

  /**
   * {@code plot quantities against name by names with options}, or {@code plot cdf(quantities)}.
   */
  record Plot(
      List<Name> quantities,
      @Nullable Name against,
      List<Name> by,
      List<Argument> options,
      Span span)
      implements Statement {}

  /**
   * A statement with a syntax error, which has been reported.
   *
   * @param name what it seems to declare, so that uses of that name raise no second error
   */
  record Broken(@Nullable Name name, Diagnostic cause, Span span) implements Statement {}

  /** The keyword that opens a block. */
  enum BlockKind {
    PROBLEM,
    MODEL,
    FORMULATION,
    EXPERIMENT
  }

  /** The signs ≥, ≤ and =. */
  enum Relation {
    AT_LEAST,
    AT_MOST,
    EQUAL
  }

  /** The values that a variable takes. */
  enum Domain {
    CONTINUOUS,
    INTEGER,
    BINARY,
    COMPLEX
  }
}
