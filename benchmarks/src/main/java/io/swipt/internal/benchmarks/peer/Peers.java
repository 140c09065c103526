package io.swipt.internal.benchmarks.peer;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The process of a script such as benchmarks/peers.py. The variable SWIPT_PYTHON names its
 * interpreter.
 */
public final class Peers implements AutoCloseable {
  /** What a peer took for one instance, and its optimum, which is NaN if it proved none. */
  public record Answer(double solverSeconds, double seconds, double optimum) {}

  public static final Map<String, String> ONE_THREAD =
      Map.of("OMP_NUM_THREADS", "1", "OPENBLAS_NUM_THREADS", "1", "RAYON_NUM_THREADS", "1");

  private final Process process;
  private final BufferedReader answers;

  private Peers(Process process) {
    this.process = process;
    answers = process.inputReader(StandardCharsets.UTF_8);
  }

  public static Optional<Peers> ofCones() {
    return start("benchmarks/peers.py", "cvxpy, clarabel, ecos, scs or pyscipopt");
  }

  /** Starts the process, or says why the peers are skipped. */
  public static Optional<Peers> start(String script, String packages) {
    ProcessBuilder command =
        new ProcessBuilder(System.getenv().getOrDefault("SWIPT_PYTHON", "python3"), script)
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    command.environment().putAll(ONE_THREAD);
    command.environment().putAll(Map.of("PYTHONPATH", "clients/python", "SWIPT_HOME", "."));
    String cause = "it lacks " + packages;
    try {
      Peers peers = new Peers(command.start());
      if ("ready".equals(peers.answers.readLine())) {
        return Optional.of(peers);
      }
    } catch (IOException missing) {
      cause = "it cannot be started";
    }
    System.err.println(
        "Skipping the peers: "
            + command.command().get(0)
            + " will not do, as "
            + cause
            + ". SWIPT_PYTHON names another.");
    return Optional.empty();
  }

  public Answer solve(String task, String family, String setting, double[] gains) {
    String numbers =
        Arrays.stream(gains).mapToObj(Double::toString).collect(Collectors.joining(" "));
    try {
      process
          .getOutputStream()
          .write(
              (String.join(" ", task, family, setting, numbers) + "\n")
                  .getBytes(StandardCharsets.UTF_8));
      process.getOutputStream().flush();
      String line = answers.readLine();
      if (line == null) {
        throw new IOException("the peers' process has ended");
      }
      double[] figures =
          Arrays.stream(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
      return new Answer(figures[0], figures[1], figures[2]);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Override
  public void close() {
    process.destroy();
  }
}
