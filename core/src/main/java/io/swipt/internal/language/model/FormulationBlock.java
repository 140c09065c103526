package io.swipt.internal.language.model;

import io.swipt.InvalidInputException;
import io.swipt.internal.engine.cone.SemidefiniteGeometry;
import io.swipt.internal.engine.convexity.ConvexForm;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Refusal;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.engine.method.Convex;
import io.swipt.internal.engine.reformulation.NeededBounds;
import io.swipt.internal.engine.smooth.Smoothing;
import io.swipt.internal.language.evaluation.Scope;
import io.swipt.internal.language.evaluation.Written;
import io.swipt.internal.link.formulation.Formulations;
import io.swipt.internal.link.formulation.LinkModel;
import io.swipt.internal.link.formulation.RateSteps;
import io.swipt.internal.link.formulation.SmoothFormulation;
import io.swipt.internal.syntax.Diagnostic;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Span;
import io.swipt.internal.syntax.Statement;
import io.swipt.model.Constraint;
import io.swipt.spi.Formulation;
import io.swipt.spi.Instance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One {@code formulation} block turned into a model for one instance, or else into its errors. */
final class FormulationBlock {
  private final Statement.Block block;
  private final Instance instance;
  private final List<Diagnostic> errors = new ArrayList<>();
  private @Nullable AnswerVariables answer;
  private @Nullable LinkModel model;

  private @Nullable SmoothFormulation smooth;

  /** Compiles a block for a method for models. */
  FormulationBlock(Statement.Block block, Scope outer, Instance instance, String method) {
    this.block = block;
    this.instance = instance;
    Scope scope = Predefined.scope(outer, instance).inFormulation();
    BlockCompiler compiled = new BlockCompiler(block, scope);
    compiled.attempt(() -> answer = new AnswerVariables(block, compiled, scope, instance.size()));
    errors.addAll(compiled.errors());
    if (Objects.requireNonNull(scope.budget()).isSpent()) {
      return;
    }
    try {
      WrittenModel written = compiled.written(answer == null ? Formula.of(0) : answer.total());
      if (method.equals(Convex.NAME)) {
        recognise(written);
      } else if (answer != null && errors.isEmpty()) {
        Smoothing.forSearch(written);
        smooth = answer.in(written);
      }
    } catch (Refusal refusal) {
      errors.addAll(Refusals.diagnostics(refusal, block.name().span()));
    }
  }

  /** Returns the errors, in the order of the text. */
  List<Diagnostic> errors() {
    return errors.stream().sorted(Comparator.comparingInt(error -> error.span().start())).toList();
  }

  /** Returns the model, or throws the first error. */
  LinkModel model() {
    if (model == null || !errors.isEmpty()) {
      throw new DiagnosticException(errors().get(0));
    }
    return model;
  }

  /** Returns it for the methods that need no convexity, or throws the first error. */
  SmoothFormulation smooth() {
    if (smooth == null) {
      throw new DiagnosticException(errors().get(0));
    }
    return smooth;
  }

  private ConvexForm convexForm(WrittenModel written) {
    try {
      return ConvexForm.of(written, ConvexForm.Use.FORMULATION);
    } catch (Refusal refusal) {
      throw refusal.withAdvice(
          "if it is not convex, use "
              + block.name().text()
              + "(method = local), or method = global to prove its optimum");
    }
  }

  private void recognise(WrittenModel written) {
    ConvexForm form = convexForm(written);
    if (SemidefiniteGeometry.isIn(form.model())) {
      throw new Refusal(
          null,
          "a formulation cannot have semidefinite matrices",
          "state the problem in a model block");
    }
    // A requirement that failed may be the one that bounds a variable.
    if (answer == null || !errors.isEmpty()) {
      return;
    }
    Map<Constraint, InvalidInputException> unbounded = unbounded(answer.in(form.model()));
    if (unbounded.keySet().stream().anyMatch(Constraint.LogSum.class::isInstance)) {
      form = ConvexForm.of(written, ConvexForm.Use.UNBOUNDED_FORMULATION);
      unbounded = unbounded(answer.in(form.model()));
    }
    Map<Span, Diagnostic> byPlace = new LinkedHashMap<>();
    for (Map.Entry<Constraint, InvalidInputException> entry : unbounded.entrySet()) {
      Span span =
          Written.spanOf(
              entry.getKey() instanceof Constraint.Product product ? form.origin(product) : null,
              block.name().span());
      byPlace.putIfAbsent(
          span,
          Diagnostic.error(
              span, entry.getValue().getMessage(), entry.getValue().hint().orElse(null)));
    }
    errors.addAll(byPlace.values());
    model = new LinkModel(answer.in(form.model()), form, RateSteps.AS_ASKED);
  }

  /** Returns the constraints that lack a bound, with why they need it. */
  private Map<Constraint, InvalidInputException> unbounded(Formulation.Statement statement) {
    Map<Constraint, InvalidInputException> unbounded = new LinkedHashMap<>();
    for (Constraint constraint : Formulations.bounded(statement, instance).constraints()) {
      try {
        NeededBounds.check(constraint);
      } catch (InvalidInputException lack) {
        unbounded.put(constraint, lack);
      }
    }
    return unbounded;
  }
}
