package io.swipt.internal.syntax;

import io.swipt.internal.syntax.Statement.BlockKind;
import io.swipt.internal.syntax.Statement.Domain;
import io.swipt.internal.syntax.Statement.Relation;
import io.swipt.internal.syntax.generated.SwiptParser;
import io.swipt.internal.syntax.generated.SwiptParser.*;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Turns ANTLR's tree of a statement into ours. A block comes out with an empty body. */
final class StatementBuilder {
  private final Tokens tokens;
  private final ExpressionBuilder parts;

  StatementBuilder(Tokens tokens) {
    this.tokens = tokens;
    this.parts = new ExpressionBuilder(tokens);
  }

  List<Statement> build(StatementContext context) {
    Span span = tokens.span(context);
    return context instanceof RequireStatementContext require
        ? requirements(require, span)
        : List.of(single(context, span));
  }

  private Statement single(StatementContext context, Span span) {
    if (context instanceof SettingStatementContext setting) {
      return new Statement.Setting(
          parts.name(setting.start), parts.expression(setting.expression()), span);
    } else if (context instanceof SolveStatementContext solve) {
      return new Statement.Solve(
          parts.name(solve.name().start),
          parts.arguments(solve.arguments()),
          parts.strategies(solve.strategy()),
          span);
    } else if (context instanceof LetStatementContext let) {
      return new Statement.Let(
          parts.name(let.name().start),
          parts.indices(let.indices()),
          parts.expression(let.expression()),
          span);
    } else if (context instanceof SwiptParser.ReportStatementContext report) {
      return new Statement.Reported(
          new Statement.Let(
              parts.name(report.name().start),
              parts.indices(report.indices()),
              parts.expression(report.expression()),
              span),
          span);
    } else if (context instanceof BlockHeaderContext header) {
      return new Statement.Block(
          BlockKind.valueOf(header.kind.getText().toUpperCase(Locale.ROOT)),
          parts.name(header.name().start),
          parts.arguments(header.arguments()).stream().map(StatementBuilder::parameter).toList(),
          List.of(),
          span);
    } else if (context instanceof ObjectiveStatementContext objective) {
      return new Statement.Objective(
          objective.MAXIMIZE() != null, parts.expression(objective.expression()), span);
    } else if (context instanceof StrategyStatementContext strategy) {
      return new Statement.StrategyDeclaration(
          parts.name(strategy.name().start), parts.strategy(strategy.strategy()), span);
    } else if (context instanceof ImportStatementContext imported) {
      return new Statement.Import(parts.text(imported.STRING().getSymbol()), span);
    } else if (context instanceof VariableStatementContext variable) {
      return variable(variable, span);
    } else if (context instanceof SwiptParser.ShapedVariableStatementContext shaped) {
      return new Statement.Variable(
          parts.name(shaped.name().start),
          parts.indices(shaped.indices()),
          shaped.REAL() == null ? Domain.COMPLEX : Domain.CONTINUOUS,
          null,
          shaped.PSD() == null ? null : parts.expression(shaped.expression()),
          span);
    } else if (context instanceof SwiptParser.SemidefiniteStatementContext require) {
      return new Statement.RequireSemidefinite(
          require.name() == null ? null : parts.name(require.name().start),
          parts.expression(require.expression()),
          parts.bindings(require.bindings()),
          span);
    } else if (context instanceof AnswerStatementContext answer) {
      return new Statement.Answer(parts.arguments(answer.argument()), span);
    } else if (context instanceof SweepStatementContext sweep) {
      Binding binding = parts.binding(sweep.binding());
      return new Statement.Sweep(binding.name(), binding.values(), span);
    }
    return plot((PlotStatementContext) context, span);
  }

  private Statement plot(PlotStatementContext plot, Span span) {
    List<SwiptParser.NameContext> shown = new ArrayList<>(plot.shown);
    for (SwiptParser.DistributionContext distribution : plot.distribution()) {
      if (!distribution.function.getText().equals("cdf")) {
        throw new DiagnosticException(
            tokens.span(distribution.function),
            "a plot knows no function but cdf",
            "write plot cdf(COLUMN), or plot a column of the summary, such as mean_COLUMN");
      }
      shown.addAll(distribution.shown);
    }
    return new Statement.Plot(
        shown.stream().map(name -> parts.name(name.start)).toList(),
        plot.against == null ? null : parts.name(plot.against.start),
        plot.by.stream().map(name -> parts.name(name.start)).toList(),
        parts.arguments(plot.argument()),
        span);
  }

  private static Parameter parameter(Argument written) {
    Name name = written.name();
    if (name != null) {
      return new Parameter(name, written.value());
    }
    if (written.value() instanceof Expression.Reference bare) {
      return new Parameter(new Name(bare.name(), bare.span()), null);
    }
    throw new DiagnosticException(
        written.span(), "a parameter needs a name", "write NAME or NAME = DEFAULT");
  }

  private Statement variable(VariableStatementContext variable, Span span) {
    Domain domain = Domain.CONTINUOUS;
    if (variable.domain() != null) {
      domain = variable.domain().BINARY() != null ? Domain.BINARY : Domain.INTEGER;
    }
    Expression.Range bounds = null;
    if (variable.expression() != null) {
      Expression written = parts.expression(variable.expression());
      if (!(written instanceof Expression.Range range) || range.step() != null) {
        throw new DiagnosticException(
            written.span(), "expected a variable's bounds", "write in LOWER..UPPER");
      }
      bounds = range;
    }
    return new Statement.Variable(
        parts.name(variable.name().start),
        parts.indices(variable.indices()),
        domain,
        bounds,
        null,
        span);
  }

  private List<Statement> requirements(RequireStatementContext require, Span span) {
    List<Expression> sides = parts.expressions(require.expression());
    List<Binding> bindings = parts.bindings(require.bindings());
    Name label = require.name() == null ? null : parts.name(require.name().start);
    List<Statement> requirements = new ArrayList<>();
    for (RelationContext sign : require.relation()) {
      int left = requirements.size();
      requirements.add(
          new Statement.Require(
              label, sides.get(left), relation(sign), sides.get(left + 1), bindings, span));
    }
    return requirements;
  }

  private Relation relation(RelationContext sign) {
    return switch (sign.start.getType()) {
      case SwiptParser.AT_LEAST -> Relation.AT_LEAST;
      case SwiptParser.AT_MOST -> Relation.AT_MOST;
      case SwiptParser.EQUALS, SwiptParser.DOUBLE_EQUALS -> Relation.EQUAL;
      default ->
          throw new DiagnosticException(
              tokens.span(sign),
              "a requirement cannot use '" + sign.getText() + "'",
              sign.UNEQUAL() != null
                  ? "to leave an index out, put it after 'where'"
                  : "write '" + sign.getText().replace("=", "") + "='");
    };
  }
}
