package io.swipt.internal.engine.formula;

import io.swipt.internal.text.Numbers;

/** Writes a formula for people to read. Shared parts can make the text huge, so it is cut short. */
final class FormulaText {
  private static final int LONGEST = 2000;

  private final StringBuilder text = new StringBuilder();

  private FormulaText() {}

  static String of(Formula formula) {
    FormulaText writer = new FormulaText();
    writer.write(formula);
    return writer.isFull() ? writer.text.substring(0, LONGEST) + " ..." : writer.text.toString();
  }

  private boolean isFull() {
    return text.length() > LONGEST;
  }

  private void write(Formula formula) {
    switch (formula.kind()) {
      case CONSTANT -> text.append(number(formula.constant()));
      case VARIABLE -> text.append(formula.variable().name());
      case SUM -> sum(formula);
      case PRODUCT -> product(formula);
      case CALL -> call(formula);
    }
  }

  private void sum(Formula sum) {
    boolean started = sum.constant() != 0;
    text.append(started ? number(sum.constant()) : "");
    for (int i = 0; i < sum.size() && !isFull(); i++) {
      String size = number(Math.abs(sum.weight(i)));
      text.append(sum.weight(i) < 0 ? (started ? " - " : "-") : (started ? " + " : ""));
      text.append(size.equals("1") ? "" : size + " * ");
      write(sum.operand(i), sum.operand(i).is(Formula.Kind.SUM) && sum.weight(i) != 1);
      started = true;
    }
  }

  private void product(Formula product) {
    boolean started = false;
    for (int sign : new int[] {1, -1}) {
      for (int i = 0; i < product.size() && !isFull(); i++) {
        double exponent = sign * product.exponent(i);
        if (exponent > 0) {
          text.append(sign > 0 ? (started ? " * " : "") : (started ? " / " : "1 / "));
          Formula factor = product.operand(i);
          boolean loose = sign < 0 || exponent != 1;
          write(factor, factor.is(Formula.Kind.SUM) || (loose && factor.is(Formula.Kind.PRODUCT)));
          text.append(exponent == 1 ? "" : "^" + number(exponent));
          started = true;
        }
      }
    }
  }

  private void call(Formula call) {
    String own = call.atom().text();
    if (own != null) {
      text.append(own);
      return;
    }
    text.append(call.isGate() ? "(1 - " : call.atom().name() + "(");
    for (int i = 0; i < call.size() && !isFull(); i++) {
      text.append(i == 0 ? "" : ", ");
      write(call.operand(i));
    }
    text.append(')');
  }

  private void write(Formula formula, boolean grouped) {
    text.append(grouped ? "(" : "");
    write(formula);
    text.append(grouped ? ")" : "");
  }

  private static String number(double value) {
    return Numbers.rounded(value, 6);
  }
}
