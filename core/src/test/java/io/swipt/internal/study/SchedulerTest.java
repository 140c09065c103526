package io.swipt.internal.study;

import static io.swipt.internal.study.Studies.EXACT;
import static io.swipt.internal.study.Studies.experiment;
import static io.swipt.internal.study.Studies.paperLink;
import static io.swipt.internal.study.Studies.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swipt.Channel;
import io.swipt.Problem;
import io.swipt.Solver;
import io.swipt.Status;
import io.swipt.internal.language.channel.ChannelLaw;
import io.swipt.internal.language.channel.Draws;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class SchedulerTest {
  private static final Draws DRAWS = draws(5);
  private static final List<Problem> PROBLEMS =
      DoubleStream.of(0, 0.05, 0.1)
          .mapToObj(error -> paperLink(5, 5).estimationError(error).build())
          .toList();

  @Test
  void everyRowCanBeReplayedAsASingleSolve() throws IOException {
    List<Row> rows = rows(experiment(PROBLEMS, DRAWS, 200, EXACT), 4);
    assertThat(rows).hasSize(600);
    for (int index = 0; index < rows.size(); index++) {
      Channel draw = Channel.rayleigh(8, 8, 5, index / 3 + 1);
      Problem alone = PROBLEMS.get(index % 3).toBuilder().channel(draw).build();
      assertThat(rows.get(index).measured().figures()[0])
          .isEqualTo(EXACT.solve(alone).solution().orElseThrow().totalPower());
    }
  }

  @Test
  void pointsAndStrategiesShareOneDraw() throws IOException {
    AtomicInteger drawn = new AtomicInteger();
    Draws counted =
        trial -> {
          drawn.incrementAndGet();
          return DRAWS.channel(trial);
        };
    rows(experiment(PROBLEMS, counted, 500, EXACT, EXACT), 4);
    assertThat(drawn).hasValue(500);
    assertThat(draws(5)).isEqualTo(DRAWS).isNotEqualTo(draws(6));
  }

  @Test
  void aFailingTrialIsRecordedAndTheRestGoOn() throws IOException {
    Draws faulty =
        trial -> {
          if (trial == 2) {
            throw new IllegalStateException("no draw");
          }
          return DRAWS.channel(trial);
        };
    List<Row> rows = rows(experiment(PROBLEMS.subList(0, 1), faulty, 3, EXACT), 2);
    assertThat(rows)
        .extracting(row -> row.measured().status())
        .containsExactly(Status.OPTIMAL, Status.UNKNOWN, Status.OPTIMAL);
    assertThat(rows.get(1).measured().hasFailed()).isTrue();
    assertThat(rows.get(1).measured().note()).contains("no draw");
  }

  @Test
  void aWrongProofIsMarked() throws IOException {
    Solver wrong = problem -> EXACT.solve(problem.toBuilder().rateDemand(1000).build());
    List<Row> rows = rows(experiment(PROBLEMS, DRAWS, 1, EXACT, wrong), 1);
    assertThat(rows).hasSize(6).allMatch(row -> row.measured().contradicted());
    assertThat(rows.get(0).measured().note())
        .contains("strategy1 claims that the problem is infeasible");
  }

  @Test
  void anInterruptedSolveNeverBecomesARow() {
    Solver interrupted =
        problem -> {
          Thread.currentThread().interrupt();
          return EXACT.solve(problem);
        };
    Scheduler engine =
        new Scheduler(experiment(PROBLEMS, DRAWS, 1, interrupted), 1, batch -> new byte[0]);
    AtomicInteger written = new AtomicInteger();
    assertThatThrownBy(
            () ->
                engine.run(
                    0,
                    3,
                    (trial, point) -> null,
                    (batch, encoded, solved) -> written.addAndGet(batch.size())))
        .isInstanceOf(InterruptedIOException.class);
    assertThat(written).hasValue(0);
  }

  private static Draws draws(long seed) {
    return Draws.seeded(new ChannelLaw.Rician(8, 8, 0, 0, 0), seed);
  }
}
