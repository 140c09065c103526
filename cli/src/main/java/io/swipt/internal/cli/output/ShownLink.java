package io.swipt.internal.cli.output;

import io.swipt.Problem;
import io.swipt.Reach;
import io.swipt.Receiver;
import io.swipt.Result;
import io.swipt.Solution;
import io.swipt.Status;
import io.swipt.StopReason;
import io.swipt.internal.arrays.ResultArrays;
import io.swipt.internal.arrays.Saved;
import io.swipt.internal.language.problem.Link;
import io.swipt.internal.language.solve.ProblemSolve;
import io.swipt.internal.link.solve.Shortfall;
import io.swipt.internal.text.Spelling;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The result of a problem. */
final class ShownLink extends ShownResult {
  private final Link link;
  private final Result result;
  private final @Nullable Solution solution;
  private final Map<Problem, Reach> shortfalls;

  /** The strategies of a solve share the shortfall, since it takes further solves. */
  ShownLink(ProblemSolve solve, String label, Result result, Map<Problem, Reach> shortfalls) {
    super(solve, label);
    link = solve.link();
    this.result = result;
    solution = result.solution().orElse(null);
    this.shortfalls = shortfalls;
  }

  @Override
  Status status() {
    return result.status();
  }

  @Override
  StopReason stopReason() {
    return result.stopReason();
  }

  @Override
  List<String> notes() {
    return result.notes();
  }

  @Override
  double seconds() {
    return result.seconds();
  }

  @Override
  Optional<String> backend() {
    return result.backend();
  }

  @Override
  boolean restricted() {
    return result.restricted();
  }

  @Override
  String restriction() {
    return "under the strategy's own constraints";
  }

  @Override
  Map<String, @Nullable Object> figures() {
    Map<String, @Nullable Object> figures = new LinkedHashMap<>();
    figures.put("total_power", solution == null ? null : solution.totalPower());
    figures.put("bound", finite(result.bound()));
    figures.put("rate", solution == null ? null : solution.rate());
    figures.put("harvest", solution == null ? null : solution.harvest());
    return figures;
  }

  @Override
  Map<String, @Nullable Object> description() {
    Receiver receiver = result.problem().receiver();
    Double share = solution == null ? null : finite(solution.share());
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put(
        "objective",
        result.hasOwnObjective()
            ? ShownModel.sense(result.maximized())
            : Spelling.word(result.problem().objective()));
    fields.put("receiver", Spelling.word(receiver));
    fields.put("rho", receiver == Receiver.POWER_SPLITTING ? share : null);
    fields.put("tau", receiver == Receiver.TIME_SWITCHING ? share : null);
    fields.put("power_unit", link.inWatts() ? "W" : null);
    fields.put("bandwidth", finite(link.bandwidth()));
    fields.put("objective_value", finite(result.objectiveValue()));
    return fields;
  }

  @Override
  Map<String, @Nullable Object> details() {
    Map<String, @Nullable Object> details = new LinkedHashMap<>();
    details.put(
        "channels",
        solution == null
            ? List.of()
            : solution.channels().stream().map(ShownLink::members).toList());
    details.put("shortfall", shortfall().map(ShownLink::members).orElse(null));
    return details;
  }

  private static Map<String, Object> members(Solution.Eigenchannel channel) {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("eigenvalue", channel.eigenvalue());
    members.put("role", Spelling.word(channel.role()));
    members.put("power", channel.power());
    channel.energyPhasePower().ifPresent(power -> members.put("energy_phase_power", power));
    return members;
  }

  private static Map<String, @Nullable Object> members(Reach reach) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    members.put("cause", reach.cause());
    members.put("most_rate", finite(reach.mostRate()));
    members.put("most_harvest", finite(reach.mostHarvest()));
    return members;
  }

  /** The roles are I, E or S for each eigenchannel, as {@code waterfill} takes them. */
  @Override
  Map<String, @Nullable Object> cells() {
    Map<String, @Nullable Object> cells = new HashMap<>();
    cells.put(
        "roles",
        solution == null
            ? null
            : solution.channels().stream()
                .map(channel -> channel.role().name().substring(0, 1))
                .collect(Collectors.joining()));
    return cells;
  }

  @Override
  void summarise(Table summary) {
    Optional<Reach> shortfall = shortfall();
    LinkText.summarise(result, shortfall, new Quantities(link), summary);
    for (String note : result.notes()) {
      if (shortfall.isEmpty() || !note.equals(shortfall.get().cause())) {
        summary.add("note", note);
      }
    }
  }

  @Override
  public Map<String, Saved> linkArrays() {
    return ResultArrays.withoutFigures(result);
  }

  @Override
  Map<String, Saved> arrays() {
    return ResultArrays.of(result);
  }

  @Override
  List<String> tables() {
    return solution == null
        ? List.of()
        : List.of(LinkText.channels(result.problem(), solution, new Quantities(link)));
  }

  /** Returns why the link is infeasible, if the result says that it is. */
  private Optional<Reach> shortfall() {
    if (result.status() != Status.INFEASIBLE || result.restricted()) {
      return Optional.empty();
    }
    // Searches that were cut short explain nothing.
    return Optional.ofNullable(
        shortfalls.computeIfAbsent(
            result.problem(),
            problem ->
                Optional.of(Shortfall.of(problem))
                    .filter(found -> !Thread.currentThread().isInterrupted())
                    .orElse(null)));
  }
}
