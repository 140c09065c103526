package io.swipt.internal.syntax;

import io.swipt.internal.syntax.Expression.Operator;
import io.swipt.internal.syntax.generated.SwiptParser;
import io.swipt.internal.syntax.generated.SwiptParser.*;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Turns ANTLR's trees of expressions and strategies into ours, no deeper than the limit. */
final class ExpressionBuilder {
  private final Tokens tokens;
  private int depth;

  ExpressionBuilder(Tokens tokens) {
    this.tokens = tokens;
  }

  Expression expression(ExpressionContext context) {
    Expression expression = build(context, descend(context));
    depth--;
    return expression;
  }

  StrategyExpression strategy(StrategyContext context) {
    StrategyExpression strategy = build(context, descend(context));
    depth--;
    return strategy;
  }

  List<Expression> expressions(List<ExpressionContext> contexts) {
    Expression[] built = new Expression[contexts.size()];
    for (int i = 0; i < built.length; i++) {
      built[i] = expression(contexts.get(i));
    }
    return List.of(built);
  }

  List<StrategyExpression> strategies(List<StrategyContext> contexts) {
    return contexts.stream().map(this::strategy).toList();
  }

  List<Argument> arguments(@Nullable ArgumentsContext context) {
    return context == null ? List.of() : arguments(context.argument());
  }

  List<Argument> arguments(List<ArgumentContext> contexts) {
    Argument[] built = new Argument[contexts.size()];
    for (int i = 0; i < built.length; i++) {
      ArgumentContext argument = contexts.get(i);
      Name name = argument.name() == null ? null : name(argument.start);
      built[i] = new Argument(name, expression(argument.expression()));
    }
    return List.of(built);
  }

  List<Binding> indices(@Nullable IndicesContext context) {
    return context == null ? List.of() : bindings(context.bindings());
  }

  List<Binding> bindings(@Nullable BindingsContext context) {
    return context == null ? List.of() : context.filtered().stream().map(this::filtered).toList();
  }

  private Binding filtered(SwiptParser.FilteredContext context) {
    List<Comparison> filter = new ArrayList<>();
    for (SwiptParser.ConditionContext condition : context.condition()) {
      List<Expression> sides = expressions(condition.expression());
      for (int i = 1; i < sides.size(); i++) {
        filter.add(
            new Comparison(sides.get(i - 1), sign(condition.relation(i - 1).start), sides.get(i)));
      }
    }
    Binding plain = binding(context.binding());
    return new Binding(plain.name(), plain.values(), List.copyOf(filter));
  }

  private Comparison.Sign sign(Token token) {
    return switch (token.getType()) {
      case SwiptParser.AT_LEAST -> Comparison.Sign.AT_LEAST;
      case SwiptParser.AT_MOST -> Comparison.Sign.AT_MOST;
      case SwiptParser.EQUALS, SwiptParser.DOUBLE_EQUALS -> Comparison.Sign.EQUAL;
      case SwiptParser.UNEQUAL -> Comparison.Sign.UNEQUAL;
      case SwiptParser.STRICT ->
          token.getText().equals("<") ? Comparison.Sign.BELOW : Comparison.Sign.ABOVE;
      default ->
          throw new DiagnosticException(
              tokens.span(token),
              "a comparison cannot use '" + token.getText() + "'",
              "write '" + token.getText().replace("=", "") + "='");
    };
  }

  Binding binding(BindingContext context) {
    return new Binding(name(context.start), expression(context.expression()), List.of());
  }

  Name name(Token token) {
    return new Name(word(token), tokens.span(token));
  }

  Expression.Text text(Token token) {
    String quoted = tokens.span(token).text();
    return new Expression.Text(quoted.substring(1, quoted.length() - 1), tokens.span(token));
  }

  private Span descend(ParserRuleContext context) {
    Span span = tokens.span(context);
    if (++depth > Limits.NESTING) {
      throw PieceParser.tooDeep(span);
    }
    return span;
  }

