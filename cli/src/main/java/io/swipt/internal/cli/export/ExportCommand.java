package io.swipt.internal.cli.export;

import io.swipt.InvalidInputException;
import io.swipt.internal.cli.failure.ExitCode;
import io.swipt.internal.cli.input.ProgramInput;
import io.swipt.internal.cli.output.TargetFile;
import io.swipt.internal.export.ModelFormat;
import io.swipt.internal.language.solve.Solve;
import io.swipt.internal.link.solve.Planner;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Writes the lowered model of one solve to a file. */
@Command(
    name = "export",
    sortOptions = false,
    description = {
      "Write a model as an LP, MPS, CBF or SDPA file for another solver.",
      "--using misocp gives cones, and --using direct_milp a linear model."
    })
public final class ExportCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();
  @Mixin ProgramInput input = new ProgramInput();

  @Option(
      names = "--to",
      required = true,
      paramLabel = "MODEL",
      description = "The file to write, ending in .lp, .mps, .cbf or .dat-s.")
  Path target = Path.of("");

  @Option(
      names = "--solve",
      paramLabel = "N",
      description = "Which of the file's solves, then experiments, counted from 1. Default: 1.")
  @Nullable Integer position;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    ModelFormat format = ModelFormat.of(target);
    TargetFile file = new TargetFile(target);
    List<Solve> solves = input.loadWork(err).samples();
    Export export = Export.of(chosen(solves), format, new Planner(input.registry(err)));
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("Interrupted; " + target + " was not written.");
    }
    file.write(
        format
            .write(export.model(), export.maximize(), export.header(format))
            .getBytes(StandardCharsets.UTF_8));
    err.println("Wrote " + target + ": " + export.title());
    if (position == null && solves.size() > 1) {
      err.println("note: this is the first of " + solves.size() + "; --solve N picks another");
    }
    export.notes().forEach(note -> err.println("note: " + note));
    return ExitCode.RAN;
  }

  private Solve chosen(List<Solve> solves) {
    if (position == null) {
      return solves.get(0);
    }
    if (position < 1 || position > solves.size()) {
      throw new InvalidInputException(
          "--solve must be from 1 to " + solves.size() + " for this file, but is " + position);
    }
    return solves.get(position - 1);
  }
}
