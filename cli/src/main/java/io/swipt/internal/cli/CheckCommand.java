package io.swipt.internal.cli;

import io.swipt.internal.cli.failure.ExitCode;
import io.swipt.internal.cli.input.ProgramInput;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    sortOptions = false,
    description = "Report a file's errors and warnings without solving anything.")
final class CheckCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();
  @Mixin ProgramInput input = new ProgramInput();

  @Override
  public Integer call() {
    input.check(spec.commandLine().getErr());
    return ExitCode.RAN;
  }
}
