package io.swipt.internal.cli.output;

import io.swipt.Objective;
import io.swipt.Problem;
import io.swipt.Reach;
import io.swipt.Receiver;
import io.swipt.Result;
import io.swipt.Solution;
import io.swipt.Solution.Eigenchannel;
import io.swipt.internal.text.Spelling;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;

/** A problem's result for people: the demands against what is achieved, and the eigenchannels. */
final class LinkText {
  private static final int BAR_WIDTH = 16;

  private LinkText() {}

  static void summarise(Result result, Optional<Reach> shortfall, Quantities units, Table summary) {
    if (result.hasOwnObjective()) {
      summary.add(
          "objective",
          Quantities.plain(result.objectiveValue().orElseThrow()),
          result.bound().isEmpty()
              ? ""
              : "bound " + Quantities.plain(result.bound().getAsDouble()));
    }
    if (result.solution().isPresent()) {
      achieved(result, result.solution().get(), units, summary);
    } else if (shortfall.isPresent()) {
      shortfall(result.problem(), shortfall.get(), units, summary);
    } else if (result.bound().isPresent() && Double.isFinite(result.bound().getAsDouble())) {
      summary.add("bound", bound(result, units));
    }
  }

  private static void achieved(Result result, Solution solution, Quantities units, Table table) {
    Problem problem = result.problem();
    String bound =
        result.bound().isEmpty() || result.hasOwnObjective() ? "" : "bound " + bound(result, units);
    String budget =
        Double.isInfinite(problem.powerBudget())
            ? ""
            : "budget " + units.power(problem.powerBudget());
    Objective objective = problem.objective();
    table.add(
        "total power",
        units.power(solution.totalPower()),
        both(objective == Objective.MINIMIZE_TOTAL_POWER ? bound : "", budget));
    table.add(
        "rate",
        units.rate(solution.rate()),
        beside(objective == Objective.MAXIMIZE_RATE, bound, problem.rateDemand(), units::rate));
    table.add(
        "harvest",
        units.power(solution.harvest()),
        beside(
            objective == Objective.MAXIMIZE_HARVEST, bound, problem.harvestDemand(), units::power));
    if (solution.share().isPresent()) {
      boolean splits = problem.receiver() == Receiver.POWER_SPLITTING;
      table.add(
          splits ? "rho" : "tau",
          Quantities.plain(solution.share().getAsDouble()),
          splits
              ? "the share of the signal that is decoded"
              : "the share of the time for information");
    }
  }

  private static String beside(
      boolean maximized, String bound, double demand, DoubleFunction<String> unit) {
    return both(
        maximized ? bound : "", maximized && demand == 0 ? "" : "demand " + unit.apply(demand));
  }

  private static String both(String first, String second) {
    return first.isEmpty() || second.isEmpty() ? first + second : first + ", " + second;
  }

  private static String bound(Result result, Quantities units) {
    double bound = result.bound().orElseThrow();
    return result.problem().objective() == Objective.MAXIMIZE_RATE
        ? units.rate(bound)
        : units.power(bound);
  }

  private static void shortfall(Problem problem, Reach reach, Quantities units, Table table) {
    table.add("cause", reach.cause());
    table.add(
        "rate",
        "demand " + units.rate(problem.rateDemand()),
        most(reach.mostRate(), units::rate) + " at the demanded harvest");
    table.add(
        "harvest",
        "demand " + units.power(problem.harvestDemand()),
        most(reach.mostHarvest(), units::power) + " at the demanded rate");
  }

  private static String most(OptionalDouble most, DoubleFunction<String> unit) {
    if (most.isEmpty()) {
      return "none";
    }
    return Double.isInfinite(most.getAsDouble())
        ? "any"
        : "at most " + unit.apply(most.getAsDouble());
  }

  static String channels(Problem problem, Solution solution, Quantities units) {
    boolean switches = problem.receiver() == Receiver.TIME_SWITCHING;
    double largest = 0;
    for (Eigenchannel channel : solution.channels()) {
      largest = Math.max(largest, Math.max(channel.power(), channel.energyPhasePower().orElse(0)));
    }
    Table table = new Table();
    if (switches) {
      table.add("#", "eigenvalue", "information phase", "", "energy phase", "");
    } else {
      table.add("#", "eigenvalue", "role", "power", "");
    }
    int number = 0;
    for (Eigenchannel channel : solution.channels()) {
      String position = Integer.toString(++number);
      String eigenvalue = Quantities.plain(channel.eigenvalue());
      String power = units.power(channel.power());
      String bar = bar(channel.power(), largest);
      if (switches) {
        double energy = channel.energyPhasePower().orElse(0);
        table.add(position, eigenvalue, power, bar, units.power(energy), bar(energy, largest));
      } else {
        boolean atPeak = channel.power() > 0 && channel.power() >= problem.peakPower() * (1 - 1e-9);
        table.add(
            position,
            eigenvalue,
            Spelling.word(channel.role()),
            power,
            bar + (atPeak ? " peak" : ""));
      }
    }
    return table.toString();
  }

  /** Any power at all shows as at least a thin stroke. */
  private static String bar(double power, double largest) {
    int cells = power == 0 ? 0 : (int) Math.round(BAR_WIDTH * power / largest);
    return cells == 0 && power > 0 ? "\u258F" : "\u2588".repeat(cells);
  }
}
