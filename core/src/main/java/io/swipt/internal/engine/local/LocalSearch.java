package io.swipt.internal.engine.local;

import io.swipt.StopReason;
import io.swipt.internal.engine.formula.Evaluation;
import io.swipt.internal.engine.formula.Refusal;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.engine.search.Candidate;
import io.swipt.internal.engine.search.Findings;
import io.swipt.internal.linalg.SparseLdl;
import io.swipt.internal.linalg.TooDenseException;
import io.swipt.internal.progress.Gauge;
import io.swipt.spi.Deadline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The best point that several starts lead to. Not thread-safe. */
public final class LocalSearch {
  /** While no start has led to a solution, more are tried, up to this many. */
  private static final int STARTS_FOR_A_SOLUTION = 12;

  /** Two starts whose costs differ by less than this share have found the same optimum. */
  private static final double SAME = 1e-6;

  private final SizedModel sized;
  private final Deadline deadline;
  private final boolean hasWholeVariables;

  /** Prepares for a model, or throws a {@link Refusal}. */
  public LocalSearch(WrittenModel written, long seed, Deadline deadline) {
    this.deadline = deadline;
    try {
      sized = new SizedModel(written, seed, deadline);
    } catch (TooDenseException tooDense) {
      throw tooLarge();
    }
    hasWholeVariables =
        sized.model.variables().stream()
            .anyMatch(own -> own.integer() && own.lower() < own.upper());
  }

  private static Refusal tooLarge() {
    return new Refusal(
        null,
        "the model's second derivatives are too many to hold: over " + SparseLdl.MOST_ENTRIES,
        "use smaller index ranges");
  }

  /**
   * Runs some starts.
   *
   * @param given values for the first, with NaN where it has none. If they are a solution, the
   *     result is no worse.
   */
  public Findings run(int starts, double @Nullable [] given, Gauge gauge) {
    Candidate known = given == null ? null : sized.checked(given);
    List<Endpoint> ends = new ArrayList<>();
    try {
      while (!sized.model.isPlainlyEmpty()
          && deadline.reached().isEmpty()
          && (ends.size() < starts
              || (ends.size() < STARTS_FOR_A_SOLUTION
                  && known == null
                  && ends.stream().allMatch(end -> end.solution() == null)))) {
        ends.add(
            ends.isEmpty() && given != null
                ? from(given, known)
                : follow(
                    sized.starts.draw(ends.size() - (given == null ? 0 : 1), null),
                    ends.size() % 4 == (given == null ? 0 : 1)
                        ? SizedModel.Nearness.FAR
                        : SizedModel.Nearness.NEAR));
        Candidate found = ends.get(ends.size() - 1).solution();
        if (found != null) {
          gauge.show(found.cost(), Double.NEGATIVE_INFINITY);
        }
      }
    } catch (TooDenseException tooDense) {
      throw tooLarge();
    } catch (Workspace.Stopped atTheDeadline) {
      // What the earlier starts found still stands.
    }
    return findings(ends, known);
  }

  /**
   * Returns the solution that a point which all but meets the requirements leads to, if it leads to
   * one.
   */
  public @Nullable Candidate polish(double[] point) {
    try {
      SizedModel rest = hasWholeVariables ? sized.holding(sized.wholeValues(point)) : sized;
      return Stream.of(
              rest.checked(point),
              rest.descend(rest.full(), rest.starts.draw(0, point), SizedModel.Nearness.THERE)
                  .solution())
          .filter(Objects::nonNull)
          .min(Comparator.comparingDouble(Candidate::cost))
          .orElse(null);
    } catch (Refusal | TooDenseException | Workspace.Stopped none) {
      return null;
    }
  }

  /**
   * Returns a solution near a start, or near any other if that leads to none, without regard to its
   * cost.
   */
  public @Nullable Candidate anySolution(double @Nullable [] given) {
    Candidate found = given == null ? null : sized.checked(given);
    try {
      for (int start = 0;
          start < STARTS_FOR_A_SOLUTION
              && found == null
              && !hasWholeVariables
              && !sized.model.isPlainlyEmpty();
          start++) {
        found = sized.anySolution(sized.starts.draw(start, start == 0 ? given : null));
      }
    } catch (TooDenseException tooDense) {
      throw tooLarge();
    } catch (Workspace.Stopped atTheDeadline) {
      return null;
    }
    return found == null ? run(1, given, Gauge.NONE).best() : found;
  }

