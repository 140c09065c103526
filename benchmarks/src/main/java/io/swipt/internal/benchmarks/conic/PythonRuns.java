package io.swipt.internal.benchmarks.conic;

import io.swipt.ModelBlock;
import io.swipt.internal.benchmarks.peer.Peers;
import io.swipt.internal.benchmarks.peer.Times;
import io.swipt.internal.benchmarks.table.Tables;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The table of the part {@code python}: a loop over the Python client, beside one over CVXPY. */
public final class PythonRuns {
  private static final int DRAWS = 1000;
  private static final int WARMING_LOOPS = 20;
  private static final int ROUNDS = 11;
  private static final int PEER_DRAWS_IN_A_ROUND = 20;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Draw(double[] numbers, double optimum) {}

  /** A task of benchmarks/peers.py, with one of CVXPY's solvers, and its times. */
  private record Rival(String task, String solver, Times times) {
    static List<Rival> of(String task, String... solvers) {
      return Arrays.stream(solvers).map(solver -> new Rival(task, solver, new Times())).toList();
    }

    static Times fastest(List<Rival> rivals) {
      return rivals.stream().map(Rival::times).reduce(Times::faster).orElseGet(Times::new);
    }
  }

  private final String family;
  private final List<Draw> draws;

  private PythonRuns(
      String family, LongFunction<double[]> numbers, LongFunction<ModelBlock> model) {
    this.family = family;
    draws =
        LongStream.rangeClosed(1, DRAWS)
            .mapToObj(
                trial ->
                    new Draw(
                        numbers.apply(trial),
                        model.apply(trial).solve().objectiveValue().orElseThrow()))
            .toList();
  }

  public static String table() {
    GainFamily harvest = GainFamily.HARVEST_THEN_TRANSMIT;
    BeamFamily.Case beams = BeamFamily.BEAMS_AND_SPLITTING.of(4, 4);
    return Tables.header(
            "Model",
            "First call",
            "Each of the first 1,000",
            "A warm call",
            "A CVXPY loop",
            "Over the warm call",
            "Target",
            "Over the first 1,000",
            "With a `Parameter`",
            "Over the warm call")
        + new PythonRuns(
                harvest.word(), trial -> harvest.gains(5, trial), harvest.model(5)::inTrial)
            .row(
                harvest.label(5),
                "5×",
                Rival.of("fresh", "CLARABEL", "ECOS"),
                Rival.of("reused", "CLARABEL", "ECOS"))
        + new PythonRuns(beams.word(), beams::numbers, beams::model)
            .row(beams.label(), "20×", Rival.of("beams", "CLARABEL", "SCS"), List.of());
  }

  /** Each row has a Python of its own, and so a new swipt process. */
  private String row(String label, String target, List<Rival> fresh, List<Rival> reused) {
    Optional<Peers> started = Peers.ofCones();
    if (started.isEmpty()) {
      return Tables.row(label, "skipped");
    }
    try (Peers python = started.get()) {
      double first = loop(python, draws.subList(0, 1), new Times());
      double early = (first + loop(python, draws.subList(1, DRAWS), new Times())) / DRAWS;
      for (int loop = 1; loop < WARMING_LOOPS; loop++) {
        loop(python, draws, new Times());
      }
      Times own = new Times();
      for (int round = 0; round < ROUNDS; round++) {
        loop(python, draws, own);
        int from = round * PEER_DRAWS_IN_A_ROUND;
        for (Rival rival : Stream.concat(fresh.stream(), reused.stream()).toList()) {
          for (Draw draw : draws.subList(from, from + PEER_DRAWS_IN_A_ROUND)) {
            Peers.Answer answer = python.solve(rival.task, family, rival.solver, draw.numbers);
            rival.times.add(answer.seconds(), answer.optimum(), draw.optimum);
          }
        }
      }
      Times anew = Rival.fastest(fresh);
      Times kept = Rival.fastest(reused);
      return Tables.row(
          label,
          Tables.time(first),
          Tables.time(early),
          own.cell(),
          anew.cell(),
          Times.ratio(anew.median(), own.median()),
          target,
          Times.ratio(anew.median(), early),
          reused.isEmpty() ? "" : kept.cell(),
          Times.ratio(kept.median(), own.median()));
    }
  }

  /** Runs one loop over the client, adds the mean time of its calls, and returns its whole time. */
  private double loop(Peers python, List<Draw> some, Times times) {
    double[] numbers = some.stream().flatMapToDouble(draw -> Arrays.stream(draw.numbers)).toArray();
    Peers.Answer answer = python.solve("client", family, Integer.toString(some.size()), numbers);
    times.add(
        answer.seconds() / some.size(),
        answer.optimum(),
        some.stream().mapToDouble(Draw::optimum).sum());
    return answer.seconds();
  }
}
