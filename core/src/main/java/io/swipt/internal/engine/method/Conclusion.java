package io.swipt.internal.engine.method;

import io.swipt.Status;
import io.swipt.StopReason;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.engine.search.Findings;
import io.swipt.internal.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a strategy has found for a model.
 *
 * @param restricted whether variables were held, so that the bound speaks only of what was left
 * @param conflict works out the requirements that make it infeasible, which takes further solves
 * @param prices works out those of the requirements, by their indices, which does too
 */
public record Conclusion(
    Findings findings,
    double gap,
    boolean restricted,
    String method,
    @Nullable String backend,
    long nanos,
    List<String> contradictions,
    Supplier<List<String>> conflict,
    Supplier<Optional<double[]>> prices) {
  /** A solver's bound is as good as its feasibility tolerances. */
  private static final double TOLERANCE = 1e-5;

  public Status status() {
    return findings.status(gap);
  }

  /** Returns whether a further step could add nothing, or should not run. */
  boolean isFinal() {
    StopReason reason = findings.stopReason();
    return (status() != Status.FEASIBLE && status() != Status.UNKNOWN)
        || reason == StopReason.TIME_LIMIT
        || reason == StopReason.INTERRUPTED;
  }

  Conclusion named(String road) {
    return new Conclusion(
        findings, gap, restricted, road, backend, nanos, contradictions, conflict, prices);
  }

  Conclusion withoutNotes() {
    return new Conclusion(
        findings.withoutNotes(),
        gap,
        restricted,
        method,
        backend,
        nanos,
        contradictions,
        conflict,
        prices);
  }

  /** Returns the same findings as those of another step, with its gap and what it holds. */
  Conclusion within(double otherGap, boolean holdsVariables) {
    return new Conclusion(
        findings,
        otherGap,
        holdsVariables,
        method,
        backend,
        nanos,
        contradictions,
        conflict,
        prices);
  }

  /** Returns the clash between this one's proof and another's solution, if there is one. */
  public Optional<String> refutedBy(
      Conclusion other, String label, String otherLabel, WrittenModel model) {
    double cost = other.findings.unbounded() ? Double.NEGATIVE_INFINITY : other.findings.cost();
    double bound = findings.bound();
    double tolerance =
        Math.max(
            Double.isFinite(cost) ? TOLERANCE * Math.abs(cost) : 0,
            Math.max(findings.negligible(), other.findings.negligible()));
    if (restricted || !(bound > cost + tolerance)) {
      return Optional.empty();
    }
    String claim =
        Double.isInfinite(bound)
            ? "model is infeasible"
            : "objective is at "
                + (model.maximize() ? "most " : "least ")
                + Numbers.rounded(model.flip(bound), 9);
    String proof =
        Double.isFinite(cost)
            ? " has a verified solution of " + Numbers.rounded(model.flip(cost), 9)
            : " has proved it unbounded";
    return Optional.of(label + " claims that the " + claim + ", but " + otherLabel + proof);
  }

  /** Adds what an earlier step found. Its solution was this step's start, so it is no better. */
  Conclusion after(Conclusion earlier, WrittenModel model) {
    List<String> clashes = new ArrayList<>(earlier.contradictions);
    clashes.addAll(contradictions);
    Optional<String> clash = earlier.refutedBy(this, earlier.method, method, model);
    clash.ifPresent(clashes::add);
    Findings own = findings;
    if (!restricted && earlier.findings.cost() < own.cost()) {
      Optional<String> refuted = refutedBy(earlier, method, earlier.method, model);
      refuted.ifPresent(clashes::add);
      own =
          own.with(
              earlier.findings.best(),
              refuted.isPresent() ? Double.NEGATIVE_INFINITY : own.bound());
    }
    double bound =
        earlier.restricted || clash.isPresent()
            ? own.bound()
            : Math.max(own.bound(), earlier.findings.bound());
    Findings both =
        new Findings(
            own.best(),
            Math.min(bound, own.cost()),
            Math.max(own.negligible(), earlier.restricted ? 0 : earlier.findings.negligible()),
            own.unbounded() || (!restricted && earlier.findings.unbounded()),
            own.stopReason(),
            earlier.findings.notes(),
            own.ranks().isEmpty() && !restricted ? earlier.findings.ranks() : own.ranks(),
            restricted ? own.history() : joined(earlier.findings.history(), own.history()));
    return new Conclusion(
        both.withNotes(own.notes()),
        bound > own.bound() ? Math.max(gap, earlier.gap) : gap,
        restricted,
        method,
        backend == null ? earlier.backend : backend,
        nanos + earlier.nanos,
        clashes,
        conflict,
        () ->
            prices
                .get()
                .or(
                    () ->
                        restricted || earlier.restricted
                            ? Optional.empty()
                            : earlier.prices.get()));
  }

  /** A later history goes on from an earlier with what is better still. */
  private static List<Double> joined(List<Double> earlier, List<Double> later) {
    double reached = earlier.isEmpty() ? Double.POSITIVE_INFINITY : earlier.get(earlier.size() - 1);
    return Stream.concat(earlier.stream(), later.stream().filter(cost -> cost < reached)).toList();
  }
}
