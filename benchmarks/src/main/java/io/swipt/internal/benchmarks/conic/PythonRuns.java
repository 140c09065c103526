package io.swipt.internal.benchmarks.conic;

import io.swipt.ModelBlock;
import io.swipt.internal.benchmarks.peer.Peers;
import io.swipt.internal.benchmarks.peer.Times;
import io.swipt.internal.benchmarks.table.Tables;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The table of the part {@code python}: a loop over the Python client, beside one over CVXPY. */
public final class PythonRuns {
  private static final int FIRST_CALLS = 1000;
  private static final int WARMING_CALLS = 10_000;
  private static final int DRAWS_IN_A_ROUND = 40;

  private record Draw(double[] numbers, double optimum) {}

  /** A task of benchmarks/peers.py, and its setting. */
  private record Way(String task, String setting) {}

  private record Loop(String label, String family, String let, List<Draw> draws, String target) {}

  private PythonRuns() {}

  public static String table() {
    GainFamily harvest = GainFamily.HARVEST_THEN_TRANSMIT;
    BeamFamily.Case beams = BeamFamily.BEAMS_AND_SPLITTING.of(4, 4);
    return Tables.header(
            "Model",
            "First call",
            "Mean of the first 1,000",
            "A warm call",
            "A CVXPY loop",
            "Over the warm call",
            "Target",
            "Over the first 1,000",
            "With a `Parameter`",
            "Over the warm call")
        + row(
            new Loop(
                harvest.label(5),
                harvest.word(),
                "g",
                draws(trial -> harvest.gains(5, trial), harvest.model(5)::inTrial),
                "5×"),
            List.of(new Way("fresh", "CLARABEL"), new Way("fresh", "ECOS")),
            List.of(new Way("reused", "CLARABEL"), new Way("reused", "ECOS")))
        + row(
            new Loop(beams.label(), beams.word(), "h", draws(beams::numbers, beams::model), "20×"),
            List.of(new Way("beams", "CLARABEL"), new Way("beams", "SCS")),
            List.of());
  }

  private static List<Draw> draws(LongFunction<double[]> numbers, LongFunction<ModelBlock> model) {
    return LongStream.rangeClosed(1, FIRST_CALLS)
        .mapToObj(
            trial ->
                new Draw(
                    numbers.apply(trial),
                    model.apply(trial).solve().objectiveValue().orElseThrow()))
        .toList();
  }

  /** Each row has a Python of its own, and so a new swipt process. */
  private static String row(Loop loop, List<Way> fresh, List<Way> reused) {
    Optional<Peers> started = Peers.ofCones();
    if (started.isEmpty()) {
      return Tables.row(loop.label, "skipped");
    }
    try (Peers python = started.get()) {
      Way client = new Way("client", loop.let);
      double first = call(python, client, loop, 0, new Times());
      double total = first;
      for (int call = 1; call < WARMING_CALLS; call++) {
        double seconds = call(python, client, loop, call, new Times());
        total += call < FIRST_CALLS ? seconds : 0;
      }
      List<Way> all = Stream.of(List.of(client), fresh, reused).flatMap(List::stream).toList();
      List<Times> times = all.stream().map(each -> new Times()).toList();
      for (int round = 0; round < ConicRuns.ROUNDS; round++) {
        for (int way = 0; way < all.size(); way++) {
          for (int draw = 0; draw < DRAWS_IN_A_ROUND; draw++) {
            call(python, all.get(way), loop, round * DRAWS_IN_A_ROUND + draw, times.get(way));
          }
        }
      }
      Times own = times.get(0);
      Times cvxpy = Times.faster(times.get(1), times.get(2));
      Times kept = reused.isEmpty() ? new Times() : Times.faster(times.get(3), times.get(4));
      return Tables.row(
          loop.label,
          Tables.time(first),
          Tables.time(total / FIRST_CALLS),
          own.cell(),
          cvxpy.cell(),
          Times.ratio(cvxpy.median(), own.median()),
          loop.target,
          Times.ratio(cvxpy.median(), total / FIRST_CALLS),
          reused.isEmpty() ? "" : kept.cell(),
          Times.ratio(kept.median(), own.median()));
    }
  }

  private static double call(Peers python, Way way, Loop loop, int index, Times times) {
    Draw draw = loop.draws.get(index % loop.draws.size());
    Peers.Answer answer = python.solve(way.task, loop.family, way.setting, draw.numbers);
    times.add(answer.seconds(), answer.optimum(), draw.optimum);
    return answer.seconds();
  }
}
