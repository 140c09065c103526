package io.swipt.internal.cli.completion;

import io.swipt.internal.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;

/** Run by the build, so that completion always matches the commands. */
public final class CompletionScript {
  private CompletionScript() {}

  /** Writes the script for bash and zsh to the file that the argument names. */
  public static void main(String[] arguments) throws IOException {
    Files.writeString(Path.of(arguments[0]), AutoComplete.bash("swipt", Main.commandLine()));
  }
}
