package io.swipt.internal.language.model;

import io.swipt.ModelResult;
import io.swipt.Status;
import io.swipt.StopReason;
import io.swipt.Values;
import io.swipt.internal.engine.formula.Requirement;
import io.swipt.internal.engine.method.Conclusion;
import io.swipt.internal.engine.search.Candidate;
import io.swipt.internal.text.Numbers;
import io.swipt.internal.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The public view of what a strategy found for a model. */
public final class SolvedModel implements ModelResult {
  private final StatedModel model;
  private final Conclusion conclusion;
  private @Nullable List<String> conflict;
  private @Nullable Map<String, Values> prices;

  SolvedModel(StatedModel model, Conclusion conclusion) {
    this.model = model;
    this.conclusion = conclusion;
  }

  /** Returns the clashes within and between the results of several strategies on one model. */
  public static List<String> contradictions(List<String> labels, List<ModelResult> results) {
    List<String> clashes = new ArrayList<>();
    results.forEach(result -> clashes.addAll(result.contradictions()));
    for (int prover = 0; prover < results.size(); prover++) {
      SolvedModel own = (SolvedModel) results.get(prover);
      String label = labels.get(prover);
      IntStream.range(0, results.size())
          .mapToObj(
              finder ->
                  own.conclusion.refutedBy(
                      ((SolvedModel) results.get(finder)).conclusion,
                      label,
                      labels.get(finder),
                      own.model.written()))
          .flatMap(Optional::stream)
          .findFirst()
          .ifPresent(clashes::add);
    }
    return clashes;
  }

  /** The point of an unbounded model is part of the proof, and no answer. */
  private Optional<Candidate> solution() {
    return Optional.ofNullable(conclusion.findings().best())
        .filter(best -> status() != Status.UNBOUNDED);
  }

  @Override
  public Status status() {
    return conclusion.status();
  }

  @Override
  public StopReason stopReason() {
    return conclusion.findings().stopReason();
  }

  @Override
  public boolean maximized() {
    return model.written().maximize();
  }

  @Override
  public OptionalDouble objectiveValue() {
    return solution().stream().mapToDouble(best -> model.written().flip(best.cost())).findAny();
  }

  @Override
  public OptionalDouble bound() {
    double bound = conclusion.findings().bound();
    return Double.isFinite(bound)
        ? OptionalDouble.of(model.written().flip(bound))
        : OptionalDouble.empty();
  }

  @Override
  public Map<String, Values> variables() {
    return solution().map(best -> model.variablesAt(best.point())).orElse(Map.of());
  }

  @Override
  public Map<String, Values> reports() {
    return solution().map(best -> model.reportsAt(best.point())).orElse(Map.of());
  }

  @Override
  public synchronized List<String> conflict() {
    if (conflict == null) {
      conflict = status() == Status.INFEASIBLE ? conclusion.conflict().get() : List.of();
    }
    return conflict;
  }

  @Override
  public synchronized Map<String, Values> prices() {
    if (prices == null) {
      List<Requirement> requirements = model.written().requirements();
      prices =
          status() == Status.OPTIMAL && requirements.stream().anyMatch(Requirement::isLabelled)
              ? conclusion
                  .prices()
                  .get()
                  .map(each -> Prices.byLabel(requirements, each))
                  .orElse(Map.of())
              : Map.of();
    }
    return prices;
  }

  @Override
  public Map<String, Integer> ranks() {
    return conclusion.findings().ranks();
  }

  @Override
  public List<Double> history() {
    List<Double> costs =
        new ArrayList<>(solution().isEmpty() ? List.of() : conclusion.findings().history());
    double last = conclusion.findings().cost();
    // A later step without rounds of its own may have found the solution.
    if (!costs.isEmpty() && costs.get(costs.size() - 1) != last) {
      costs.removeIf(cost -> cost <= last);
      costs.add(last);
    }
    return costs.stream().map(model.written()::flip).toList();
  }

  @Override
  public String proved() {
    String beyond =
        bound().isEmpty()
            ? ""
            : "no solution is "
                + (maximized() ? "above " : "below ")
                + Numbers.rounded(bound().getAsDouble(), 6);
    double gap =
        (conclusion.findings().cost() - conclusion.findings().bound())
            / Math.abs(conclusion.findings().cost());
    return (restricted() ? "with the held values, " : "")
        + switch (status()) {
          case OPTIMAL -> "the point meets every requirement, and " + beyond;
          case FEASIBLE ->
              "the point meets every requirement, but a better one may exist"
                  + (beyond.isEmpty()
                      ? ""
                      : "; "
                          + beyond
                          + (Double.isFinite(gap)
                              ? ", a gap of " + Numbers.rounded(100 * gap, 3) + "%"
                              : ""));
          case INFEASIBLE -> "no point meets every requirement";
          case UNBOUNDED -> "there are ever better solutions, without end";
          case UNKNOWN ->
              (beyond.isEmpty() ? "nothing is proved" : beyond)
                  + ", and there may be no solution at all";
        };
  }

  @Override
  public boolean restricted() {
    return conclusion.restricted();
  }

  @Override
  public String method() {
    return conclusion.method();
  }

  @Override
  public Optional<String> backend() {
    return Optional.ofNullable(conclusion.backend());
  }

  @Override
  public double seconds() {
    return conclusion.nanos() / 1e9;
  }

  @Override
  public List<String> notes() {
    return conclusion.findings().notes();
  }

  @Override
  public List<String> contradictions() {
    return conclusion.contradictions();
  }

  @Override
  public String toString() {
    return Spelling.word(status())
        + objectiveValue().stream()
            .mapToObj(value -> ": " + Numbers.rounded(value, 9))
            .findAny()
            .orElse("")
        + (notes().isEmpty() ? "" : " " + notes());
  }
}
