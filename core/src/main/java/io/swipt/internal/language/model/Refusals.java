package io.swipt.internal.language.model;

import io.swipt.internal.engine.formula.Refusal;
import io.swipt.internal.engine.method.ModelPlan;
import io.swipt.internal.language.binding.Report;
import io.swipt.internal.language.evaluation.Written;
import io.swipt.internal.syntax.Diagnostic;
import io.swipt.internal.syntax.Span;
import java.util.List;

/** Puts the engine's refusals at their places in the source. */
public final class Refusals {
  private Refusals() {}

  /** Reports why a strategy does not suit a model. */
  public static void check(ModelPlan plan, StatedModel model, Span whole, Report report) {
    try {
      report.check(whole, () -> plan.check(model));
    } catch (Refusal refusal) {
      diagnostics(refusal, whole).forEach(report::add);
    }
  }

  public static List<Diagnostic> diagnostics(Refusal refusal, Span whole) {
    return refusal.reasons().stream()
        .map(
            reason ->
                Diagnostic.error(
                    Written.spanOf(reason.origin(), whole), reason.message(), reason.hint()))
        .toList();
  }
}
