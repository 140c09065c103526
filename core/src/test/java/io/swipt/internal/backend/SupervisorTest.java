package io.swipt.internal.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swipt.StopReason;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.spi.Backend;
import io.swipt.spi.BackendAnswer;
import io.swipt.spi.BackendRequest;
import io.swipt.spi.Deadline;
import io.swipt.spi.Options;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class SupervisorTest {
  private record Fake(Engine engine) implements Backend {
    @Override
    public String name() {
      return "fake";
    }

    @Override
    public String description() {
      return "does as a test says";
    }

    @Override
    public Set<Constraint.Kind> accepts() {
      return Set.of(Constraint.Kind.LINEAR);
    }

    @Override
    public BackendAnswer solve(Model model, BackendRequest request) {
      return Supervisor.solve(this, model, request, engine);
    }
  }

  @Test
  void leavesBehindAnEngineThatIgnoresItsLimit() {
    CompletableFuture<BackendAnswer> never = new CompletableFuture<>();
    BackendAnswer answer =
        solve(
            1,
            Deadline.after(Duration.ofMillis(300)),
            job -> {
              job.report(new BackendAnswer(new double[] {3}, 2, StopReason.TIME_LIMIT));
              return never.join();
            });
    never.complete(answer);
    assertThat(answer.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
    assertThat(answer.values().orElseThrow()).containsExactly(3);
    assertThat(answer.bound()).isEqualTo(2);
  }

  @Test
  void distrustsInfeasibilityThatComesWithAStop() {
    Thread caller = Thread.currentThread();
    CompletableFuture<BackendAnswer> braked = new CompletableFuture<>();
    BackendAnswer answer =
        solve(
            1,
            Deadline.none(),
            job -> {
              caller.interrupt();
              return job.withBrake(() -> braked.complete(BackendAnswer.infeasible()), braked::join);
            });
    assertThat(Thread.interrupted()).isTrue();
    assertThat(answer.stopReason()).isEqualTo(StopReason.INTERRUPTED);
    assertThat(answer.bound()).isNegative().isInfinite();
  }

  @Test
  void scalesATinyObjectiveAndItsBoundBack() {
    BackendAnswer answer =
        solve(
            3e-12,
            Deadline.none(),
            job -> {
              double cost = job.model().columns().get(0).cost();
              assertThat(cost).isBetween(1.0, 2.0);
              return new BackendAnswer(new double[] {4}, 2 * cost, StopReason.COMPLETED);
            });
    assertThat(answer.bound()).isEqualTo(6e-12);
  }

  @Test
  void passesOnWhatAnEngineThrows() {
    Engine broken =
        job -> {
          throw new IllegalStateException("refused");
        };
    assertThatThrownBy(() -> solve(1, Deadline.none(), broken))
        .isInstanceOf(IllegalStateException.class)
        .hasMessage("refused");
  }

  @Test
  void keepsNaNFromNativeCode() {
    assertThatThrownBy(() -> solve(Double.NaN, Deadline.none(), job -> BackendAnswer.infeasible()))
        .hasMessage("the objective has a coefficient that is not a finite number");
  }

  private static BackendAnswer solve(double cost, Deadline deadline, Engine engine) {
    Model.Builder model = Model.builder();
    model.minimize(Affine.of(model.continuous("x", 0, 9)).times(cost));
    Backend backend = new Fake(engine);
    return backend.solve(
        model.build(), new BackendRequest(Options.of(backend, Map.of()), 0, deadline));
  }
}
