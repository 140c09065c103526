package io.swipt.internal.benchmarks.nonconvex;

import io.swipt.ModelBlock;
import io.swipt.ModelResult;
import io.swipt.Status;
import io.swipt.Strategy;
import io.swipt.Swipt;
import io.swipt.Values;
import io.swipt.internal.benchmarks.peer.Peers;
import io.swipt.internal.benchmarks.peer.Times;
import io.swipt.internal.benchmarks.table.Tables;
import io.swipt.internal.text.Numbers;
import io.swipt.internal.text.Spelling;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The tables of the part {@code nonconvex}. Solvers take turns, so a change in load touches all
 * alike.
 */
public final class NonconvexRuns {
  private static final int DRAWS = 100;

  /** Earlier trials were used to choose the method's settings. */
  private static final long FIRST_TRIAL = 1001;

  private static final int ROUNDS = 5;
  private static final Strategy.Step LOCAL = Strategy.method("local");
  private static final List<String> BARRIERS = List.of("monotone", "adaptive");
  private static final List<String> HEURISTICS = List.of("DEFAULT", "FAST", "OFF");
  private static final List<String> EXAMPLES =
      List.of(
          "hs71",
          "interference_sum_rate",
          "logistic_harvesters",
          "multisine",
          "ofdm_splitting",
          "pooling",
          "secrecy_rate");

  /** What one solver has found for each draw, with NaN for nothing, and how long it took in all. */
  private static final class Tally {
    final double[] values = new double[DRAWS];
    double seconds;

    void solve(int draw, ModelBlock model, Strategy strategy) {
      long began = System.nanoTime();
      values[draw] = model.solve(strategy).objectiveValue().orElse(Double.NaN);
      seconds += (System.nanoTime() - began) / 1e9;
    }

    /** Returns the mean over the draws that all of some have solved. */
    double mean(List<Tally> all) {
      return IntStream.range(0, DRAWS)
          .filter(draw -> all.stream().noneMatch(each -> Double.isNaN(each.values[draw])))
          .mapToDouble(draw -> values[draw])
          .average()
          .orElse(Double.NaN);
    }

    /** Returns the mean, the time, and how many draws it has left that another has solved. */
    String cell(List<Tally> all) {
      long missed =
          IntStream.range(0, DRAWS)
              .filter(
                  draw ->
                      Double.isNaN(values[draw])
                          && all.stream().anyMatch(each -> !Double.isNaN(each.values[draw])))
              .count();
      return Numbers.rounded(mean(all), 6)
          + " in "
          + Tables.time(seconds / DRAWS)
          + (missed == 0 ? "" : " (" + missed + " missed)");
    }
  }

  private final Optional<Peers> peers;

  private NonconvexRuns(Optional<Peers> peers) {
    this.peers = peers;
  }

  public static String tables() throws IOException {
    Optional<Peers> peers = Peers.start("benchmarks/nonconvex_peers.py", "casadi or pyscipopt");
    try {
      NonconvexRuns runs = new NonconvexRuns(peers);
      return String.join("\n", runs.besideIpopt(), alternating(), runs.besideScip());
    } finally {
      peers.ifPresent(Peers::close);
    }
  }

  private String besideIpopt() {
    return Tables.header(
            "Model, size",
            "Demand binds",
            "`local` from the start",
            "IPOPT, monotone",
            "IPOPT, adaptive",
            "The faster over `local`",
            "`local` from its own 5")
        + besideIpopt(SmoothFamily.INTERFERENCE_SUM_RATE, 4)
        + besideIpopt(SmoothFamily.INTERFERENCE_SUM_RATE, 20)
        + besideIpopt(SmoothFamily.BEAMS_SUM_RATE, 4)
        + besideIpopt(SmoothFamily.SURFACE_AND_BEAM, 6)
        + besideIpopt(SmoothFamily.SURFACE_AND_BEAM, 64);
  }

  private static List<SmoothFamily.Draw> warmDraws(
      SmoothFamily family, int size, Strategy.Step step) {
    List<SmoothFamily.Draw> draws =
        LongStream.range(FIRST_TRIAL, FIRST_TRIAL + DRAWS)
            .mapToObj(trial -> family.draw(size, trial))
            .toList();
    Times.repeatUntilWarm(
        () -> draws.subList(0, 5).forEach(draw -> draw.model().solve(draw.fromItsStart(step))));
    return draws;
  }

