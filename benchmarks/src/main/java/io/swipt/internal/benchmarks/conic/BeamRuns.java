package io.swipt.internal.benchmarks.conic;

import io.swipt.ModelBlock;
import io.swipt.ModelResult;
import io.swipt.Status;
import io.swipt.internal.benchmarks.peer.Peers;
import io.swipt.internal.benchmarks.peer.Times;
import io.swipt.internal.benchmarks.table.Tables;
import io.swipt.internal.conic.ConicBackend;
import io.swipt.internal.export.ModelFormat;
import io.swipt.internal.results.ExperimentRun;
import io.swipt.internal.study.Experiment;
import io.swipt.internal.study.KeyRecovery;
import io.swipt.internal.study.Shard;
import io.swipt.model.Model;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/**
 * The tables of the part {@code beams}. Solvers take turns, so a change in load touches all alike.
 */
public final class BeamRuns {
  private static final int SWEPT_TRIALS = 4000;
  private static final int LOSSY_DRAWS = 1000;
  private static final List<String> SOLVERS = List.of("CLARABEL", "SCS", "ECOS");

  private final Optional<Peers> peers;
  private final Path out;

  private BeamRuns(Optional<Peers> peers, Path out) {
    this.peers = peers;
    this.out = out;
  }

  public static String tables(Path out) throws IOException {
    Optional<Peers> peers = Peers.ofCones();
    try {
      BeamRuns runs = new BeamRuns(peers, out);
      return String.join(
          "\n", runs.solves(), runs.besideCsdp(), runs.sweep(), runs.large(), runs.losses());
    } finally {
      peers.ifPresent(Peers::close);
    }
  }

  private String solves() {
    return Tables.header(
            "Model, users × antennas",
            "`conic`",
            "Clarabel",
            "SCS",
            "ECOS",
            "The fastest over `conic`")
        + solves(BeamFamily.BEAMS_AND_SPLITTING.of(4, 4), 20)
        + solves(BeamFamily.BEAMS_AND_SPLITTING.of(4, 8), 10)
        + solves(BeamFamily.BEAMS_AND_SPLITTING.of(4, 16), 5)
        + solves(BeamFamily.RATE_ENERGY.of(4, 4), 20)
        + solves(BeamFamily.RATE_ENERGY.of(8, 8), 10)
        + solves(BeamFamily.DOWNLINK_CONE.of(4, 8), 20)
        + solves(BeamFamily.DOWNLINK_CONE.of(4, 32), 20);
  }

  private String solves(BeamFamily.Case size, int draws) {
    List<Model> models = LongStream.rangeClosed(1, draws).mapToObj(size::cones).toList();
    List<double[]> channels = LongStream.rangeClosed(1, draws).mapToObj(size::numbers).toList();
    double[] optima = warmUp(models);
    Times own = new Times();
    Times[] others = {new Times(), new Times(), new Times()};
    int solvers = peers.isEmpty() ? 0 : size.family() == BeamFamily.DOWNLINK_CONE ? 3 : 2;
    for (int round = 0; round < ConicRuns.ROUNDS; round++) {
      for (int i = 0; i < draws; i++) {
        ConicRuns.time(new ConicBackend(), models.get(i), optima[i], own);
      }
      for (int solver = 0; solver < solvers; solver++) {
        for (int i = 0; i < draws; i++) {
          Peers.Answer answer =
              peers.orElseThrow().solve("beams", size.word(), SOLVERS.get(solver), channels.get(i));
          others[solver].add(answer.solverSeconds(), answer.optimum(), optima[i]);
        }
      }
    }
    return Tables.row(
        size.label(),
        own.cell(),
        others[0].cell(),
        others[1].cell(),
        solvers == 2 ? "" : others[2].cell(),
        Times.ratio(Times.fastest(Arrays.copyOf(others, Math.max(1, solvers))), own.median()));
  }

  /** Returns the optima. */
  private static double[] warmUp(List<Model> models) {
    Times.repeatUntilWarm(
        () -> models.forEach(model -> ConicRuns.time(new ConicBackend(), model, 0, new Times())));
    return models.stream()
        .mapToDouble(model -> ConicRuns.time(new ConicBackend(), model, 0, new Times()))
        .toArray();
  }

  private String besideCsdp() throws IOException {
    BeamFamily.Case size = BeamFamily.BEAMS_AS_PRINTED.of(4, 32);
    List<Model> models = LongStream.rangeClosed(1, 10).mapToObj(size::cones).toList();
    double[] optima = warmUp(models);
    Times[] times = {new Times(), new Times(), new Times()};

    for (int round = -ConicRuns.ROUNDS; round < ConicRuns.ROUNDS; round++) {
      for (int i = 0; i < models.size(); i++) {
        whole(size.model(i + 1), optima[i], round < 0 ? new Times() : times[1]);
        if (round >= 0) {
          ConicRuns.time(new ConicBackend(), models.get(i), optima[i], times[0]);
          Peers.Answer answer = csdp(models.get(i));
          if (!Double.isNaN(answer.seconds())) {
            times[2].add(answer.seconds(), answer.optimum(), optima[i]);
          }
        }
      }
    }
    return Tables.header(
            "Model",
            "The relaxation on `conic`",
            "From the text to checked vectors",
            "CSDP's process",
            "Over `conic`")
        + Tables.row(
            size.label(),
            times[0].cell(),
            times[1].cell(),
            times[2].cell(),
            Times.ratio(times[2].median(), times[0].median()));
  }

