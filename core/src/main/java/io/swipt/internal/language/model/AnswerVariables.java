package io.swipt.internal.language.model;

import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.Factor;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Normalizer;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.Ranges;
import io.swipt.internal.engine.formula.Requirement;
import io.swipt.internal.engine.formula.Scaled;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.language.evaluation.Located;
import io.swipt.internal.language.evaluation.Scope;
import io.swipt.internal.language.evaluation.Symbols;
import io.swipt.internal.language.evaluation.Value;
import io.swipt.internal.language.evaluation.Written;
import io.swipt.internal.link.formulation.SmoothFormulation;
import io.swipt.internal.syntax.Argument;
import io.swipt.internal.syntax.Diagnostic;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Expression;
import io.swipt.internal.syntax.Name;
import io.swipt.internal.syntax.Span;
import io.swipt.internal.syntax.Statement;
import io.swipt.internal.text.Spelling;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import io.swipt.spi.Formulation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The variables that an {@code answer} statement names as the powers and the roles. */
final class AnswerVariables {
  private static final String POWER = "power";
  private static final String INFORMATION = "information";
  private static final String HINT = "write answer power = p, information = info";

  private final BlockCompiler compiled;
  private final Set<Variable> taken = new HashSet<>();
  private final List<Variable> power = new ArrayList<>();
  private final List<Variable> information = new ArrayList<>();

  private final Algebra algebra = new Algebra(false);
  private final List<Variable> stated;
  private final Normalizer normalizer;

  AnswerVariables(Statement.Block block, BlockCompiler compiled, Scope scope, int size) {
    this.compiled = compiled;
    stated = compiled.written(Formula.of(0)).variables();
    normalizer = new Normalizer(stated, algebra);
    Statement.Answer answer = compiled.answer();
    if (answer == null) {
      throw new DiagnosticException(
          block.name().span(), "the formulation does not say where its answer is", HINT);
    }
    Map<String, Expression> parts = parts(answer);
    for (String part : List.of(POWER, INFORMATION)) {
      Expression expression = parts.get(part);
      if (expression == null) {
        throw new DiagnosticException(answer.span(), "the answer lacks '" + part + "'", HINT);
      }
      Located given = scope.evaluate(part, expression);
      if (!(given.value() instanceof Value.Items list) || list.elements().size() != size) {
        throw new DiagnosticException(
                expression.span(),
                part + " needs one value for each eigenchannel, but is " + given.value().describe(),
                "index it with [i in channels]")
            .about(
                given.value() instanceof Value.Items
                    ? Diagnostic.Topic.LENGTH
                    : Diagnostic.Topic.GENERAL);
      }
      for (Value element : list.elements()) {
        add(part, Symbols.formula(given.part(part, element)), expression.span());
      }
    }
  }

  /** Returns the sum of the powers. */
  Formula total() {
    double[] ones = new double[power.size()];
    Arrays.fill(ones, 1);
    return Formula.sum(0, ones, power.stream().map(Formula::of).toArray(Formula[]::new), null);
  }

  SmoothFormulation in(WrittenModel written) {
    return new SmoothFormulation(written, power, information);
  }

  /** Returns a model of cones with the place of the answer in it. */
  Formulation.Statement in(Model model) {
    UnaryOperator<List<Variable>> own =
        variables ->
            variables.stream().map(variable -> model.variables().get(variable.index())).toList();
    return new Formulation.Statement(model, own.apply(power), own.apply(information));
  }

  private static Map<String, Expression> parts(Statement.Answer answer) {
    Map<String, Expression> parts = new HashMap<>();
    List<String> known = List.of(POWER, INFORMATION);
    for (Argument argument : answer.arguments()) {
      Name name = argument.name();
      if (name == null) {
        throw new DiagnosticException(argument.span(), "each part of an answer needs a name", HINT);
      }
      if (!known.contains(name.text())) {
        throw new DiagnosticException(
            name.span(),
            "an answer has no '" + name.text() + "'",
            Spelling.hint(name.text(), known));
      }
      if (parts.put(name.text(), argument.value()) != null) {
        throw new DiagnosticException(name.span(), "'" + name.text() + "' is given twice");
      }
    }
    return parts;
  }

  private void add(String part, Formula written, Span span) {
    Formula value = normalizer.of(written);
    boolean isPower = part.equals(POWER);
    if (isPower && !Double.isFinite(value.constant())) {
      throw new DiagnosticException(span, "each power must be linear and finite");
    }
    if (!isPower && !isRole(value)) {
      throw new DiagnosticException(
          span, "each role must be binary", "declare var info[i in channels] binary");
    }
    List<Variable> chosen = isPower ? power : information;
    Variable variable = value.is(Formula.Kind.VARIABLE) ? value.variable() : null;
    if (variable == null || !taken.add(variable)) {
      String name = "answer." + part + "[" + (chosen.size() + 1) + "]";
      variable =
          isPower
              ? compiled.addVariable(
                  name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false)
              : compiled.addVariable(name, 0, 1, true);
      compiled.addRequirement(
          new Requirement(
              name,
              "answer",
              written,
              Requirement.Sign.EQUAL,
              Formula.of(variable),
              new Written(span)));
    }
    chosen.add(variable);
  }

  private boolean isRole(Formula value) {
    Range range = new Ranges(stated, algebra).of(value);
    return value.constant() % 1 == 0
        && Scaled.termsOf(value).stream()
            .allMatch(
                term ->
                    term.weight() % 1 == 0
                        && Factor.of(term.formula()).stream()
                            .allMatch(factor -> factor.base().isGate()))
        && range.upper() >= 0
        && range.lower() <= 1;
  }
}
