package io.swipt.internal.ortools;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import io.swipt.Channel;
import io.swipt.Problem;
import io.swipt.Result;
import io.swipt.Strategy;
import io.swipt.Swipt;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A solver that takes Ctrl-C only during its first LP would pass the conformance suite. */
@EnabledOnOs(OS.LINUX)
class SignalHandlerTest {
  private static final int SIGINT = 2;

  @ParameterizedTest
  @ValueSource(strings = {"cbc", "scip", "highs"})
  void neverReplacesTheHandlerOfControlC(String engine) {
    Problem link =
        Problem.builder(Channel.rayleigh(12, 12, 1))
            .peakPower(2)
            .rateDemand(15)
            .harvestDemand(60)
            .build();
    Strategy strategy = Strategy.method("direct_milp").on("ortools", Map.of("engine", engine));
    Function sigaction = NativeLibrary.getProcess().getFunction("sigaction");
    Set<Long> handlers = new HashSet<>();
    try (Memory action = new Memory(256)) {
      CompletableFuture<Result> solve =
          CompletableFuture.supplyAsync(() -> Swipt.create().solve(link, strategy));
      while (!solve.isDone()) {
        assertThat(sigaction.invokeInt(new Object[] {SIGINT, null, action})).isZero();
        handlers.add(action.getLong(0));
        LockSupport.parkNanos(200_000);
      }
      assertThat(solve.join().solution()).isPresent();
    }
    assertThat(handlers).hasSize(1);
  }
}
