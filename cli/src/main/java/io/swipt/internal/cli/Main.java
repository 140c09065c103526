package io.swipt.internal.cli;

import io.swipt.internal.cli.failure.ExitCode;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;

/** Starts the command line. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    // Whatever a library or a plugin prints must not end up among the results.
    System.setOut(System.err);
    int exitCode;
    try (Interruption ignored = Interruption.ofCurrentThread()) {
      exitCode =
          run(
              new FileOutputStream(FileDescriptor.out),
              ConsoleEncoding.of("stdout", System.getProperties()),
              new FileOutputStream(FileDescriptor.err),
              ConsoleEncoding.of("stderr", System.getProperties()),
              arguments);
    }
    System.exit(exitCode);
  }

  /** Runs a command in this process, writing UTF-8, and returns its exit code. */
  public static int run(OutputStream out, OutputStream err, String... arguments) {
    return run(out, StandardCharsets.UTF_8, err, StandardCharsets.UTF_8, arguments);
  }

  private static int run(
      OutputStream out,
      Charset outCharset,
      OutputStream err,
      Charset errCharset,
      String[] arguments) {
    PrintWriter results = writer(out, outCharset, false);
    PrintWriter messages = writer(err, errCharset, true);
    int exitCode = new SwiptCommand(out).execute(results, messages, arguments);
    if (results.checkError() && exitCode == ExitCode.RAN) {
      messages.println("error: cannot write the results to standard output");
      exitCode = ExitCode.FAILED;
    }
    messages.flush();
    return exitCode;
  }

  /** Returns all the commands and options, from which shell completion is made. */
  public static CommandLine commandLine() {
    return new SwiptCommand(OutputStream.nullOutputStream()).parser();
  }

  private static PrintWriter writer(OutputStream stream, Charset charset, boolean flushEachLine) {
    return new PrintWriter(
        new BufferedWriter(ConsoleEncoding.writer(stream, charset)), flushEachLine);
  }
}
