package io.swipt.internal.cli.experiment;

import io.swipt.internal.cli.failure.ExitCode;
import io.swipt.internal.language.Binder;
import io.swipt.internal.plugins.Registry;
import io.swipt.internal.results.ExperimentResult;
import io.swipt.internal.results.Merge;
import io.swipt.internal.results.ResultFormats;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code swipt merge}. */
@Command(name = "merge", description = "Join the outputs of 'run --shard K/N'.")
public final class MergeCommand implements Callable<Integer> {
  @Parameters(arity = "1..*", paramLabel = "DIR", description = "The --out folder of each shard.")
  private List<Path> shards = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write each experiment's results to DIR/NAME (default: results).")
  private Path out = Path.of("results");

  @Option(names = "--overwrite", description = "Replace other results in that folder.")
  private boolean overwrite;

  @Spec private CommandSpec command = CommandSpec.create();

  @Override
  public Integer call() throws IOException {
    List<ExperimentResult> results;
    try {
      // A source stored in the first format looks for its channel files in the current folder.
      results =
          Merge.merge(
              shards,
              out,
              overwrite,
              stored ->
                  new Binder(Registry.standard()).recovery(Path.of("stored.swipt")).keysOf(stored));
    } catch (IOException failure) {
      throw new IOException("cannot merge into " + out + ": " + Messages.cause(failure), failure);
    }
    PrintWriter output = command.commandLine().getOut();
    output.print(results.stream().map(ResultFormats::text).collect(Collectors.joining("\n")));
    output.flush();
    results.forEach(result -> Messages.warn(result, command.commandLine().getErr()));
    return results.stream().anyMatch(ExperimentResult::troubled) ? ExitCode.FAILED : ExitCode.RAN;
  }
}
