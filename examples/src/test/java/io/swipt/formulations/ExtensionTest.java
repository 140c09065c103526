package io.swipt.formulations;

import static io.swipt.formulations.Verdicts.assertProved;
import static io.swipt.formulations.Verdicts.enumerated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swipt.Channel;
import io.swipt.InvalidInputException;
import io.swipt.Problem;
import io.swipt.Strategy;
import io.swipt.internal.engine.search.Stage;
import io.swipt.internal.language.Binder;
import io.swipt.internal.language.binding.Overrides;
import io.swipt.internal.language.evaluation.Context;
import io.swipt.internal.link.formulation.Formulations;
import io.swipt.internal.link.solve.PlannedStep;
import io.swipt.internal.link.solve.Planner;
import io.swipt.internal.plugins.Registry;
import io.swipt.internal.plugins.WithPluginSteps;
import io.swipt.internal.syntax.Source;
import io.swipt.internal.syntax.Statement;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import io.swipt.spi.Formulation;
import io.swipt.spi.Instance;
import io.swipt.spi.Option;
import io.swipt.spi.Options;
import io.swipt.spi.Reformulation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Formulations and reformulations written in Java, and the steps that each method takes. */
class ExtensionTest {
  private static final Problem LINK =
      Problem.builder(Channel.ofEigenvalues(9, 4, 1))
          .estimationError(0.1)
          .peakPower(2)
          .rateDemand(2)
          .harvestDemand(3)
          .build();

  private static final Planner PLANNER = planner();

  /** A link of one eigenchannel that only carries information. */
  private static final class OneStream implements Formulation {
    @Override
    public String name() {
      return "one_stream";
    }

    @Override
    public String description() {
      return "one eigenchannel";
    }

    @Override
    public Statement state(Instance link, Options options) {
      Model.Builder model = Model.builder();
      Variable p = model.continuous("p[1]", 0, link.peakPower());
      Variable info = model.binary("info[1]");
      Affine signal = model.product(info, p.times(link.gain(0)));
      Affine noise = p.times(link.interference()).plus(1);
      model.add(new Constraint.LogSum("rate", List.of(signal), noise, link.rate()));
      return new Statement(model.minimize(Affine.of(p)).build(), List.of(p), List.of(info));
    }
  }

  @Test
  void aPluginsOptionWinsOverOneOfTheNonconvexMethods() throws IOException {
    Registry standard = Registry.standard();
    Registry registry =
        new Registry(
            standard.methods(),
            standard.backends(),
            Stream.concat(standard.reformulations().stream(), Stream.of(new BigM())).toList(),
            List.of(),
            List.of());
    Source source = Source.read(Path.of("formulations", "few_streams.swipt"));
    assertThat(
            new Binder(registry)
                .bind(source, new Overrides(Map.of(), "few_streams(seed = \"mine\")"))
                .diagnostics())
        .isEmpty();
  }

  /** Products by one constant, as textbooks write them. */
  private static final class BigM implements Reformulation {
    private static final Option<Double> SIZE = Option.number("big", "M", 1, 1e3).withDefault(10.0);

    @Override
    public String name() {
      return "big_m";
    }

    @Override
    public String description() {
      return "a product by one large constant";
    }

    @Override
    public List<Option<?>> options() {
      return List.of(SIZE, Option.text("seed", "a name that the nonconvex methods have too"));
    }

    @Override
    public Constraint.Kind takes() {
      return Constraint.Kind.PRODUCT;
    }

    @Override
    public Fidelity fidelity(Options options) {
      return Fidelity.EXACT;
    }

    @Override
    public void rewrite(Constraint constraint, Context context) {
      Constraint.Product product = (Constraint.Product) constraint;
      double big = context.options().get(SIZE);
      Affine gated = Affine.of(product.result()).minus(product.binary().times(big));
      context
          .target()
          .atMost(product.name() + ".off", gated, 0)
          .atLeast(product.name() + ".on", gated.minus(product.factor()), -big)
          .atLeast(product.name(), product.factor().minus(Affine.of(product.result())), 0);
    }
  }

  @Test
  void aModelInJavaIsSolvedAndChecked() {
    Problem single =
        Problem.builder(Channel.ofEigenvalues(4)).estimationError(0.1).rateDemand(4).build();
    assertProved(Engine.SCIP.solve(single, Strategy.method(new OneStream())), 6);
    assertThatThrownBy(() -> Engine.SCIP.solve(LINK, Strategy.method(new OneStream())))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("each of the 3 eigenchannels");
  }

  @Test
  void aPluginsStepRunsWhenItIsNamedWithItsOwnOption() {
    Strategy.Step step =
        Strategy.method("misocp").with("via", List.of("big_m")).with("big", 17).on("scip");
    assertThat(stages(step))
        .filteredOn(stage -> stage.name().equals("big_m"))
        .singleElement()
        .satisfies(stage -> assertThat(stage.model().toString()).contains(".off: -17 info[1]"));
    assertProved(PLANNER.prepare(step).solve(LINK), enumerated(LINK));
  }

  @ParameterizedTest
  @CsvSource({
    "misocp, scip, geometric_mean cone_hierarchy mccormick",
    "misocp, ojalgo, geometric_mean cone_hierarchy tangent_cuts mccormick",
    "milp, scip, freeze segments mccormick",
    "direct_milp, scip, segments mccormick",
  })
  void eachMethodTakesItsOwnSteps(String method, String backend, String steps) {
    assertThat(stages(Strategy.method(method).on(backend)))
        .extracting(Stage::name)
        .containsExactly(("model bounds " + steps + " scaling").split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource({
    "auto, scip, geometric_mean",
    "auto, ojalgo, segments",
    "segments, scip, segments",
    "cones, ojalgo, geometric_mean",
  })
  void aFormulationGetsConesWhereTheBackEndHasThem(String lowering, String backend, String step) {
    assertThat(stages(Blocks.paperWith("").with("lowering", lowering).on(backend)).get(2).name())
        .isEqualTo(step);
  }

  private static List<Stage> stages(Strategy strategy) {
    PlannedStep step = PLANNER.steps(strategy).get(0);
    Instance instance = Instance.of(LINK);
    return Formulations.explain(step.method(), instance, step.context(instance));
  }

  private static Planner planner() {
    Registry standard = Registry.standard();
    List<Reformulation> steps = new ArrayList<>(standard.reformulations());
    steps.add(new BigM());
    return new Planner(
        new Registry(
            standard.methods().stream()
                .map(method -> WithPluginSteps.offer(method, steps))
                .toList(),
            standard.backends(),
            steps,
            List.of(),
            List.of()));
  }
}
