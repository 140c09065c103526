package io.swipt.internal.cli.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
  @Test
  void aLogGetsAFewPlainLines() {
    assertThat(progress(false, 0).lines())
        .containsExactly(
            "study: 5% of 1000 rows, ETA 1 min 35 s",
            "study: 10% of 1000 rows, ETA 1 min 30 s",
            "study: 20% of 1000 rows, ETA 1 min 20 s",
            "study: 40% of 1000 rows, ETA 1 min 0 s",
            "study: 80% of 1000 rows, ETA 20 s");
  }

  @Test
  void aTerminalGetsABarThatIsWipedAtTheEnd() {
    assertThat(progress(true, 0))
        .contains("\rstudy [##########----------] 50% of 1000 rows, ETA 50 s")
        .doesNotContain("\n")
        .endsWith(" \r");
  }

  @Test
  void rowsOfAnEarlierRunDoNotShortenTheEstimate() {
    assertThat(progress(false, 500).lines())
        .startsWith(
            "study: resuming with 500 of 1000 rows kept, and 500 to solve",
            "study: 55% of 1000 rows, ETA 45 s");
  }

  /** Runs to 1000 rows at ten a second. */
  private static String progress(boolean terminal, int firstRows) {
    StringWriter text = new StringWriter();
    AtomicLong nanos = new AtomicLong();
    try (ProgressLine line =
        new ProgressLine("study", new PrintWriter(text), terminal, nanos::get)) {
      for (int rows = firstRows; rows <= 1000; rows += 10) {
        line.update(rows, 1000);
        nanos.addAndGet(1_000_000_000);
      }
    }
    return text.toString();
  }
}
