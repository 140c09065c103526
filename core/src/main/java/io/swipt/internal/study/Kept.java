package io.swipt.internal.study;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one job that earlier runs have solved.
 *
 * @param rows one for each strategy, or null where it is still to solve
 * @param isFinal whether all are there, and were found to agree with each other
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Kept(@Nullable Measured[] rows, boolean isFinal) {
  /** Gives each job's rows, or null if it has none. It is asked in the order of the jobs. */
  public interface Source {

    @Nullable Kept take(long trial, int point) throws IOException;
  }
}
