package io.swipt.internal.study;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Solves jobs on several threads and hands their rows over in order, in bounded memory.
 *
 * <p>Jobs travel in batches of about {@value #BATCH_NANOS} ns: thousands of native solves, or one
 * solve on a back end, so that neither hand-overs nor a kill cost much.
 */
public final class Scheduler {
  private static final long BATCH_NANOS = 10_000_000;
  private static final int MOST_BATCH_ROWS = 2048;
  private static final int MOST_WAITING_ROWS = 200_000;

  /** Lets the other threads go on while one is held up by a hard solve. */
  private static final int BATCHES_PER_THREAD = 32;

  /**
   * Takes whole jobs' rows in order, with their encoding, on the thread that called {@link #run}.
   */
  public interface Sink {
    /** Takes a batch, of which {@code newRows} were not stored by an earlier run. */
    void accept(List<Row> rows, byte[] encoded, long newRows) throws IOException;
  }

  @SuppressWarnings("ArrayRecordComponent") // Only carries the bytes between threads.
  private record Batch(List<Row> rows, byte[] encoded, long solved, long newRows, long nanos) {}

  private final Experiment experiment;
  private final Jobs jobs;
  private final int threads;
  private final Function<List<Row>, byte[]> encoder;
  private SharedTrial latestTrial;

  /** The encoder runs on the solving threads, since writing numbers costs as much as a solve. */
  public Scheduler(Experiment experiment, int threads, Function<List<Row>, byte[]> encoder) {
    this.experiment = experiment;
    this.jobs = new Jobs(experiment);
    this.threads = threads;
    this.encoder = encoder;
    this.latestTrial = new SharedTrial(1);
  }

  /** Completes the jobs from {@code first} up to {@code end}. Interrupting the thread stops it. */
  public void run(long first, long end, Kept.Source earlier, Sink sink) throws IOException {
    int strategies = experiment.outline().strategies().size();
    long mostJobs =
        Math.max(1, Math.min(MOST_BATCH_ROWS, MOST_WAITING_ROWS / (2 * threads)) / strategies);
    ExecutorService pool = Executors.newFixedThreadPool(threads, Scheduler::daemon);
    Queue<Future<Batch>> waiting = new ArrayDeque<>();
    long next = first;
    long done = first;
    long solved = 0;
    long nanos = 1;
    try {
      while (done < end) {
        long affordable = (long) ((double) BATCH_NANOS * solved / nanos);
        long size = Math.max(1, Math.min(solved, affordable));
        while (next < end
            && waiting.size() < BATCHES_PER_THREAD * threads
            && (next - done) * strategies < MOST_WAITING_ROWS) {
          List<@Nullable Kept> kept = take(earlier, next, Math.min(end, next + mostJobs), size);
          waiting.add(submit(pool, next, kept));
          next += kept.size();
        }
        Batch batch = await(waiting.remove());
        sink.accept(batch.rows(), batch.encoded(), batch.newRows());
        done += batch.rows().size() / strategies;
        solved += batch.solved();
        nanos += batch.nanos();
      }
    } finally {
      pool.shutdownNow();
    }
  }

  /** Takes what is kept of the next jobs, until so many of them need solving. */
  private List<@Nullable Kept> take(Kept.Source earlier, long first, long end, long most)
      throws IOException {
    int points = experiment.points().size();
    List<@Nullable Kept> taken = new ArrayList<>();
    for (long job = first, unsolved = 0; job < end && unsolved < most; job++) {
      Kept kept = earlier.take(job / points + 1, (int) (job % points));
      taken.add(kept);
      unsolved += needsSolving(kept) ? 1 : 0;
    }
    return taken;
  }

  private static boolean needsSolving(@Nullable Kept kept) {
    return kept == null || !kept.isFinal();
  }

  private Future<Batch> submit(ExecutorService pool, long first, List<@Nullable Kept> kept) {
    int points = experiment.points().size();
    // A trial that spans batches is one object, so that its draws are still computed once.
    SharedTrial opening = trial(first / points + 1);
    SharedTrial closing = trial((first + kept.size() - 1) / points + 1);
    return pool.submit(() -> solve(first, kept, opening, closing));
  }

  private SharedTrial trial(long number) {
    if (latestTrial.number() != number) {
      latestTrial = new SharedTrial(number);
    }
    return latestTrial;
  }

  private Batch solve(
      long first, List<@Nullable Kept> kept, SharedTrial opening, SharedTrial closing) {
    long start = System.nanoTime();
    int points = experiment.points().size();
    List<Row> rows = new ArrayList<>();
    SharedTrial trial = opening;
    long solved = 0;
    long newRows = 0;
    for (long job = first; job < first + kept.size(); job++) {
      long number = job / points + 1;
      if (number != trial.number()) {
        trial = number == closing.number() ? closing : new SharedTrial(number);
      }
      int point = (int) (job % points);
      Kept own = kept.get((int) (job - first));
      solved += needsSolving(own) ? 1 : 0;
      List<Measured> measured = jobs.complete(trial, point, own);
      for (int strategy = 0; strategy < measured.size(); strategy++) {
        newRows += own == null || own.rows()[strategy] == null ? 1 : 0;
        rows.add(new Row(number, point, strategy, measured.get(strategy)));
      }
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException(); // A solve that was cut short must never become a row.
      }
    }
    return new Batch(rows, encoder.apply(rows), solved, newRows, System.nanoTime() - start);
  }

  private static Batch await(Future<Batch> batch) throws InterruptedIOException {
    try {
      if (!Thread.currentThread().isInterrupted()) {
        return batch.get();
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      if (!(failure.getCause() instanceof CancellationException)) {
        throw new IllegalStateException(failure.getCause());
      }
    }
    throw new InterruptedIOException("the experiment was interrupted");
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "swipt-experiment");
    thread.setDaemon(true);
    return thread;
  }
}