  private Expression build(ExpressionContext context, Span span) {
    if (context instanceof LiteralContext literal) {
      return literal.STRING() != null ? text(literal.value) : numeral(literal.value, span);
    } else if (context instanceof NameOrCallContext call) {
      return call.arguments() == null
          ? new Expression.Reference(word(call.start), span)
          : new Expression.Call(name(call.start), arguments(call.arguments()), span);
    } else if (context instanceof BinaryContext product && product.AT() != null) {
      return new Expression.MatrixProduct(
          expression(product.expression(0)), expression(product.expression(1)), span);
    } else if (context instanceof BinaryContext binary) {
      return new Expression.Binary(
          operator(binary.operator),
          expression(binary.expression(0)),
          expression(binary.expression(1)),
          span);
    } else if (context instanceof ListContext list) {
      for (ExpressionContext element : list.expression()) {
        refuseMissingComma(element);
      }
      return new Expression.ListOf(expressions(list.expression()), span);
    } else if (context instanceof SignedContext signed) {
      Expression operand = expression(signed.expression());
      return signed.MINUS() == null ? operand : new Expression.Negation(operand, span);
    } else if (context instanceof WithUnitContext quantity) {
      return new Expression.WithUnit(expression(quantity.expression()), name(quantity.stop), span);
    } else if (context instanceof GroupedContext grouped) {
      return expression(grouped.expression());
    } else if (context instanceof AggregateContext sum) {
      return new Expression.Aggregate(
          name(sum.start), bindings(sum.bindings()), expression(sum.expression()), span);
    } else if (context instanceof IndexContext index) {
      List<Expression> parts = expressions(index.expression());
      return new Expression.Index(parts.get(0), List.copyOf(parts.subList(1, parts.size())), span);
    }
    List<Expression> parts = expressions(context.getRuleContexts(ExpressionContext.class));
    return new Expression.Range(
        parts.get(0), parts.get(1), parts.size() > 2 ? parts.get(2) : null, span);
  }

  private StrategyExpression build(StrategyContext context, Span span) {
    if (context instanceof NamedStrategyContext named) {
      return new StrategyExpression.Named(name(named.start), arguments(named.arguments()), span);
    } else if (context instanceof SwiptParser.QualifiedStrategyContext qualified) {
      StrategyExpression inner = strategy(qualified.strategy());
      List<Argument> arguments = arguments(qualified.arguments());
      return qualified.ON() == null
          ? new StrategyExpression.Giving(inner, qualified.FIXING() != null, arguments, span)
          : new StrategyExpression.On(inner, name(qualified.name().start), arguments, span);
    } else if (context instanceof ThenStrategyContext then) {
      return new StrategyExpression.Then(
          strategy(then.strategy(0)), strategy(then.strategy(1)), span);
    } else if (context instanceof ElseStrategyContext fallback) {
      return new StrategyExpression.Else(
          strategy(fallback.strategy(0)), strategy(fallback.strategy(1)), span);
    }
    return strategy(((GroupedStrategyContext) context).strategy());
  }

  /** MATLAB reads [1 -2] and [[1] [2]] as two elements, which here would silently be one. */
  private void refuseMissingComma(ExpressionContext element) {
    ExpressionContext part = element;
    while (part instanceof BinaryContext || part instanceof IndexContext) {
      ExpressionContext left = part.getRuleContext(ExpressionContext.class, 0);
      Token next = part.getRuleContext(ExpressionContext.class, 1).start;
      Token joint =
          part instanceof IndexContext index
              ? index.OPEN_BRACKET().getSymbol()
              : ((BinaryContext) part).operator;
      boolean startsElement =
          switch (joint.getType()) {
            case SwiptParser.PLUS, SwiptParser.MINUS -> touches(joint, next);
            case SwiptParser.OPEN_BRACKET -> true;
            default -> false;
          };
      if (startsElement && !touches(left.stop, joint)) {
        throw new DiagnosticException(
            tokens.span(joint),
            "this looks like the start of another element",
            "put a comma before it, or remove the space if it continues this one");
      }
      part = left;
    }
  }

  private static boolean touches(Token first, Token second) {
    return first.getStopIndex() + 1 == second.getStartIndex();
  }

  private Expression numeral(Token token, Span span) {
    boolean imaginary = token.getType() == SwiptParser.IMAGINARY;
    String digits = word(token).replace('\u2212', '-').replace('\u2013', '-');
    double value = Double.parseDouble(digits.substring(0, digits.length() - (imaginary ? 1 : 0)));
    if (Double.isInfinite(value)) {
      throw new DiagnosticException(span, "this number is too large", "write inf for no limit");
    }
    return new Expression.Numeral(value, imaginary, span);
  }

  private String word(Token token) {
    Span span = tokens.span(token);
    if (span.end() - span.start() > Limits.WORD_LENGTH) {
      throw new DiagnosticException(
          span, "a name or a number can have at most " + Limits.WORD_LENGTH + " characters");
    }
    return span.text();
  }

  private static Operator operator(Token token) {
    return switch (token.getType()) {
      case SwiptParser.PLUS -> Operator.ADD;
      case SwiptParser.MINUS -> Operator.SUBTRACT;
      case SwiptParser.TIMES -> Operator.MULTIPLY;
      case SwiptParser.SLASH -> Operator.DIVIDE;
      default -> Operator.POWER;
    };
  }
}
