package io.swipt.internal.benchmarks.conic;

import io.swipt.ModelBlock;
import io.swipt.ModelResult;
import io.swipt.Status;
import io.swipt.Strategy;
import io.swipt.internal.benchmarks.peer.Peers;
import io.swipt.internal.benchmarks.peer.Times;
import io.swipt.internal.benchmarks.table.Tables;
import io.swipt.internal.conic.ConicBackend;
import io.swipt.internal.engine.convexity.ConvexForm;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.language.Binder;
import io.swipt.internal.language.binding.Overrides;
import io.swipt.internal.language.model.LoadedModel;
import io.swipt.internal.plugins.Registry;
import io.swipt.internal.results.ExperimentRun;
import io.swipt.internal.study.Experiment;
import io.swipt.internal.study.KeyRecovery;
import io.swipt.internal.study.Shard;
import io.swipt.internal.syntax.Source;
import io.swipt.model.Model;
import io.swipt.spi.Backend;
import io.swipt.spi.BackendRequest;
import io.swipt.spi.Deadline;
import io.swipt.spi.Options;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The tables of the part {@code conic}. Solvers take turns, so a change in load touches all alike.
 */
public final class ConicRuns {
  static final int ROUNDS = 5;
  private static final int SWEPT_TRIALS = 20_000;
  private static final List<String> SOLVERS = List.of("CLARABEL", "ECOS");

  private final Optional<Peers> peers;
  private final Path out;

  private ConicRuns(Optional<Peers> peers, Path out) {
    this.peers = peers;
    this.out = out;
  }

  public static String tables(Path out) throws IOException {
    Optional<Peers> peers = Peers.ofCones();
    try {
      ConicRuns runs = new ConicRuns(peers, out);
      return String.join("\n", runs.solves(), runs.sweeps(), runs.wholeVariables(), growth());
    } finally {
      peers.ifPresent(Peers::close);
    }
  }

  private String solves() {
    return Tables.header(
            "Model",
            "`conic`",
            "With its ordering kept",
            "Clarabel",
            "ECOS",
            "`conic` over the faster")
        + solves(GainFamily.WATER_FILLING, 8, 50)
        + solves(GainFamily.WATER_FILLING, 64, 20)
        + solves(GainFamily.WATER_FILLING, 1024, 5)
        + solves(GainFamily.HARVEST_THEN_TRANSMIT, 5, 50)
        + solves(GainFamily.HARVEST_THEN_TRANSMIT, 50, 20);
  }

  private String solves(GainFamily family, int size, int draws) {
    ModelBlock block = family.model(size);
    List<Model> models =
        LongStream.rangeClosed(1, draws).mapToObj(trial -> cones(block.inTrial(trial))).toList();
    List<double[]> gains =
        LongStream.rangeClosed(1, draws).mapToObj(trial -> family.gains(size, trial)).toList();
    Backend kept = new ConicBackend();
    double[] optima =
        models.stream().mapToDouble(model -> time(kept, model, 0, new Times())).toArray();
    Times.repeatUntilWarm(
        () -> models.forEach(model -> time(new ConicBackend(), model, 0, new Times())));
    Times[] times = {new Times(), new Times(), new Times(), new Times()};
    for (int round = 0; round < 3 * ROUNDS; round++) {
      for (int i = 0; i < draws; i++) {
        time(new ConicBackend(), models.get(i), optima[i], times[0]);
        time(kept, models.get(i), optima[i], times[1]);
      }
      for (int solver = 0; solver < SOLVERS.size() && peers.isPresent(); solver++) {
        for (int i = 0; i < draws; i++) {
          Peers.Answer answer =
              peers.get().solve("fresh", family.word(), SOLVERS.get(solver), gains.get(i));
          times[2 + solver].add(answer.solverSeconds(), answer.optimum(), optima[i]);
        }
      }
    }
    return Tables.row(
        family.label(size),
        times[0].cell(),
        times[1].cell(),
        times[2].cell(),
        times[3].cell(),
        Times.ratio(times[0].median(), Times.fastest(times[2], times[3])));
  }

  private static Model cones(ModelBlock block) {
    return cones(((LoadedModel) block).stated().written());
  }

  static Model cones(WrittenModel written) {
    return ConvexForm.of(written, ConvexForm.Use.MODEL).withDeclaredRanges();
  }

  /** Solves to the gap that the engine asks for, and returns the size of the optimum. */
  static double time(Backend backend, Model model, double known, Times times) {
    BackendRequest request =
        new BackendRequest(Options.of(backend, Map.of()), 5e-7, Deadline.none());
    long began = System.nanoTime();
    double optimum = Math.abs(backend.solve(model, request).bound());
    times.add((System.nanoTime() - began) / 1e9, optimum, known);
    return optimum;
  }

  private String sweeps() throws IOException {
    return Tables.header(
            "Model",
            "A trial of a sweep",
            "A CVXPY loop",
            "Over swipt",
            "With a `Parameter`",
            "Over swipt")
        + sweep(GainFamily.WATER_FILLING, 8)
        + sweep(GainFamily.HARVEST_THEN_TRANSMIT, 5);
  }

