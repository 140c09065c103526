package io.swipt.formulations;

import static io.swipt.formulations.Verdicts.assertKeepsItsPromise;
import static io.swipt.formulations.Verdicts.enumerated;
import static io.swipt.formulations.Verdicts.power;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.swipt.Channel;
import io.swipt.Problem;
import io.swipt.Result;
import io.swipt.Role;
import io.swipt.Solution;
import io.swipt.Status;
import io.swipt.StopReason;
import io.swipt.Strategy;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The inputs on which models of this problem are known to go wrong. */
@ParameterizedClass
@MethodSource("runs")
class FaultsTest {
  @Parameter(0)
  String method;

  @Parameter(1)
  Engine engine;

  static Stream<Arguments> runs() {
    return Stream.of("misocp", "milp", "direct_milp")
        .flatMap(name -> Stream.of(Engine.values()).map(engine -> Arguments.of(name, engine)));
  }

  @Test
  void aHugePeakOrNone() {
    check(link(9.1, 4.2, 0.8).peakPower(1e7));
    check(link(9.1, 4.2, 0.8).peakPower(Double.POSITIVE_INFINITY));
  }

  @Test
  void aTinyHarvestIsNotMetByZero() {
    assertThat(check(link(9.1, 4.2).harvestDemand(1e-8)).solution().orElseThrow().harvest())
        .isGreaterThan(0.999e-8);
    assertThat(check(link(9.1).harvestDemand(1e-8)).status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void scaledGainsGiveTheSameRoles() {
    Result plain = check(link(9.1, 4.2, 0.8).estimationError(0));
    Result scaled = check(link(9.1e9, 4.2e9, 0.8e9).estimationError(0).peakPower(2e-9));
    assertThat(roles(scaled)).isEqualTo(roles(plain));
    assertThat(power(scaled) * 1e9).isCloseTo(power(plain), withinPercentage(1e-7));
  }

  @Test
  void aZeroEigenvalueLeavesEveryConstraintInForce() {
    check(link(9.1, 0).harvestDemand(0.01));
    assertThat(check(link(9.1, 0).estimationError(0)).status()).isEqualTo(Status.INFEASIBLE);
    assertThat(check(link(0, 0)).status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void realScales() {
    for (double error : new double[] {0, 0.01}) {
      for (double harvest : new double[] {1e-8, 1e-3}) {
        check(
            link(9.1, 4.2, 0.8)
                .noisePower(Math.pow(10, -12.5))
                .pathGain(1e-3)
                .peakPower(1)
                .estimationError(error)
                .rateDemand(6)
                .harvestDemand(harvest));
      }
    }
  }

  @Test
  void aTinyTimeLimitProvesNothingFalse() {
    Problem problem =
        Problem.builder(Channel.rayleigh(24, 24, 5))
            .estimationError(0.1)
            .peakPower(2)
            .rateDemand(30)
            .harvestDemand(300)
            .build();
    double optimum = power(Engine.SWIPT.solve(problem));
    Strategy.Step hurried = Strategy.method(method).with("time_limit", Duration.ZERO);
    Result none = engine.solve(problem, hurried);
    assertThat(none.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
    assertThat(none.status()).isIn(Status.UNKNOWN, Status.FEASIBLE);
    assertThat(none.bound().orElseThrow()).isBetween(1.0, optimum);
  }

  private static Problem.Builder link(double... eigenvalues) {
    return Problem.builder(Channel.ofEigenvalues(eigenvalues))
        .estimationError(0.1)
        .peakPower(2)
        .efficiency(0.3)
        .rateDemand(2)
        .harvestDemand(1);
  }

  private static List<Role> roles(Result result) {
    return result.solution().orElseThrow().channels().stream()
        .map(Solution.Eigenchannel::role)
        .toList();
  }

  private Result check(Problem.Builder link) {
    Result result = engine.solve(link.build(), method);
    assertKeepsItsPromise(method, result, enumerated(link.build()));
    return result;
  }
}
