package io.swipt.internal.cli.input;

import io.swipt.InvalidInputException;
import io.swipt.internal.language.Binder;
import io.swipt.internal.language.Program;
import io.swipt.internal.language.binding.InputFiles;
import io.swipt.internal.language.binding.Overrides;
import io.swipt.internal.plugins.Registry;
import io.swipt.internal.study.KeyRecovery;
import io.swipt.internal.syntax.Diagnostic;
import io.swipt.internal.syntax.Source;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A picocli mixin for a .swipt file and what the command line changes in it. */
public final class ProgramInput {
  private static final String STANDARD_INPUT = "<stdin>";

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "The .swipt file, or - for standard input.")
  Path file = Path.of("");

  @Option(
      names = "--using",
      paramLabel = "STRATEGY",
      description = "Replace the strategies of every solve, as in \"gea, misocp on scip\".")
  List<String> strategies = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Replace a top-level let, or experiments' trials or seed. May be repeated.")
  List<String> assignments = new ArrayList<>();

  @Mixin PluginInput plugins = new PluginInput();

  public Registry registry(PrintWriter err) {
    return plugins.registry(err);
  }

  /** Prints the file's diagnostics, and throws {@link RefusedFileException} if any is an error. */
  public void check(PrintWriter err) {
    Overrides overrides = overrides();
    accept(new Binder(registry(err)).check(read(), overrides), err);
  }

  /** Like {@link #check}, but for a file that is to run, which must ask for something. */
  public Program loadWork(PrintWriter err) {
    Overrides overrides = overrides();
    Program program = new Binder(registry(err)).bind(read(), overrides);
    accept(program, err);
    if (program.solves().isEmpty() && program.studies().isEmpty()) {
      throw new InvalidInputException(
          (isStandardInput() ? STANDARD_INPUT : file) + " has no solve and no experiment",
          "add a line solve PROBLEM");
    }
    return program;
  }

  /** Returns what finds the keys of results that an earlier release stored for this file. */
  public KeyRecovery recovery(PrintWriter err) {
    return new Binder(registry(err)).recovery(file);
  }

  private static void accept(Program program, PrintWriter err) {
    for (Diagnostic diagnostic : program.diagnostics()) {
      err.print(diagnostic.render());
    }
    err.flush();
    if (program.hasErrors()) {
      throw new RefusedFileException();
    }
  }

  private Overrides overrides() {
    return new Overrides(lets(), strategies.isEmpty() ? null : String.join(", ", strategies));
  }

  private boolean isStandardInput() {
    return file.toString().equals("-");
  }

  private Source read() {
    try {
      return isStandardInput() ? Source.read(STANDARD_INPUT, System.in) : Source.read(file);
    } catch (IOException cause) {
      throw InputFiles.refusal(file, cause);
    }
  }

  private Map<String, String> lets() {
    Map<String, String> lets = new LinkedHashMap<>();
    for (String assignment : assignments) {
      int sign = assignment.indexOf('=');
      if (sign < 1) {
        throw new InvalidInputException(
            "--set needs NAME=VALUE, but got '" + assignment + "'",
            "write, for example, --set antennas=4 or --set \"peak=30 dBm\"");
      }
      String name = assignment.substring(0, sign).strip();
      if (lets.put(name, assignment.substring(sign + 1).strip()) != null) {
        throw new InvalidInputException("--set gives '" + name + "' twice");
      }
    }
    return lets;
  }
}
