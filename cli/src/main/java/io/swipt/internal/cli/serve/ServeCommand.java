package io.swipt.internal.cli.serve;

import io.swipt.internal.cli.failure.ExitCode;
import io.swipt.internal.cli.input.PluginInput;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/**
 * Answers requests until standard input ends. That also stops a running solve, so a client leaves
 * no process behind, however it dies.
 */
@Command(
    name = "serve",
    description = "Serve the client for Python or MATLAB over standard input and output.")
public final class ServeCommand implements Callable<Integer> {
  private static final int PATIENCE_SECONDS = 1;
  private static final ThreadFactory DAEMONS =
      work -> {
        Thread thread = new Thread(work, "serve");
        thread.setDaemon(true);
        return thread;
      };

  @Spec CommandSpec spec = CommandSpec.create();
  @Mixin PluginInput plugins = new PluginInput();

  @Override
  public Integer call() throws ExecutionException, InterruptedException {
    PrintWriter out = spec.commandLine().getOut();
    Replies replies = new Replies(plugins.registry(spec.commandLine().getErr()));
    ExecutorService solver = Executors.newSingleThreadExecutor(DAEMONS);
    // Reading cannot be interrupted, so it has a thread of its own.
    ExecutorService reader = Executors.newSingleThreadExecutor(DAEMONS);
    send(Replies.greeting(), out);
    try {
      return reader.submit(() -> read(solver, replies, out)).get();
    } catch (InterruptedException signalled) {
      return ExitCode.INTERRUPTED;
    } finally {
      reader.shutdown();
      solver.shutdownNow();
      solver.awaitTermination(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }
  }

  private static int read(ExecutorService solver, Replies replies, PrintWriter out)
      throws IOException {
    BufferedReader requests =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = requests.readLine(); line != null; line = requests.readLine()) {
      String request = line;
      solver.execute(() -> send(replies.answer(request), out));
    }
    return ExitCode.RAN;
  }

  /** The first line break ends whatever a native library has left unfinished. */
  private static void send(String line, PrintWriter out) {
    out.print("\n" + line + "\n");
    out.flush();
  }
}
