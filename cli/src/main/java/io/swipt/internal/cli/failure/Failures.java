package io.swipt.internal.cli.failure;

import io.swipt.InvalidInputException;
import io.swipt.internal.cli.input.RefusedFileException;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.text.Spelling;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Tells the user what went wrong, and picks the exit code. */
public final class Failures {
  private Failures() {}

  public static int usage(ParameterException wrong, PrintWriter err) {
    CommandSpec command = wrong.getCommandLine().getCommandSpec();
    String message = wrong.getMessage();
    String hint = "see '" + command.qualifiedName() + " --help'";
    if (wrong instanceof UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0);
      boolean isCommand = command.parent() == null && !word.startsWith("-");
      message =
          (isCommand ? "unknown command" : word.startsWith("-") ? "unknown option" : "unexpected")
              + " '"
              + word
              + "'";
      hint = hintForUnmatched(word, command).orElse(hint);
    }
    err.println("error: " + message);
    err.println("  hint: " + hint);
    return ExitCode.BAD_INPUT;
  }

  public static int report(Throwable failure, boolean debug, PrintWriter err) {
    int exitCode = describe(failure, "run again with --debug, and report the stack trace", err);
    if (debug) {
      failure.printStackTrace(err);
    }
    return exitCode;
  }

  /**
   * Prints a failure, and returns its exit code.
   *
   * @param onBreakdown the hint for a fault of swipt's own
   */
  public static int describe(Throwable failure, String onBreakdown, PrintWriter err) {
    if (failure instanceof RefusedFileException) {
      return ExitCode.BAD_INPUT;
    } else if (failure instanceof DiagnosticException located) {
      err.print(located.diagnostic().render());
      return ExitCode.BAD_INPUT;
    } else if (failure instanceof InvalidInputException invalid) {
      err.println("error: " + invalid.getMessage());
      invalid.hint().ifPresent(hint -> err.println("  hint: " + hint));
      return ExitCode.BAD_INPUT;
    } else if (failure instanceof InterruptedIOException) {
      err.println(failure.getMessage());
      return ExitCode.INTERRUPTED;
    } else if (failure instanceof IOException) {
      err.println("error: " + failure.getMessage());
    } else if (failure instanceof OutOfMemoryError) {
      err.println("error: out of memory");
      err.println("  hint: allow more, for example with JAVA_OPTS=-Xmx8g");
    } else {
      err.println("error: swipt broke down: " + failure);
      err.println("  hint: " + onBreakdown);
    }
    return ExitCode.FAILED;
  }

  private static Optional<String> hintForUnmatched(String word, CommandSpec command) {
    if (command.parent() == null && word.endsWith(".swipt")) {
      return Optional.of("did you mean 'swipt run " + word + "'?");
    }
    if (List.of("on", "then", "else").contains(word)) {
      return Optional.of("put a strategy of several words in quotes: --using \"misocp on scip\"");
    }
    List<String> known = new ArrayList<>(command.subcommands().keySet());
    known.addAll(command.optionsMap().keySet());
    return Spelling.closest(word.split("=", 2)[0], known)
        .map(match -> Spelling.hint(match, List.of(match)));
  }
}
