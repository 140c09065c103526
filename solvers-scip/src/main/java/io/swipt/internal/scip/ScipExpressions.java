package io.swipt.internal.scip;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import io.swipt.internal.engine.formula.Formula;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Writes formulas as the expressions of one SCIP instance, and lets go of them when it is closed.
 */
final class ScipExpressions implements AutoCloseable {
  private final ScipApi api;
  private final Pointer scip;
  private final List<Pointer> variables;
  private final IdentityHashMap<Formula, Pointer> written = new IdentityHashMap<>();
  private final List<Pointer> made = new ArrayList<>();
  private final PointerByReference created = new PointerByReference();

  ScipExpressions(ScipApi api, Pointer scip, List<Pointer> variables) {
    this.api = api;
    this.scip = scip;
    this.variables = variables;
  }

  Pointer of(Formula formula) {
    Pointer known = written.get(formula);
    if (known == null) {
      Pointer[] operands = new Pointer[formula.size()];
      for (int i = 0; i < operands.length; i++) {
        operands[i] = of(formula.operand(i));
      }
      known =
          keep(
              switch (formula.kind()) {
                case CONSTANT ->
                    api.SCIPcreateExprValue(scip, created, formula.constant(), null, null);
                case VARIABLE ->
                    api.SCIPcreateExprVar(
                        scip, created, variables.get(formula.variable().index()), null, null);
                case SUM ->
                    api.SCIPcreateExprSum(
                        scip,
                        created,
                        operands.length,
                        operands,
                        IntStream.range(0, operands.length).mapToDouble(formula::weight).toArray(),
                        formula.constant(),
                        null,
                        null);
                case PRODUCT -> product(formula, operands);
                case CALL -> call(formula.atom().name(), operands[0]);
              });
      written.put(formula, known);
    }
    return known;
  }

  private int product(Formula product, Pointer[] factors) {
    for (int i = 0; i < factors.length; i++) {
      if (product.exponent(i) != 1) {
        factors[i] =
            keep(api.SCIPcreateExprPow(scip, created, factors[i], product.exponent(i), null, null));
      }
    }
    return api.SCIPcreateExprProduct(scip, created, factors.length, factors, 1, null, null);
  }

  private int call(String function, Pointer argument) {
    return switch (function) {
      case "abs" -> api.SCIPcreateExprAbs(scip, created, argument, null, null);
      case "cos" -> api.SCIPcreateExprCos(scip, created, argument, null, null);
      case "exp" -> api.SCIPcreateExprExp(scip, created, argument, null, null);
      case "ln" -> api.SCIPcreateExprLog(scip, created, argument, null, null);
      case "sin" -> api.SCIPcreateExprSin(scip, created, argument, null, null);
      default -> throw new IllegalArgumentException("SCIP has no function " + function);
    };
  }

  private Pointer keep(int code) {
    BundledSession.check(code, "make an expression");
    made.add(created.getValue());
    return created.getValue();
  }

  @Override
  public void close() {
    made.forEach(expression -> api.SCIPreleaseExpr(scip, new PointerByReference(expression)));
  }
}
