package io.swipt.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swipt.ModelBlock;
import io.swipt.Status;
import io.swipt.StopReason;
import io.swipt.fixtures.Setups;
import io.swipt.formulations.Engine;
import io.swipt.internal.conic.ConicBackend;
import io.swipt.internal.engine.method.Convex;
import io.swipt.internal.engine.method.Means;
import io.swipt.internal.engine.search.Findings;
import io.swipt.internal.engine.search.Goal;
import io.swipt.internal.engine.search.Setup;
import io.swipt.internal.language.model.LoadedModel;
import io.swipt.internal.ojalgo.OjAlgoBackend;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.spi.Backend;
import io.swipt.spi.BackendAnswer;
import io.swipt.spi.BackendRequest;
import io.swipt.spi.Options;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** The engine derives a status from what it has checked, whatever a back end says. */
class FaultyBackendsTest {
  private static final double OPTIMUM = 2 * Math.log(1.5);

  /** A sound back end whose every answer is then changed. */
  private record Faulty(Backend sound, UnaryOperator<BackendAnswer> fault) implements Backend {
    @Override
    public String name() {
      return "faulty";
    }

    @Override
    public String description() {
      return "wrong on purpose";
    }

    @Override
    public Set<Constraint.Kind> accepts() {
      return sound.accepts();
    }

    @Override
    public boolean givesDuals(Options options) {
      return !sound.takesWholeVariables();
    }

    @Override
    public BackendAnswer solve(Model model, BackendRequest request) {
      return fault.apply(sound.solve(model, request));
    }
  }

  @Test
  void aBackEndWithoutDualsStillProvesTheOptimum() {
    Findings found =
        solve(
            answer ->
                new BackendAnswer(
                    answer.values().orElse(null), answer.bound(), answer.stopReason()));
    assertThat(found.status(1e-4)).isEqualTo(Status.OPTIMAL);
    assertThat(-found.cost()).isCloseTo(OPTIMUM, within(1e-4));
  }

  @Test
  void aBoundIsBelievedOnlyAsFarAsItsDualsProveIt() {
    Findings found =
        solve(
            answer ->
                new BackendAnswer(
                        answer.values().orElse(null), answer.bound() + 50, answer.stopReason())
                    .withDuals(answer.duals().orElseThrow()));
    assertThat(found.status(1e-4)).isEqualTo(Status.OPTIMAL);
    assertThat(-found.bound()).isGreaterThanOrEqualTo(OPTIMUM - 1e-9);
  }

  @Test
  void claimsThatASolutionRefutesAreRejected() {
    assertThat(solve(answer -> BackendAnswer.infeasible()).stopReason())
        .isEqualTo(StopReason.REJECTED);
    assertThat(solve(answer -> BackendAnswer.infeasible()).status(1e-4)).isEqualTo(Status.FEASIBLE);
    assertThat(solve(answer -> BackendAnswer.unbounded()).status(1e-4)).isEqualTo(Status.FEASIBLE);
  }

  @Test
  void aPointThatBreaksTheModelIsRejected() {
    Findings found =
        solve(
            answer ->
                new BackendAnswer(
                    answer
                        .values()
                        .map(values -> Arrays.stream(values).map(value -> value + 1).toArray())
                        .orElse(null),
                    answer.bound(),
                    answer.stopReason()));
    assertThat(found.stopReason()).isEqualTo(StopReason.REJECTED);
    assertThat(-found.cost()).isLessThanOrEqualTo(OPTIMUM);
  }

  @Test
  void aConeSolverIsBelievedOnlyAsFarAsItsDualsGo() {
    List<UnaryOperator<BackendAnswer>> faults =
        List.of(
            answer -> BackendAnswer.infeasible().withDuals(answer.duals().orElse(List.of())),
            answer ->
                new BackendAnswer(
                        answer.values().map(values -> new double[values.length]).orElse(null),
                        0,
                        StopReason.COMPLETED)
                    .withDuals(answer.duals().orElse(List.of())),
            answer ->
                new BackendAnswer(answer.values().orElse(null), answer.bound(), StopReason.FAILED));
    for (UnaryOperator<BackendAnswer> fault : faults) {
      Findings found = solve(new Faulty(new ConicBackend(), fault));
      assertThat(found.status(1e-4)).isEqualTo(Status.FEASIBLE);
      assertThat(-found.bound()).isGreaterThanOrEqualTo(OPTIMUM - 1e-9);
    }
  }

  private static Findings solve(UnaryOperator<BackendAnswer> fault) {
    return solve(new Faulty(new OjAlgoBackend(), fault));
  }

  private static Findings solve(Backend backend) {
    ModelBlock block =
        Engine.SWIPT.model(
            "model m { var p[i in 1..2] in 0..1; maximize sum(ln(1 + p)); require sum(p) <= 1 }");

    Setup setup = Setups.convexOn(backend);
    return new Convex()
        .solve(
            ((LoadedModel) block).stated().written(),
            new Means(setup.options(), setup.deadline(), () -> setup, null),
            Goal.within(1e-4),
            null);
  }
}
