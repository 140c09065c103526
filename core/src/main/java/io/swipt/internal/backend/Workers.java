package io.swipt.internal.backend;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/** The threads on which solvers run. Nothing interrupts them, and they never delay an exit. */
final class Workers {
  // Solvers recurse as deep as their search trees, and native code cannot survive an overflow.
  private static final long STACK_BYTES = 64L << 20;

  private static final Executor POOL =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(null, task, "swipt-solver", STACK_BYTES);
            thread.setDaemon(true);
            return thread;
          });

  private Workers() {}

  static <T> CompletableFuture<T> start(Supplier<T> task) {
    return CompletableFuture.supplyAsync(task, POOL);
  }

  /** Waits for a task through any interrupt, and throws what the task threw. */
  static <T> T join(CompletableFuture<T> task) {
    try {
      return task.join();
    } catch (CompletionException wrapper) {
      if (wrapper.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      if (wrapper.getCause() instanceof Error cause) {
        throw cause;
      }
      throw wrapper;
    }
  }
}