  private String besideIpopt(SmoothFamily family, int size) {
    List<SmoothFamily.Draw> draws = warmDraws(family, size, LOCAL);
    List<Tally> all = Stream.generate(Tally::new).limit(peers.isEmpty() ? 2 : 4).toList();
    int binding = 0;
    for (int i = 0; i < DRAWS; i++) {
      SmoothFamily.Draw draw = draws.get(i);
      Values spare = draw.model().solve(LOCAL).reports().get("spare");
      binding += spare != null && spare.number() < 1e-6 ? 1 : 0;
      all.get(0).solve(i, draw.model(), draw.fromItsStart(LOCAL));
      all.get(1).solve(i, draw.model(), LOCAL);
      for (int barrier = 0; barrier < all.size() - 2; barrier++) {
        Peers.Answer answer =
            peers
                .orElseThrow()
                .solve("ipopt", Spelling.word(family), BARRIERS.get(barrier), draw.numbers());
        all.get(2 + barrier).values[i] = answer.optimum();
        all.get(2 + barrier).seconds += answer.solverSeconds();
      }
    }
    return Tables.row(
        label(family, size),
        family == SmoothFamily.INTERFERENCE_SUM_RATE ? "" : binding + "%",
        all.get(0).cell(all),
        peers.isEmpty() ? "skipped" : all.get(2).cell(all),
        peers.isEmpty() ? "skipped" : all.get(3).cell(all),
        peers.isEmpty()
            ? ""
            : Times.ratio(Math.min(all.get(2).seconds, all.get(3).seconds), all.get(0).seconds),
        all.get(1).cell(all));
  }

  private static String label(SmoothFamily family, int size) {
    return "`" + Spelling.word(family) + "`, " + size;
  }

  private static String alternating() {
    Strategy.Step alternate = Strategy.method("alternate").with("blocks", List.of("w", "phase"));
    StringBuilder table =
        new StringBuilder(
            Tables.header(
                "Model, size",
                "Demand",
                "`local`",
                "`alternate`",
                "Short by",
                "`alternate then local`"));
    for (int size : new int[] {6, 64}) {
      List<SmoothFamily.Draw> draws =
          warmDraws(SmoothFamily.SURFACE_AND_BEAM, size, alternate.with("rounds", 2));
      for (int demanded = 1; demanded >= 0; demanded--) {
        List<Tally> all = Stream.generate(Tally::new).limit(3).toList();
        for (int i = 0; i < DRAWS; i++) {
          SmoothFamily.Draw draw = draws.get(i);
          ModelBlock model = draw.model().with("demanded", demanded);
          all.get(0).solve(i, model, draw.fromItsStart(LOCAL));
          all.get(1).solve(i, model, draw.fromItsStart(alternate));
          all.get(2).solve(i, model, draw.fromItsStart(alternate).then(LOCAL));
        }
        table.append(
            Tables.row(
                label(SmoothFamily.SURFACE_AND_BEAM, size),
                demanded == 1 ? "as above" : "none",
                all.get(0).cell(all),
                all.get(1).cell(all),
                Numbers.rounded(100 * (1 - all.get(1).mean(all) / all.get(0).mean(all)), 2) + "%",
                all.get(2).cell(all)));
      }
    }
    return table.toString();
  }

  private String besideScip() throws IOException {
    StringBuilder table =
        new StringBuilder(
            Tables.header(
                "Model",
                "`global`",
                "SCIP by hand",
                "with fast heuristics",
                "with none",
                "The fastest over `global`"));
    Strategy global = Strategy.method("global");
    for (String name : EXAMPLES) {
      ModelBlock model = Swipt.create().model(Path.of("examples", "models", name + ".swipt"), name);
      Times.repeatUntilWarm(() -> model.solve(global));
      Times own = new Times();
      Times[] others = Stream.generate(Times::new).limit(HEURISTICS.size()).toArray(Times[]::new);
      for (int round = 0; round < ROUNDS; round++) {
        long began = System.nanoTime();
        ModelResult result = model.solve(global);
        double known = result.objectiveValue().orElseThrow();
        own.add(
            (System.nanoTime() - began) / 1e9,
            result.status() == Status.OPTIMAL ? known : Double.NaN,
            known);
        for (int setting = 0; setting < others.length && peers.isPresent(); setting++) {
          Peers.Answer answer =
              peers.get().solve("scip", name, HEURISTICS.get(setting), new double[] {0});
          // Its point is only as good as the gap.
          others[setting].add(
              answer.seconds(),
              Math.abs(answer.optimum() / known - 1) <= 1e-4 ? known : Double.NaN,
              known);
        }
      }
      table.append(
          Tables.row(
              "`" + name + "`",
              own.cell(),
              others[0].cell(),
              others[1].cell(),
              others[2].cell(),
              Times.ratio(Times.fastest(others), own.median())));
    }
    return table.toString();
  }
}
