package io.swipt.internal.cli;

import io.swipt.InvalidInputException;
import io.swipt.internal.cli.experiment.ExperimentRunner;
import io.swipt.internal.cli.failure.ExitCode;
import io.swipt.internal.cli.input.ProgramInput;
import io.swipt.internal.cli.output.Convergence;
import io.swipt.internal.cli.output.Format;
import io.swipt.internal.cli.output.Output;
import io.swipt.internal.cli.output.SavedResults;
import io.swipt.internal.cli.output.SolveResults;
import io.swipt.internal.cli.progress.SolveProgress;
import io.swipt.internal.language.Program;
import io.swipt.internal.language.experiment.Study;
import io.swipt.internal.language.solve.Solve;
import io.swipt.internal.results.ExperimentResult;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

@Command(
    name = "run",
    sortOptions = false,
    description = "Run every solve and experiment of a file.")
final class RunCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();
  @Mixin ProgramInput input = new ProgramInput();

  @Option(
      names = "--format",
      converter = FormatName.class,
      paramLabel = "text|json|csv",
      description = "How to print the results (default: text).")
  Format format = Format.TEXT;

  @Option(
      names = "--convergence",
      paramLabel = "PLOT",
      description = "Plot each solve's objective against its rounds, as .pdf, .svg or .png.")
  @Nullable Path plot;

  @Option(
      names = "--save",
      paramLabel = "FILE",
      description = "Store the results as arrays, in a .mat or .npz file.")
  @Nullable Path arrays;

  @Mixin ExperimentRunner experiments = new ExperimentRunner();

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    Program program = input.loadWork(err);
    Convergence convergence = plot == null ? null : new Convergence(plot, program.solves());
    SavedResults saved = arrays == null ? null : new SavedResults(arrays, program);
    if (saved != null && experiments.isSharded()) {
      throw new InvalidInputException(
          "--save does not go with --shard", "merge the shards, then run again with --save");
    }
    if (format == Format.CSV && !program.solves().isEmpty() && !program.studies().isEmpty()) {
      err.println("note: this table holds the solves; each experiment's is its summary.csv");
    }
    if (experiments.isSharded() && !program.solves().isEmpty()) {
      err.println("warning: --shard has no effect on plain solves, which every shard runs");
    }
    boolean failed = false;
    try (Output output = format.open(out, program.solves());
        SolveProgress progress = SolveProgress.onStandardError(err)) {
      for (Solve solve : program.solves()) {
        SolveResults answers = SolveResults.of(solve, progress);
        output.write(answers);
        if (out.checkError()) {
          throw new IOException("cannot write the results to standard output");
        }
        answers.troubles().forEach(err::println);
        failed |= answers.hasFailed();
        if (convergence != null) {
          convergence.add(answers);
        }
        if (saved != null) {
          saved.add(answers);
        }
        if (Thread.currentThread().isInterrupted()) {
          throw new InterruptedIOException("interrupted; the results show what was found so far");
        }
      }
      for (Study study : program.studies()) {
        ExperimentResult result = experiments.run(study.experiment(), input.recovery(err), err);
        failed |= result.troubled();
        output.write(result);
        out.flush();
        if (saved != null) {
          result.summary().ifPresent(saved::add);
        }
      }
    }
    if (saved != null) {
      saved.write();
      err.println("Wrote " + arrays);
    }
    if (convergence != null) {
      convergence.write();
      err.println("Wrote " + plot);
    }
    return failed ? ExitCode.FAILED : ExitCode.RAN;
  }

  static final class FormatName implements ITypeConverter<Format> {
    @Override
    public Format convert(String text) {
      for (Format format : Format.values()) {
        if (format.name().equalsIgnoreCase(text)) {
          return format;
        }
      }
      throw new TypeConversionException("'" + text + "' is not one of text, json, csv");
    }
  }
}
