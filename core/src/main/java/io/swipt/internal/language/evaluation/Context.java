package io.swipt.internal.language.evaluation;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How the expressions of a scope are evaluated.
 *
 * @param budget that of the model or formulation, inside one
 * @param convertsUnits whether a unit only converts to SI, as in a model
 * @param recipient what the draws of the current statement are given to
 */
public record Context(
    Map<String, ExternalFunction> functions,
    @Nullable Budget budget,
    boolean convertsUnits,
    @Nullable Occasion occasion,
    @Nullable Recipient recipient,
    DeclaredMatrix.Register matrices) {
  Context(
      Map<String, ExternalFunction> functions,
      @Nullable Budget budget,
      boolean convertsUnits,
      @Nullable Occasion occasion) {
    this(functions, budget, convertsUnits, occasion, null, new DeclaredMatrix.Register());
  }

  Context with(@Nullable Occasion otherOccasion, @Nullable Recipient otherRecipient) {
    return new Context(functions, budget, convertsUnits, otherOccasion, otherRecipient, matrices);
  }
}