  /**
   * Follows the caller's start with a weak barrier, and with the faintest if that ends worse than
   * the start. If it ends at an optimum nearby, that is the one meant. Otherwise the start was a
   * guess, so it is also followed with a strong barrier, and then once more with the variables
   * raised that have ended at 0.
   */
  private Endpoint from(double[] given, @Nullable Candidate known) {
    double[] start = sized.starts.draw(0, given);
    Endpoint best = follow(start, SizedModel.Nearness.NEAR);
    if (known != null && isWorse(best.solutionCost(), known.cost())) {
      best = better(best, follow(start, SizedModel.Nearness.THERE));
    }
    if (best.isStationary() && sized.areClose(start, best.point())) {
      return best;
    }
    best = better(best, follow(start, SizedModel.Nearness.FAR));
    double[] revived = hasWholeVariables ? null : sized.revived(best.point(), start);
    return revived == null ? best : better(best, follow(revived, SizedModel.Nearness.FAR));
  }

  private static Endpoint better(Endpoint first, Endpoint second) {
    return isWorse(first.solutionCost(), second.solutionCost())
            || (!first.isStationary() && !isWorse(second.solutionCost(), first.solutionCost()))
        ? second
        : first;
  }

  private Endpoint follow(double[] start, SizedModel.Nearness nearness) {
    return hasWholeVariables
        ? new WholeSearch(sized, deadline).run(start, nearness)
        : sized.descend(sized.full(), start, nearness);
  }

  private static boolean isWorse(double cost, double than) {
    return cost > than + SAME * Math.abs(than);
  }

  private Findings findings(List<Endpoint> ends, @Nullable Candidate known) {
    StopReason reason = deadline.reached().orElse(StopReason.COMPLETED);
    double least =
        ends.stream().mapToDouble(Endpoint::solutionCost).min().orElse(Double.POSITIVE_INFINITY);
    double rounding =
        ends.stream()
            .filter(end -> end.solutionCost() == least)
            .map(Endpoint::solution)
            .filter(Objects::nonNull)
            .mapToDouble(
                own ->
                    1e-12 * new Evaluation(own.point()).magnitude(sized.model.normal().objective()))
            .findFirst()
            .orElse(0);
    List<Endpoint> alike =
        ends.stream()
            .filter(end -> end.solution() != null && !isWorse(end.solutionCost() - rounding, least))
            .toList();
    Endpoint best =
        alike.stream()
            .min(
                Comparator.comparing((Endpoint end) -> !end.isStationary())
                    .thenComparingDouble(Endpoint::solutionCost))
            .orElse(null);
    if (best == null && known == null) {
      return Findings.nothing(
          reason,
          sized.model.isPlainlyEmpty()
              ? "a requirement fails whatever the variables are"
              : "local found no point that meets the requirements, from " + count(ends.size()));
    }
    boolean keepsStart = known != null && (best == null || known.cost() < best.solutionCost());
    Candidate solution = keepsStart ? known : Objects.requireNonNull(best).solution();
    double cost = Objects.requireNonNull(solution).cost();
    double first = known == null ? Double.POSITIVE_INFINITY : known.cost();
    List<Double> history =
        Stream.of(
                Stream.of(first),
                best == null
                    ? Stream.<Double>empty()
                    : best.history().stream().filter(own -> own < first))
            .flatMap(own -> own)
            .filter(own -> Double.isFinite(own) && own > cost + Findings.ROUNDING * Math.abs(cost))
            .collect(Collectors.toCollection(ArrayList::new));
    history.add(cost);
    String note =
        best == null || isWorse(best.solutionCost(), cost)
            ? "local found nothing better than its start"
            : describe(best, alike.size(), ends.size());
    return new Findings(solution, Double.NEGATIVE_INFINITY, 0, false, reason, List.of(note))
        .withHistory(history);
  }

  private String describe(Endpoint best, int alike, int starts) {
    if (best.ending() == Descent.Ending.DIVERGED) {
      return "local stopped where the variables ran away with the objective still improving, so the model may be unbounded";
    } else if (!best.isStationary()) {
      return "local stopped short of a stationary point";
    }
    return "local reached this stationary point"
        + (hasWholeVariables ? ", with its whole values held," : "")
        + " from "
        + (starts == 1 ? "" : alike + " of ")
        + count(starts);
  }

  private static String count(int starts) {
    return starts + (starts == 1 ? " start" : " starts");
  }
}
