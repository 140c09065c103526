package io.swipt.internal.cli.experiment;

import io.swipt.internal.results.ExperimentResult;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;

/** Wording that running and merging share. */
final class Messages {
  private Messages() {}

  static void warn(ExperimentResult result, PrintWriter err) {
    for (String warning : result.warnings()) {
      err.println("warning: experiment " + result.outline().name() + ": " + warning);
    }
    err.flush();
  }

  static String cause(IOException failure) {
    return failure instanceof AccessDeniedException denied
        ? "no permission for " + denied.getFile()
        : String.valueOf(failure.getMessage());
  }
}
