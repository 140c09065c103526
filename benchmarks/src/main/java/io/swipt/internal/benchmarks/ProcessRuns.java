package io.swipt.internal.benchmarks;

import io.swipt.internal.benchmarks.peer.Times;
import io.swipt.internal.benchmarks.sweep.SweepBenchmark;
import io.swipt.internal.benchmarks.table.Tables;
import io.swipt.internal.text.Numbers;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import picocli.CommandLine;

/** The measurements that need a JVM of their own. They run from the root of the clone. */
final class ProcessRuns {
  private static final int STARTS = 21;
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  /** The yardstick for start-up time. */
  @CommandLine.Command(name = "bare", mixinStandardHelpOptions = true)
  public static final class Bare implements Runnable {
    public static void main(String[] arguments) {
      System.exit(new CommandLine(new Bare()).execute(arguments));
    }

    @Override
    public void run() {}
  }

  private ProcessRuns() {}

  static String startUp() throws IOException, InterruptedException {
    String bareClassPath =
        Arrays.stream(CLASS_PATH.split(File.pathSeparator))
            .filter(entry -> entry.contains("picocli") || entry.endsWith("classes"))
            .collect(Collectors.joining(File.pathSeparator));
    Times swipt = new Times();
    Times bare = new Times();
    for (int start = 0; start < STARTS; start++) {
      swipt.add(seconds(new ProcessBuilder("./swipt", "run", "examples/link.swipt")));
      bare.add(
          seconds(new ProcessBuilder(JAVA, "-cp", bareClassPath, Bare.class.getName(), "--help")));
    }
    return Tables.row(
        "`./swipt run` of one solve, over a bare picocli `--help`",
        "at most 3×",
        Tables.times(swipt.median() / bare.median()) + " (" + Tables.time(swipt.median()) + ")");
  }

  static String smallHeap(Path out) throws IOException, InterruptedException {
    Path file = out.resolve("massive.swipt");
    Files.writeString(
        file,
        """
        problem massive {
          channel = rayleigh(rx = 1024, tx = 1024, seed = 1)
          estimation_error = 0.1
          peak_power = 2
          efficiency = 0.3
          require rate >= 1.25 * 1024
          require harvest >= 0.15 * 1024^2
        }
        solve massive
        """);
    ProcessBuilder command = new ProcessBuilder("./swipt", "run", file.toString());
    command.environment().put("JAVA_OPTS", "-Xmx256m");
    long start = System.nanoTime();
    boolean optimal = output(command).contains("optimal");
    String took = Numbers.rounded((System.nanoTime() - start) / 1e9, 2) + " s with the eigenvalues";
    return Tables.row(
        "N = 1024 in a 256 MB heap", "solves", optimal ? "optimal, " + took : "fails");
  }

  static String sweep() throws IOException, InterruptedException {
    return output(
        new ProcessBuilder(JAVA, "-Xmx256m", "-cp", CLASS_PATH, SweepBenchmark.class.getName()));
  }

  private static double seconds(ProcessBuilder command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    output(command);
    return (System.nanoTime() - start) / 1e9;
  }

  static String output(ProcessBuilder command) throws IOException, InterruptedException {
    Process process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(command.command() + " ended with status " + process.exitValue());
    }
    return output;
  }
}
