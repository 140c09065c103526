package io.swipt.internal.cli.progress;

import static org.assertj.core.api.Assertions.assertThat;

import io.swipt.internal.progress.Gauges;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class SolveProgressTest {
  private static String shown(boolean terminal, double seconds, double best) {
    StringWriter text = new StringWriter();
    AtomicLong nanos = new AtomicLong();
    try (SolveProgress progress = new SolveProgress(new PrintWriter(text), terminal, nanos::get)) {
      progress.watch(
          "link using exact",
          () -> {
            Gauges.current().show(best, 1.25);
            nanos.set((long) (seconds * 1e9));
            progress.redraw();
            return 0;
          });
      progress.redraw();
    }
    return text.toString();
  }

  @Test
  void aLongSolveShowsWhatItHasAndIsWipedAtTheEnd() {
    String line = "link using exact: best 1.5, bound 1.25, 1 min 5 s";
    assertThat(shown(true, 65, 1.5))
        .isEqualTo("\r" + line + "\r" + " ".repeat(line.length()) + "\r");
    assertThat(shown(true, 2, Double.POSITIVE_INFINITY))
        .startsWith("\rlink using exact: bound 1.25, 2 s\r");
  }

  @Test
  void aShortSolveOrALogShowsNothing() {
    assertThat(shown(true, 0.9, 1.5)).isEmpty();
    assertThat(shown(false, 65, 1.5)).isEmpty();
  }
}
