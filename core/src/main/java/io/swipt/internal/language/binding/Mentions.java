package io.swipt.internal.language.binding;

import io.swipt.internal.syntax.Argument;
import io.swipt.internal.syntax.Binding;
import io.swipt.internal.syntax.Expression;
import io.swipt.internal.syntax.Statement;
import io.swipt.internal.syntax.StrategyExpression;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The names that parts of a tree mention, which include all that their values depend on. */
public final class Mentions {
  private final Set<String> names = new HashSet<>();
  private final List<Expression> parts = new ArrayList<>();

  /** Returns every expression that was added, and each of its parts. */
  public List<Expression> parts() {
    return parts;
  }

  public boolean has(String name) {
    return names.contains(name);
  }

  public boolean hasAny(Set<String> others) {
    return names.stream().anyMatch(others::contains);
  }

  /** Adds a let, or a statement of a model or a problem. */
  public Mentions add(Statement statement) {
    if (statement instanceof Statement.Let let) {
      return addBindings(let.indices()).add(let.value());
    } else if (statement instanceof Statement.Setting setting) {
      return add(setting.value());
    } else if (statement instanceof Statement.Reported report) {
      return add(report.definition());
    } else if (statement instanceof Statement.Require require) {
      return addBindings(require.bindings()).add(require.left()).add(require.right());
    } else if (statement instanceof Statement.RequireSemidefinite require) {
      return addBindings(require.bindings()).add(require.matrix());
    } else if (statement instanceof Statement.Answer answer) {
      return addArguments(answer.arguments());
    } else if (statement instanceof Statement.Variable variable) {
      Expression bounds = variable.order() == null ? variable.bounds() : variable.order();
      return bounds == null
          ? addBindings(variable.indices())
          : addBindings(variable.indices()).add(bounds);
    }
    return statement instanceof Statement.Objective goal ? add(goal.value()) : this;
  }

  public Mentions addArguments(List<Argument> arguments) {
    for (Argument argument : arguments) {
      add(argument.value());
    }
    return this;
  }

  public Mentions add(StrategyExpression strategy) {
    if (strategy instanceof StrategyExpression.On on) {
      return add(on.strategy()).addArguments(on.arguments());
    } else if (strategy instanceof StrategyExpression.Giving giving) {
      return add(giving.strategy()).addArguments(giving.values());
    } else if (strategy instanceof StrategyExpression.Then then) {
      return add(then.first()).add(then.second());
    } else if (strategy instanceof StrategyExpression.Else fallback) {
      return add(fallback.first()).add(fallback.second());
    }
    return addArguments(((StrategyExpression.Named) strategy).arguments());
  }

  public Mentions add(Expression expression) {
    parts.add(expression);
    if (expression instanceof Expression.Reference reference) {
      names.add(reference.name());
    } else if (expression instanceof Expression.Binary binary) {
      add(binary.left()).add(binary.right());
    } else if (expression instanceof Expression.MatrixProduct product) {
      add(product.left()).add(product.right());
    } else if (expression instanceof Expression.Negation negation) {
      add(negation.operand());
    } else if (expression instanceof Expression.WithUnit quantity) {
      add(quantity.value());
    } else if (expression instanceof Expression.Call call) {
      addArguments(call.arguments());
    } else if (expression instanceof Expression.ListOf list) {
      addAll(list.elements());
    } else if (expression instanceof Expression.Index index) {
      add(index.target()).addAll(index.indices());
    } else if (expression instanceof Expression.Aggregate aggregate) {
      addBindings(aggregate.bindings()).add(aggregate.body());
    } else if (expression instanceof Expression.Range range) {
      add(range.from()).add(range.to());
      if (range.step() != null) {
        add(range.step());
      }
    }
    return this;
  }

  private void addAll(List<Expression> expressions) {
    for (Expression expression : expressions) {
      add(expression);
    }
  }

  private Mentions addBindings(List<Binding> bindings) {
    for (Binding binding : bindings) {
      add(binding.values());
      binding.filter().forEach(comparison -> add(comparison.left()).add(comparison.right()));
    }
    return this;
  }
}
