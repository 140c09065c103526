package io.swipt.testkit;

import static io.swipt.testkit.AnswerChecks.assertSolved;
import static io.swipt.testkit.AnswerChecks.assertSound;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.swipt.StopReason;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import io.swipt.spi.Backend;
import io.swipt.spi.BackendAnswer;
import io.swipt.spi.BackendRequest;
import io.swipt.spi.Deadline;
import io.swipt.spi.Options;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * The tests that every back end must pass. Extend it in a JUnit 5 test and return the back end:
 *
 * <pre>{@code
 * class MySolverTest extends BackendConformance {
 *   protected Backend backend() {
 *     return new MySolver();
 *   }
 * }
 * }</pre>
 *
 * <p>Every expected answer is found without a solver. Some tests start a JVM on the same class path
 * and create the back end there, so it needs the public constructor that a plugin needs anyway. The
 * test for leaks is tagged {@code slow}.
 */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class BackendConformance {
  private static final double TIGHT = 1e-6;

  /** For subclasses. */
  protected BackendConformance() {}

  /** Returns the back end under test. */
  protected abstract Backend backend();

  /** Returns the options to test it with; none by default. */
  protected Map<String, ?> options() {
    return Map.of();
  }

  /** Returns whether to skip the tests, rather than fail them, where it is unavailable. */
  protected boolean mayBeUnavailable() {
    return false;
  }

  /** Returns whether it must answer an unbounded model as such, and not merely give no bound. */
  protected boolean saysUnbounded() {
    return false;
  }

  @BeforeEach
  final void requireAvailable() {
    Optional<String> reason = backend().whyUnavailable(Options.of(backend(), options()));
    assumeFalse(mayBeUnavailable() && reason.isPresent(), reason.orElse(""));
    assertEquals(Optional.empty(), reason);
  }

  @Test
  final void describesItself() {
    assertTrue(backend().name().matches("[a-z][a-z0-9_]*"), "a name that a file can hold");
    assertFalse(backend().description().isBlank(), "a description");
    assertTrue(backend().accepts().contains(Constraint.Kind.LINEAR), "linear constraints");
  }

  @Test
  final void solvesLinearEdgeCases() {
    KnownModel.linearEdgeCases(backend()).forEach(known -> assertSolves(known, TIGHT));
  }

  @Test
  final void matchesEnumerationOnMixedModels() {
    assumeTrue(backend().takesWholeVariables(), "it takes no whole variables");
    for (int seed = 0; seed < 8; seed++) {
      assertSolves(KnownModel.ordinary(backend(), seed, 9), TIGHT);
    }
  }

  @Test
  final void findsTheSameOptimumAtAnyScaleOfCost() {
    for (double costUnit : new double[] {1e-11, 1, 1e9}) {
      assertSolves(costly(1, 14, costUnit), TIGHT);
    }
  }

  @Test
  final void keepsItsBoundValidAtALooseGap() {
    for (int seed = 0; seed < 8; seed++) {
      assertSolves(costly(seed, 24, 1), seed % 2 == 0 ? 0.3 : 0.02);
      assertSolves(KnownModel.ordinary(backend(), seed, 10), seed % 2 == 0 ? 0.05 : 0.3);
    }
  }

  @Test
  final void solvesConesIfItAcceptsThem() {
    List<KnownModel> accepted = KnownCones.takenBy(backend());
    assumeFalse(accepted.isEmpty(), "it takes no cones");
    accepted.forEach(known -> assertSolves(known, TIGHT));
  }

  @Test
  final void itsDualsProveTheOptimumIfItGivesThem() {
    assumeTrue(backend().givesDuals(Options.of(backend(), options())), "it gives no duals");
    Stream.concat(
            KnownModel.linearEdgeCases(backend()).stream(), KnownCones.takenBy(backend()).stream())
        .filter(known -> !known.model().constraints().isEmpty())
        .filter(KnownModel::isContinuous)
        .forEach(
            known ->
                DualChecks.assertProve(
                    known, backend().solve(known.model(), request(TIGHT, Deadline.none()))));
  }

  @Test
  final void refusesWhatItDoesNotAccept() {
    for (Constraint.Kind kind : Constraint.Kind.values()) {
      Model.Builder builder = Model.builder();
      Variable result = builder.continuous("result", 0, 9);
      Affine x = Affine.of(builder.continuous("x", 1, 9));
      Affine two = Affine.of(2);
      Constraint constraint =
          switch (kind) {
            case LINEAR -> new Constraint.Linear("row", x, 2, 3);
            case PRODUCT -> new Constraint.Product("product", result, builder.binary("switch"), x);
            case LOG_SUM -> new Constraint.LogSum("logs", List.of(Affine.of(result)), x, 1);
            case GEOMETRIC_MEAN -> new Constraint.GeometricMean("mean", List.of(x, x), two);
            case ROTATED_CONE -> new Constraint.RotatedCone("cone", x, Affine.of(result), two);
            case SECOND_ORDER_CONE -> new Constraint.SecondOrderCone("norm", x, List.of(two));
            case EXPONENTIAL_CONE ->
                new Constraint.ExponentialCone("exponential", Affine.of(1), Affine.of(1), x);
            case POWER_CONE -> new Constraint.PowerCone("power", x, x, 0.3, two);
            case SEMIDEFINITE_CONE ->
                new Constraint.SemidefiniteCone("matrix", 2, false, List.of(x, two, x));
          };
      Model model = builder.add(constraint).minimize(x).build();
      if (!backend().accepts().contains(kind)) {
        assertThrows(
            IllegalArgumentException.class,
            () -> backend().solve(model, request(TIGHT, Deadline.none())),
            constraint.name());
      }
    }
  }

  @Test
  final void refusesWholeVariablesIfItTakesNone() {
    assumeFalse(backend().takesWholeVariables(), "it takes them");
    Model model = KnownModel.fixedCharge(1, 3).model();
    assertThrows(
        IllegalArgumentException.class,
        () -> backend().solve(model, request(TIGHT, Deadline.none())));
  }

  @Test
  final void claimsNoBoundOnAnUnboundedModel() {
    for (boolean integer : new boolean[] {false, backend().takesWholeVariables()}) {
      Model.Builder model = Model.builder();
      Affine x = Affine.of(model.continuous("x", 0, KnownModel.INFINITY));
      Affine y = Affine.of(integer ? model.binary("y") : model.continuous("y", 0, 1));
      model.atLeast("row", x.plus(y), 1.5).minimize(y.minus(x));
      BackendAnswer answer = backend().solve(model.build(), request(TIGHT, Deadline.none()));
      assertEquals(-KnownModel.INFINITY, answer.bound());
      assertTrue(answer.isUnbounded() || !saysUnbounded(), "the answer is not unbounded()");
      answer
          .direction()
          .ifPresent(
              ray -> assertTrue(ray[0] > 0 && Math.abs(ray[1]) <= TIGHT * ray[0], "its direction"));
    }
  }

  @Test
  final void isNotMisledByAStart() {
    KnownModel known = KnownModel.ordinary(backend(), 3, 8);
    for (double binaries : new double[] {0, 1, Double.NaN}) {
      for (double others : new double[] {0, Double.NaN}) {
        double[] start = new double[known.model().variables().size()];
        Arrays.setAll(start, i -> known.model().variables().get(i).integer() ? binaries : others);
        BackendRequest request = request(TIGHT, Deadline.none()).withStart(start);
        assertSolved(known, backend().solve(known.model(), request), TIGHT);
      }
    }
  }

  @Test
  final void claimsNothingFalseAtATinyTimeLimit() {
    for (KnownModel known :
        List.of(
            KnownModel.hard(backend(), false),
            KnownModel.hard(backend(), true),
            KnownModel.ordinary(backend(), 2, 12))) {
      for (long micros : new long[] {0, 300, 1000, 2000, 4000, 8000, 16_000, 32_000}) {
        Deadline deadline = Deadline.after(Duration.ofNanos(1000 * micros));
        BackendAnswer answer = backend().solve(known.model(), request(TIGHT, deadline));
        if (answer.stopReason() == StopReason.COMPLETED) {
          assertSolved(known, answer, TIGHT);
        } else {
          assertEquals(StopReason.TIME_LIMIT, answer.stopReason());
          assertSound(known, answer);
        }
      }
    }
  }

  @Test
  final void keepsItsBestPointAndBoundAtTheTimeLimit() {
    assumeTrue(backend().takesWholeVariables(), "it takes no whole variables");
    KnownModel known = KnownModel.hard(backend(), true);
    // A busy machine may need longer to find anything at all.
    for (long millis = 200; millis < 20_000; millis *= 3) {
      Deadline deadline = Deadline.after(Duration.ofMillis(millis));
      BackendAnswer answer = backend().solve(known.model(), request(TIGHT, deadline));
      assertEquals(StopReason.TIME_LIMIT, answer.stopReason());
      assertSound(known, answer);
      if (answer.values().isPresent() && Double.isFinite(answer.bound())) {
        return;
      }
    }
    throw new AssertionError("no time limit left both a point and a bound");
  }

  @Test
  final void stopsWhenItsThreadIsInterrupted() throws Exception {
    for (boolean slack : new boolean[] {false, true}) {
      KnownModel known = KnownModel.hard(backend(), slack);
      FutureTask<BackendAnswer> search =
          new FutureTask<>(
              () -> {
                BackendAnswer answer;
                // A continuous model may be solved before the interrupt comes.
                do {
                  answer = backend().solve(known.model(), request(TIGHT, Deadline.none()));
                } while (answer.stopReason() == StopReason.COMPLETED && known.isContinuous());
                assertTrue(Thread.interrupted(), "the interrupt stays set for the caller");
                return answer;
              });
      Thread thread = new Thread(search);
      thread.setDaemon(true);
      thread.start();
      Thread.sleep(slack ? 200 : 20);
      thread.interrupt();
      assertEquals(StopReason.INTERRUPTED, search.get().stopReason());
      assertSound(known, search.get());
    }
    assertSolves(KnownModel.ordinary(backend(), 1, 6), TIGHT);
  }

  @Test
  final void solvesOnSeveralThreadsAtOnce() throws Exception {
    Backend shared = backend();
    List<KnownModel> models = new ArrayList<>();
    List<Callable<BackendAnswer>> solves = new ArrayList<>();
    for (int seed = 0; seed < 16; seed++) {
      KnownModel known = KnownModel.ordinary(backend(), seed, 7);
      models.add(known);
      solves.add(() -> shared.solve(known.model(), request(TIGHT, Deadline.none())));
    }
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      List<Future<BackendAnswer>> answers = threads.invokeAll(solves);
      for (int index = 0; index < models.size(); index++) {
        assertSolved(models.get(index), answers.get(index).get(), TIGHT);
      }
    } finally {
      threads.shutdownNow();
    }
  }

  @Test
  final void printsNothingAndTakesARelativeTemporaryFolder(@TempDir Path folder) throws Exception {
    Files.createDirectory(folder.resolve("relative tmp"));
    try (ProbeProcess probe =
        probe(Probe.Task.SOLVE, folder, "-Djava.io.tmpdir=relative tmp", "-Duser.language=de")) {
      assertEquals(List.of("solved"), probe.finish());
    }
  }

  @Test
  final void worksOrSaysWhyNotWithoutATemporaryFolder(@TempDir Path folder) throws Exception {
    try (ProbeProcess probe = probe(Probe.Task.SOLVE, folder, "-Djava.io.tmpdir=missing")) {
      List<String> lines = probe.finish();
      assertTrue(lines.get(lines.size() - 1).matches("solved|unavailable: .+"), lines.toString());
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  final void leavesControlCToTheJvm(@TempDir Path folder) throws Exception {
    assumeFalse(ProbeProcess.inheritsIgnoredControlC(), "a background job ignores Ctrl-C");
    try (ProbeProcess probe = probe(Probe.Task.SEARCH, folder)) {
      assertEquals(130, probe.pressControlC());
    }
  }

  @Test
  @Tag("slow")
  @Timeout(900)
  @EnabledOnOs(OS.LINUX)
  final void memoryLevelsOffOverTwoThousandSolves(@TempDir Path folder) throws Exception {
    try (ProbeProcess probe =
        probe(Probe.Task.REPEAT, folder, "-Xms64m", "-Xmx64m", "-XX:+AlwaysPreTouch")) {
      List<String> kilobytes = probe.finish();
      long growth = Long.parseLong(kilobytes.get(1)) - Long.parseLong(kilobytes.get(0));
      assertTrue(growth < 24_000, "the last 1,500 solves took " + growth + " kB more");
    }
  }

  private KnownModel costly(long seed, int size, double costUnit) {
    return backend().takesWholeVariables()
        ? KnownModel.cover(seed, size, costUnit)
        : KnownModel.supply(seed, size, costUnit);
  }

  private void assertSolves(KnownModel known, double gap) {
    assertSolved(known, backend().solve(known.model(), request(gap, Deadline.none())), gap);
  }

  private BackendRequest request(double gap, Deadline deadline) {
    return new BackendRequest(Options.of(backend(), options()), gap, deadline);
  }

  private ProbeProcess probe(Probe.Task task, Path folder, String... jvmFlags) throws Exception {
    return new ProbeProcess(task, backend(), options(), folder, jvmFlags);
  }
}
