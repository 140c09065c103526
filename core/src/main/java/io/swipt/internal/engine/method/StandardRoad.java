package io.swipt.internal.engine.method;

import io.swipt.Status;
import io.swipt.StopReason;
import io.swipt.Strategy;
import io.swipt.internal.engine.formula.Refusal;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.engine.global.GlobalSearch;
import io.swipt.internal.engine.search.Candidate;
import io.swipt.internal.engine.search.Findings;
import io.swipt.internal.engine.smooth.Smoothing;
import io.swipt.internal.plugins.Registry;
import io.swipt.spi.Deadline;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What solves a model for which no strategy is named: {@code convex} or {@code sdr} where they
 * apply, {@code local} for what they leave, and a bound by {@code global} where that is cheap. Only
 * counts cap its effort, so results repeat. Thread-safe.
 */
public final class StandardRoad {
  private static final int MOST_STARTS = 20;

  /** The starts times the variables of a larger model. */
  private static final int START_BUDGET = 2000;

  /** The same where each start is a search of whole values. */
  private static final int WHOLE_START_BUDGET = 80;

  /** Beyond these even the bound of the first node is not quick. */
  private static final int MOST_BOUNDED_VARIABLES = 32;

  private static final int MOST_BOUNDED_TERMS = 500;

  /** Beyond this, a few seconds of branching barely move that bound. */
  private static final int MOST_BRANCHED_TERMS = 80;

  /** The nodes times the terms of a search for a bound. */
  private static final int NODE_BUDGET = 30_000;

  private final Registry registry;
  private final ModelStep convex;
  private final ModelStep sdr;
  private final ModelStep local;

  StandardRoad(Registry registry) {
    this.registry = registry;
    convex = new ModelStep(Strategy.method(Convex.NAME), registry);
    sdr = new ModelStep(Strategy.method(Sdr.NAME), registry);
    local = new ModelStep(Strategy.method(Local.NAME), registry);
  }

  /** Returns the first step that takes a model, or throws why the last does not. */
  ModelStep firstStep(WrittenModel model) {
    if (Road.suits(model)) {
      return convex;
    } else if (!model.freeComplexes().isEmpty() && Sdr.suits(model)) {
      return sdr;
    }
    Smoothing.forSearch(model);
    return local;
  }

  /** Returns the steps that a model is sure to take unless they prove it sooner. */
  List<ModelStep> steps(WrittenModel model) {
    ModelStep first = firstStep(model);
    return first.name().equals(Local.NAME)
        ? Stream.concat(Stream.of(first), cheapBound(model).stream()).toList()
        : List.of(first);
  }

  Conclusion run(WrittenModel model, Series series, double @Nullable [] start, Deadline deadline) {
    Conclusion proof = proof(model, series, start, deadline).orElse(null);
    if (proof != null && (proof.method().equals(Convex.NAME) || proof.isFinal())) {
      return proof;
    }
    int budget = model.hasWholeVariables() ? WHOLE_START_BUDGET : START_BUDGET;
    int starts = Math.max(1, Math.min(MOST_STARTS, budget / Math.max(1, model.variables().size())));
    ModelStep search =
        new ModelStep(Strategy.method(Local.NAME).with(Local.STARTS.name(), starts), registry);
    if (proof != null) {
      return then(proof, search, model, start, deadline);
    }
    Conclusion found = search.run(model, series, start, deadline);
    return found.findings().stopReason() != StopReason.COMPLETED
        ? found
        : cheapBound(model).map(bound -> then(found, bound, model, null, deadline)).orElse(found);
  }

  /** Returns what {@code convex} or {@code sdr} finds, if either applies. */
  Optional<Conclusion> proof(
      WrittenModel model, Series series, double @Nullable [] start, Deadline deadline) {
    return convex
        .attempt(model, series, start, deadline)
        .or(
            () ->
                model.freeComplexes().isEmpty()
                    ? Optional.empty()
                    : sdr.attempt(model, series, start, deadline));
  }

  /** Returns a solution from another, without the work that only a bound needs. */
  @Nullable Candidate improve(WrittenModel model, double[] start, Deadline deadline) {
    Conclusion proof = proof(model, Series.NONE, start, deadline).orElse(null);
    return (proof == null
            ? local.run(model, Series.NONE, start, deadline)
            : proof.isFinal() ? proof : then(proof, local, model, start, deadline))
        .findings()
        .best();
  }

  /**
   * Runs a further step, which is left out of the result if it cannot run, or breaks down after a
   * solution.
   */
  private static Conclusion then(
      Conclusion earlier,
      ModelStep step,
      WrittenModel model,
      double @Nullable [] start,
      Deadline deadline) {
    Candidate best = earlier.findings().best();
    Conclusion later =
        step.attempt(model, Series.NONE, best == null ? start : best.point(), deadline)
            .orElse(null);
    if (later == null
        || later.findings().stopReason() == StopReason.UNAVAILABLE
        || (later.findings().stopReason() == StopReason.FAILED && best != null)) {
      return earlier;
    }
    // What the earlier step said of its point does not hold of a better one.
    double cost = earlier.findings().cost();
    boolean supersedes =
        later.status() == Status.OPTIMAL
            || later.findings().cost()
                < (best == null ? cost : cost - Findings.BOUND_TOLERANCE * Math.abs(cost));
    return later
        .after(supersedes ? earlier.withoutNotes() : earlier, model)
        .named(earlier.method() + " then " + later.method());
  }

  private Optional<ModelStep> cheapBound(WrittenModel model) {
    try {
      int terms =
          model.variables().stream().filter(own -> own.lower() < own.upper()).count()
                  > MOST_BOUNDED_VARIABLES
              ? Integer.MAX_VALUE
              : GlobalSearch.of(model).terms();
      return terms > MOST_BOUNDED_TERMS
          ? Optional.empty()
          : Optional.of(
              new ModelStep(
                  Strategy.method(Global.NAME)
                      .with(
                          Global.NODES.name(),
                          terms > MOST_BRANCHED_TERMS ? 1 : NODE_BUDGET / Math.max(30, terms)),
                  registry));
    } catch (Refusal noBound) {
      return Optional.empty();
    }
  }
}
