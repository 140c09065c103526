package io.swipt.model;

import io.swipt.internal.text.Numbers;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a model for people to read. */
final class ModelText {
  private static final int DIGITS = 6;
  private static final int WIDTH = 100;

  private ModelText() {}

  static String of(Model model) {
    StringBuilder text = new StringBuilder(wrapped("minimize " + model.objective()));
    text.append("subject to\n");
    for (Constraint constraint : model.constraints()) {
      text.append(wrapped("  " + constraint.name() + ": " + of(constraint)));
    }
    text.append("variables\n");
    for (Variable variable : model.variables()) {
      text.append("  ").append(variable.name()).append(domain(variable)).append('\n');
    }
    return text.toString();
  }

  static String of(Affine expression) {
    StringBuilder text = new StringBuilder();
    if (expression.constant() != 0 || expression.terms().isEmpty()) {
      text.append(number(expression.constant()));
    }
    for (Affine.Term term : expression.terms()) {
      if (term.coefficient() < 0) {
        text.append(text.isEmpty() ? "-" : " - ");
      } else if (!text.isEmpty()) {
        text.append(" + ");
      }
      String size = number(Math.abs(term.coefficient()));
      text.append(size.equals("1") ? "" : size + " ").append(term.variable().name());
    }
    return text.toString();
  }

  private static String of(Constraint constraint) {
    return switch (constraint.kind()) {
      case LINEAR -> of((Constraint.Linear) constraint);
      case PRODUCT -> of((Constraint.Product) constraint);
      case LOG_SUM -> of((Constraint.LogSum) constraint);
      case GEOMETRIC_MEAN -> of((Constraint.GeometricMean) constraint);
      case ROTATED_CONE -> of((Constraint.RotatedCone) constraint);
      case SECOND_ORDER_CONE -> of((Constraint.SecondOrderCone) constraint);
      case EXPONENTIAL_CONE -> of((Constraint.ExponentialCone) constraint);
      case POWER_CONE -> of((Constraint.PowerCone) constraint);
      case SEMIDEFINITE_CONE -> of((Constraint.SemidefiniteCone) constraint);
    };
  }

  private static String of(Constraint.Product product) {
    return product.result().name()
        + " = "
        + product.binary().name()
        + " * "
        + grouped(product.factor());
  }

  private static String of(Constraint.LogSum sum) {
    String over = sum.denominator().equals(Affine.of(1)) ? "" : " / " + grouped(sum.denominator());
    List<String> logarithms =
        sum.numerators().stream().map(top -> "log2(1 + " + grouped(top) + over + ")").toList();
    String left = logarithms.isEmpty() ? "0" : String.join(" + ", logarithms);
    return left + " >= " + number(sum.bits());
  }

  private static String of(Constraint.GeometricMean mean) {
    return call("geomean", mean.factors()) + " >= " + mean.atLeast();
  }

  private static String of(Constraint.RotatedCone cone) {
    return power(cone.root(), 2) + " <= " + grouped(cone.first()) + " * " + grouped(cone.second());
  }

  private static String of(Constraint.SecondOrderCone cone) {
    return call("norm", cone.entries()) + " <= " + cone.radius();
  }

  private static String of(Constraint.ExponentialCone cone) {
    String scale = grouped(cone.scale());
    String left =
        cone.scale().equals(Affine.of(1))
            ? "exp(" + cone.exponent() + ")"
            : scale + " * exp(" + grouped(cone.exponent()) + " / " + scale + ")";
    return left + " <= " + cone.limit();
  }

  private static String of(Constraint.PowerCone cone) {
    String mean =
        power(cone.first(), cone.weight()) + " * " + power(cone.second(), 1 - cone.weight());
    return "abs(" + cone.root() + ") <= " + mean;
  }

  private static String of(Constraint.SemidefiniteCone cone) {
    return call(cone.complex() ? "hermitian_psd" : "symmetric_psd", cone.sides());
  }

  private static String of(Constraint.Linear row) {
    if (row.lower() == row.upper()) {
      return row.expression() + " = " + number(row.lower());
    }
    if (row.upper() == Double.POSITIVE_INFINITY) {
      return row.expression() + " >= " + number(row.lower());
    }
    String from = row.lower() == Double.NEGATIVE_INFINITY ? "" : number(row.lower()) + " <= ";
    return from + row.expression() + " <= " + number(row.upper());
  }

  private static String call(String function, List<Affine> arguments) {
    return arguments.stream()
        .map(ModelText::of)
        .collect(Collectors.joining(", ", function + "(", ")"));
  }

  private static String power(Affine base, double exponent) {
    return grouped(base) + "^" + number(exponent);
  }

  private static String domain(Variable variable) {
    if (variable.integer() && variable.lower() == 0 && variable.upper() == 1) {
      return " binary";
    }
    String range = " in " + number(variable.lower()) + ".." + number(variable.upper());
    return variable.integer() ? " integer" + range : range;
  }

  private static String grouped(Affine expression) {
    String text = of(expression);
    return text.contains(" ") || text.startsWith("-") ? "(" + text + ")" : text;
  }

  private static String number(double value) {
    return Numbers.rounded(value, DIGITS);
  }

  /** Breaks a long line before a sign outside brackets, or after a comma. */
  private static String wrapped(String line) {
    StringBuilder text = new StringBuilder();
    int start = 0;
    int lastBreak = 0;
    int depth = 0;
    for (int i = 0; i < line.length(); i++) {
      depth += line.charAt(i) == '(' ? 1 : line.charAt(i) == ')' ? -1 : 0;
      boolean sign = depth == 0 && (line.startsWith(" + ", i) || line.startsWith(" - ", i));
      if (sign || line.startsWith(", ", i - 1)) {
        lastBreak = i;
      }
      if (i - start >= WIDTH - 5 && lastBreak > start) {
        text.append(line, start, lastBreak).append("\n     ");
        start = lastBreak;
      }
    }
    return text.append(line, start, line.length()).append('\n').toString();
  }
}
