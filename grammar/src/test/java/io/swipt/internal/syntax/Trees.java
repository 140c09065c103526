package io.swipt.internal.syntax;

import java.util.List;
import java.util.stream.Collectors;

/** Prints trees with every grouping shown. */
final class Trees {
  private Trees() {}

  static String show(Expression expression) {
    if (expression instanceof Expression.Binary binary) {
      char sign = "+-*/^".charAt(List.of(Expression.Operator.values()).indexOf(binary.operator()));
      return "(" + show(binary.left()) + " " + sign + " " + show(binary.right()) + ")";
    } else if (expression instanceof Expression.MatrixProduct product) {
      return "(" + show(product.left()) + " @ " + show(product.right()) + ")";
    } else if (expression instanceof Expression.Negation negation) {
      return "(-" + show(negation.operand()) + ")";
    } else if (expression instanceof Expression.WithUnit quantity) {
      return "(" + show(quantity.value()) + " " + quantity.unit().text() + ")";
    } else if (expression instanceof Expression.Aggregate sum) {
      return "{" + sum.function().text() + " " + show(sum.body()) + "}";
    } else if (expression instanceof Expression.Range range) {
      String step = range.step() == null ? "" : " step " + show(range.step());
      return "(" + show(range.from()) + ".." + show(range.to()) + step + ")";
    } else if (expression instanceof Expression.ListOf list) {
      return list.elements().stream().map(Trees::show).collect(Collectors.joining(", ", "[", "]"));
    }
    return expression.span().text();
  }

  static String show(StrategyExpression strategy) {
    if (strategy instanceof StrategyExpression.Then then) {
      return "(" + show(then.first()) + " then " + show(then.second()) + ")";
    } else if (strategy instanceof StrategyExpression.Else fallback) {
      return "(" + show(fallback.first()) + " else " + show(fallback.second()) + ")";
    } else if (strategy instanceof StrategyExpression.On on) {
      return "(" + show(on.strategy()) + " on " + on.backend().text() + ")";
    }
    return strategy.span().text();
  }
}
