package io.swipt.internal.engine.formula;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Why a method cannot take a model. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** One cause, at a place if it has one. */
  public record Reason(@Nullable Origin origin, String message, @Nullable String hint) {}

  private final transient List<Reason> reasons;

  public Refusal(List<Reason> reasons) {
    super(reasons.get(0).message(), null, false, false);
    this.reasons = List.copyOf(reasons);
  }

  public Refusal(@Nullable Origin origin, String message, @Nullable String hint) {
    this(List.of(new Reason(origin, message, hint)));
  }

  public static Refusal ofCoefficientNotFinite(@Nullable Origin origin) {
    return new Refusal(
        origin,
        "this has a coefficient that is infinite or undefined",
        "check its constants, and the values at which variables are held");
  }

  public List<Reason> reasons() {
    return reasons;
  }

  /** Returns this with a way out at the end of each hint. */
  public Refusal withAdvice(String advice) {
    return new Refusal(
        reasons.stream()
            .map(
                reason ->
                    new Reason(
                        reason.origin,
                        reason.message,
                        reason.hint == null ? advice : reason.hint + "; otherwise " + advice))
            .toList());
  }
}
