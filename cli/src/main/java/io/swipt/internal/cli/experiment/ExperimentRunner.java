package io.swipt.internal.cli.experiment;

import io.swipt.InvalidInputException;
import io.swipt.internal.results.ExperimentResult;
import io.swipt.internal.results.ExperimentRun;
import io.swipt.internal.study.Experiment;
import io.swipt.internal.study.KeyRecovery;
import io.swipt.internal.study.Shard;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of {@code swipt run} that concern experiments, and running one with them. */
public final class ExperimentRunner {
  private static final int MOST_THREADS = 1024;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write each experiment's results to DIR/NAME (default: results).")
  private Path out = Path.of("results");

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = ThreadCount.class,
      description = "Run an experiment's trials on N threads (default: one for each processor).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--shard",
      paramLabel = "K/N",
      converter = ShardText.class,
      description = "Run only the K-th of N parts of each experiment, for 'swipt merge' to join.")
  private Shard shard = Shard.WHOLE;

  @Option(
      names = "--overwrite",
      description = "Start each experiment afresh and replace the results in its folder.")
  private boolean overwrite;

  public boolean isSharded() {
    return !shard.equals(Shard.WHOLE);
  }

  /** Runs or resumes an experiment, with its progress and warnings on {@code err}. */
  public ExperimentResult run(Experiment experiment, KeyRecovery recovery, PrintWriter err)
      throws IOException {
    String name = experiment.outline().name();
    String kept = "; its rows so far are kept, and the same command ";
    String resumes = overwrite ? "without --overwrite resumes" : "resumes";
    ExperimentResult result;
    try (ProgressLine progress = ProgressLine.onStandardError(name, err)) {
      result =
          new ExperimentRun(out, shard, threads, overwrite).run(experiment, recovery, progress);
    } catch (IOException failure) {
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException(
            "experiment " + name + " was interrupted" + kept + resumes);
      }
      throw new IOException(
          "cannot write to " + out.resolve(name) + ": " + Messages.cause(failure) + kept + resumes,
          failure);
    }
    Messages.warn(result, err);
    return result;
  }

  static final class ThreadCount implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      int count = text.matches("\\d{1,4}") ? Integer.parseInt(text) : 0;
      if (count < 1 || count > MOST_THREADS) {
        throw new TypeConversionException(
            "'" + text + "' is not a whole number from 1 to " + MOST_THREADS);
      }
      return count;
    }
  }

  static final class ShardText implements ITypeConverter<Shard> {
    @Override
    public Shard convert(String text) {
      try {
        return Shard.parse(text);
      } catch (InvalidInputException wrong) {
        throw new TypeConversionException(wrong.getMessage() + "; " + wrong.hint().orElse(""));
      }
    }
  }
}
