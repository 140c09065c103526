package io.swipt.internal.link.solve;

import io.swipt.Problem;
import io.swipt.Result;
import io.swipt.Solution;
import io.swipt.Status;
import io.swipt.StopReason;
import io.swipt.internal.text.Spelling;
import io.swipt.spi.Outcome;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The public view of a finished {@link Knowledge}. */
final class SolveResult implements Result {
  private final Knowledge known;

  SolveResult(Knowledge known) {
    this.known = known;
  }

  @Override
  public Problem problem() {
    return known.problem;
  }

  @Override
  public Status status() {
    return known.status();
  }

  @Override
  public StopReason stopReason() {
    return known.stopReason;
  }

  @Override
  public Optional<Solution> solution() {
    return Optional.ofNullable(known.solution);
  }

  @Override
  public OptionalDouble objectiveValue() {
    Outcome.OwnObjective own = known.ownObjective();
    return own == null ? Result.super.objectiveValue() : OptionalDouble.of(own.value());
  }

  @Override
  public boolean hasOwnObjective() {
    return known.ownObjective() != null;
  }

  @Override
  public boolean maximized() {
    Outcome.OwnObjective own = known.ownObjective();
    return own == null ? Result.super.maximized() : own.maximized();
  }

  @Override
  public OptionalDouble bound() {
    Outcome.OwnObjective own = known.ownObjective();
    if (own != null) {
      return Double.isFinite(own.bound()) ? OptionalDouble.of(own.bound()) : OptionalDouble.empty();
    }
    return Double.isFinite(known.bound)
        ? OptionalDouble.of(Costs.flip(known.bound, known.objective))
        : OptionalDouble.empty();
  }

  @Override
  public boolean restricted() {
    return known.restricted;
  }

  @Override
  public Optional<String> backend() {
    return Optional.ofNullable(known.backend);
  }

  @Override
  public double seconds() {
    return known.nanos / 1e9;
  }

  @Override
  public List<String> notes() {
    return known.notes;
  }

  @Override
  public List<String> contradictions() {
    return known.contradictions;
  }

  @Override
  public String toString() {
    return Spelling.word(status())
        + (known.solution == null ? "" : ": " + known.solution)
        + (known.notes.isEmpty() ? "" : " " + known.notes);
  }
}
