package io.swipt.internal.cli;

import io.swipt.internal.cli.failure.ExitCode;
import io.swipt.internal.cli.input.PluginInput;
import io.swipt.internal.lsp.SwiptServer;
import java.io.OutputStream;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "lsp",
    sortOptions = false,
    description = "Serve an editor over standard input and output (Language Server Protocol).")
final class LspCommand implements Callable<Integer> {
  private final OutputStream toEditor;

  @Spec CommandSpec spec = CommandSpec.create();
  @Mixin PluginInput plugins = new PluginInput();

  // Editors pass this out of habit.
  @Option(names = "--stdio", hidden = true)
  boolean standardStreams;

  LspCommand(OutputStream toEditor) {
    this.toEditor = toEditor;
  }

  @Override
  public Integer call() {
    boolean orderly =
        SwiptServer.serve(plugins.registry(spec.commandLine().getErr()), System.in, toEditor);
    return orderly ? ExitCode.RAN : ExitCode.FAILED;
  }
}
