package io.swipt.internal.cli;

import io.swipt.internal.cli.experiment.MergeCommand;
import io.swipt.internal.cli.export.ExportCommand;
import io.swipt.internal.cli.failure.ExitCode;
import io.swipt.internal.cli.failure.Failures;
import io.swipt.internal.cli.serve.ServeCommand;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The top command, which hands over to one of the others. */
@Command(
    name = "swipt",
    versionProvider = SwiptCommand.Version.class,
    description = "Solves problems of simultaneous wireless information and power transfer.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "Start with: swipt run examples/link.swipt",
      "Exit codes: 0 it ran, 1 it failed while running, 2 bad input, 130 interrupted."
    })
final class SwiptCommand {
  private static final List<String> COMMANDS =
      List.of("run", "check", "list", "explain", "export", "merge", "lsp", "serve");

  private final OutputStream rawOutput;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Show the stack trace of a failure.")
  boolean debug;

  SwiptCommand(OutputStream rawOutput) {
    this.rawOutput = rawOutput;
  }

  /** Returns the parser of some arguments, which has every command unless they name one. */
  CommandLine parser(String... arguments) {
    CommandLine line = new CommandLine(this);
    // Reading a command's annotations is a good part of the start-up time.
    boolean named = arguments.length > 0 && COMMANDS.contains(arguments[0]);
    for (String name : named ? List.of(arguments[0]) : COMMANDS) {
      line.addSubcommand(name, command(name));
    }
    return line;
  }

  int execute(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine line = parser(arguments);
    line.setOut(out).setErr(err).setExpandAtFiles(false);
    line.setParameterExceptionHandler((wrong, given) -> Failures.usage(wrong, err));
    line.setExecutionExceptionHandler(
        (failure, at, parsed) -> Failures.report(failure, debug, err));
    if (arguments.length == 0) {
      line.usage(err);
      return ExitCode.BAD_INPUT;
    }
    try {
      return line.execute(arguments);
    } catch (VirtualMachineError | LinkageError failure) {
      return Failures.report(failure, debug, err);
    }
  }

  private Object command(String name) {
    return switch (name) {
      case "run" -> new RunCommand();
      case "check" -> new CheckCommand();
      case "list" -> new ListCommand();
      case "explain" -> new ExplainCommand();
      case "export" -> new ExportCommand();
      case "merge" -> new MergeCommand();
      case "lsp" -> new LspCommand(rawOutput);
      case "serve" -> new ServeCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"swipt " + (version == null ? "(not packaged)" : version)};
    }
  }
}