  private String sweep(GainFamily family, int size) throws IOException {
    Experiment experiment = experiment(family.text(size), SWEPT_TRIALS);
    List<double[]> gains =
        LongStream.rangeClosed(1, 60).mapToObj(trial -> family.gains(size, trial)).toList();
    double[] optima =
        LongStream.rangeClosed(1, gains.size())
            .mapToDouble(
                trial -> family.model(size).inTrial(trial).solve().objectiveValue().orElseThrow())
            .toArray();
    Times own = new Times();
    Times[] loops = {new Times(), new Times(), new Times(), new Times()};
    for (int round = -3; round < ROUNDS; round++) {
      long began = System.nanoTime();
      new ExperimentRun(out, Shard.WHOLE, 1, true)
          .run(experiment, KeyRecovery.NONE, (done, total) -> {});
      if (round < 0) {
        continue;
      }
      own.add((System.nanoTime() - began) / 1e9 / SWEPT_TRIALS, 0, 0);
      for (int loop = 0; loop < loops.length && peers.isPresent(); loop++) {
        for (int i = 0; i < gains.size(); i++) {
          Peers.Answer answer =
              peers
                  .get()
                  .solve(
                      loop < 2 ? "fresh" : "reused",
                      family.word(),
                      SOLVERS.get(loop % 2),
                      gains.get(i));
          loops[loop].add(answer.seconds(), answer.optimum(), optima[i]);
        }
      }
    }
    Times fresh = Times.faster(loops[0], loops[1]);
    Times reused = Times.faster(loops[2], loops[3]);
    return Tables.row(
        family.label(size),
        own.cell(),
        fresh.cell(),
        Times.ratio(fresh.median(), own.median()),
        reused.cell(),
        Times.ratio(reused.median(), own.median()));
  }

  static Experiment experiment(String model, int trials) {
    String text = model + "experiment sweep {\ntrials = " + trials + "\nsolve m\n}";
    return new Binder(Registry.standard())
        .bind(Source.of("sweep", text), Overrides.NONE)
        .studies()
        .get(0)
        .experiment();
  }

  private String wholeVariables() {
    return Tables.header(
            "Model",
            "Default",
            "`on conic`",
            "`on ortools`",
            "`on scip`",
            "PySCIPOpt",
            "Over the default")
        + wholeVariables(GainFamily.OFFLOADING, 10)
        + wholeVariables(GainFamily.OFFLOADING, 30)
        + wholeVariables(GainFamily.SUBCARRIER_ROLES, 32)
        + wholeVariables(GainFamily.BIG_M, 24);
  }

  private String wholeVariables(GainFamily family, int size) {
    Strategy.Step step =
        Strategy.method("convex").with("gap", 1e-6).with("time_limit", Duration.ofSeconds(5));
    List<Strategy> strategies =
        List.of(step, step.on("conic"), step.on("ortools"), step.on("scip"));
    ModelBlock block = family.model(size);
    Times.repeatUntilWarm(() -> block.solve(step));
    Times[] times = Stream.generate(Times::new).limit(strategies.size() + 2L).toArray(Times[]::new);
    for (int trial = 1; trial <= ROUNDS; trial++) {
      double known = Double.NaN;
      for (int i = 0; i < strategies.size(); i++) {
        long began = System.nanoTime();
        ModelResult result = block.inTrial(trial).solve(strategies.get(i));
        double optimum =
            result.status() == Status.OPTIMAL ? result.objectiveValue().orElseThrow() : Double.NaN;
        known = i == 0 ? optimum : known;
        times[i].add((System.nanoTime() - began) / 1e9, optimum, known);
      }
      for (int form = 0; form < 2 && family == GainFamily.OFFLOADING && peers.isPresent(); form++) {
        Peers.Answer answer =
            peers
                .get()
                .solve(
                    "scip",
                    family.word(),
                    form == 0 ? "perspective" : "cubic",
                    family.gains(size, trial));
        times[strategies.size() + form].add(answer.solverSeconds(), answer.optimum(), known);
      }
    }
    Times peer = Times.faster(times[4], times[5]);
    return Tables.row(
        family.label(size),
        times[0].cell(),
        times[1].cell(),
        times[2].cell(),
        times[3].cell(),
        family == GainFamily.OFFLOADING ? peer.cell() : "",
        Times.ratio(peer.median(), times[0].median()));
  }

  private static String growth() {
    int[] sizes = {10_000, 100_000};
    Times[] whole = {new Times(), new Times()};
    Times[] alone = {new Times(), new Times()};
    for (int trial = 1; trial <= 3; trial++) {
      for (int i = 0; i < sizes.length; i++) {
        ModelBlock block = GainFamily.WATER_FILLING.model(sizes[i]).inTrial(trial);
        System.gc();
        long began = System.nanoTime();
        ModelResult result = block.solve();
        double optimum =
            result.status() == Status.OPTIMAL ? result.objectiveValue().orElseThrow() : Double.NaN;
        whole[i].add((System.nanoTime() - began) / 1e9, optimum, optimum);
        time(new ConicBackend(), cones(block), optimum, alone[i]);
      }
    }
    return Tables.header("`water_filling`", "10,000 channels", "100,000", "Ratio")
        + Tables.row(
            "From the text to the checked result",
            whole[0].cell(),
            whole[1].cell(),
            Times.ratio(whole[1].median(), whole[0].median()))
        + Tables.row(
            "The solve alone",
            alone[0].cell(),
            alone[1].cell(),
            Times.ratio(alone[1].median(), alone[0].median()));
  }
}