  private static void whole(ModelBlock model, double known, Times times) {
    long began = System.nanoTime();
    ModelResult result = model.solve();
    times.add((System.nanoTime() - began) / 1e9, result.bound().orElse(Double.NaN), known);
  }

  /** Returns the time of the whole process, which is NaN if CSDP is not installed. */
  private Peers.Answer csdp(Model model) throws IOException {
    Path file =
        Files.writeString(
            Files.createDirectories(out).resolve("relaxation.dat-s"),
            ModelFormat.SDPA.write(model, true, List.of()));
    ProcessBuilder command = new ProcessBuilder("csdp", file.toString()).redirectErrorStream(true);
    command.environment().putAll(Peers.ONE_THREAD);
    try {
      long began = System.nanoTime();
      String log =
          new String(command.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      double seconds = (System.nanoTime() - began) / 1e9;
      Matcher optimum =
          Pattern.compile("(?s)Success: SDP solved.*Primal objective value: (\\S+)").matcher(log);
      return new Peers.Answer(
          seconds, seconds, optimum.find() ? Double.parseDouble(optimum.group(1)) : Double.NaN);
    } catch (IOException notInstalled) {
      return new Peers.Answer(Double.NaN, Double.NaN, Double.NaN);
    }
  }

  private String sweep() throws IOException {
    BeamFamily.Case size = BeamFamily.BEAMS_AND_SPLITTING.of(4, 4);
    Experiment experiment = ConicRuns.experiment(size.text(), SWEPT_TRIALS);
    Times own = new Times();
    Times[] loops = {new Times(), new Times()};
    for (int round = -3; round < ConicRuns.ROUNDS; round++) {
      long began = System.nanoTime();
      new ExperimentRun(out, Shard.WHOLE, 1, true)
          .run(experiment, KeyRecovery.NONE, (done, total) -> {});
      (round < 0 ? new Times() : own).add((System.nanoTime() - began) / 1e9 / SWEPT_TRIALS, 0, 0);
      for (int trial = 1; trial <= 20 && round >= 0 && peers.isPresent(); trial++) {
        double known = size.model(trial).solve().objectiveValue().orElseThrow();
        for (int solver = 0; solver < loops.length; solver++) {
          Peers.Answer answer =
              peers.get().solve("beams", size.word(), SOLVERS.get(solver), size.numbers(trial));
          loops[solver].add(answer.seconds(), answer.optimum(), known);
        }
      }
    }
    Times loop = Times.faster(loops[0], loops[1]);
    return Tables.header("Model", "A trial of a sweep", "A CVXPY loop", "Over swipt")
        + Tables.row(
            size.label(), own.cell(), loop.cell(), Times.ratio(loop.median(), own.median()));
  }

  private String losses() throws IOException {
    return Tables.header("Model", "`optimal`", "Solved by the peer", "Of those, within 1e-5")
        + losses(BeamFamily.BEAMS_AND_SPLITTING.of(4, 4))
        + losses(BeamFamily.BEAMS_AS_PRINTED.of(4, 8))
        + losses(BeamFamily.RATE_ENERGY.of(4, 4))
        + losses(BeamFamily.DOWNLINK_CONE.of(4, 8))
        + losses(BeamFamily.SURFACE_PHASES.of(1, 9));
  }

  /** Each draw has a path loss of its own, and the peer gets the same draw without one. */
  private String losses(BeamFamily.Case size) throws IOException {
    int[] counts = new int[3];
    for (int trial = 1; trial <= LOSSY_DRAWS; trial++) {
      ModelResult result =
          size.model(trial).with("gain", Math.pow(10, -12.0 * trial / LOSSY_DRAWS)).solve();
      double known =
          size.family() == BeamFamily.BEAMS_AS_PRINTED
              ? csdp(size.cones(trial)).optimum()
              : peers.isEmpty()
                  ? Double.NaN
                  : peers
                      .get()
                      .solve("beams", size.word(), "CLARABEL", size.numbers(trial))
                      .optimum();
      counts[0] += result.status() == Status.OPTIMAL ? 1 : 0;
      counts[1] += Double.isNaN(known) ? 0 : 1;
      counts[2] +=
          Math.abs(result.bound().orElse(Double.NaN) - known) <= 1e-5 * Math.abs(known) ? 1 : 0;
    }
    return Tables.row(size.label(), "" + counts[0], "" + counts[1], "" + counts[2]);
  }

  private String large() {
    return Tables.header(
            "Model", "`conic`", "From the text to the checked result", "SCS", "Over `conic`")
        + large(BeamFamily.SURFACE_PHASES.of(1, 101))
        + large(BeamFamily.BEAMS_AND_SPLITTING.of(8, 64));
  }

  private String large(BeamFamily.Case size) {
    Times[] times = {new Times(), new Times(), new Times()};
    warmUp(List.of(size.cones(1)));
    for (int trial = 1; trial <= 3; trial++) {
      Model model = size.cones(trial);
      double known = ConicRuns.time(new ConicBackend(), model, 0, new Times());
      ConicRuns.time(new ConicBackend(), model, known, times[0]);
      whole(size.model(trial), known, times[1]);
      if (peers.isPresent()) {
        Peers.Answer answer = peers.get().solve("beams", size.word(), "SCS", size.numbers(trial));
        times[2].add(answer.solverSeconds(), answer.optimum(), known);
      }
    }
    return Tables.row(
        size.label(),
        times[0].cell(),
        times[1].cell(),
        times[2].cell(),
        Times.ratio(times[2].median(), times[0].median()));
  }
}
