package io.swipt.internal.link.formulation;

import io.swipt.InvalidInputException;
import io.swipt.Strategy;
import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Normalizer;
import io.swipt.internal.engine.formula.Scaled;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.engine.method.Alternate;
import io.swipt.internal.engine.method.Convex;
import io.swipt.internal.engine.method.Global;
import io.swipt.internal.engine.method.Local;
import io.swipt.internal.engine.method.ModelMethod;
import io.swipt.internal.engine.method.ModelPlan;
import io.swipt.internal.engine.method.Series;
import io.swipt.internal.engine.method.Subject;
import io.swipt.internal.engine.search.Candidate;
import io.swipt.internal.engine.search.Findings;
import io.swipt.internal.link.algorithm.Gea;
import io.swipt.internal.plugins.Registry;
import io.swipt.model.Variable;
import io.swipt.spi.Allocation;
import io.swipt.spi.Instance;
import io.swipt.spi.Option;
import io.swipt.spi.Options;
import io.swipt.spi.Outcome;
import io.swipt.spi.SolveContext;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A formulation for one instance, as {@code local}, {@code alternate} or {@code global} take it.
 *
 * @param power the variable of each eigenchannel's power
 * @param information that of its role
 */
public record SmoothFormulation(
    WrittenModel written, List<Variable> power, List<Variable> information) implements Subject {
  public static final Option<String> METHOD =
      Option.choice(
              "method",
              "what solves it; all but convex take a formulation that is not convex",
              Convex.NAME,
              Local.NAME,
              Alternate.NAME,
              Global.NAME)
          .withDefault(Convex.NAME);

  /** The options of those methods that a formulation takes beside its own. */
  public static final List<Option<?>> OPTIONS =
      List.of(METHOD, Local.STARTS, Local.SEED, Global.NODES, Alternate.BLOCKS, Alternate.ROUNDS);

  /** Returns the step that some options ask for. */
  public static Strategy.Step step(Options options) {
    Strategy.Step step = Strategy.method(options.get(METHOD));
    Set<String> offered =
        Formulations.optionsWith(OPTIONS).stream().map(Option::name).collect(Collectors.toSet());
    for (Option<?> option : ModelMethod.find(step.name()).orElseThrow().options()) {
      Optional<?> value = offered.contains(option.name()) ? options.find(option) : Optional.empty();
      step = value.isPresent() ? step.with(option.name(), value.get()) : step;
    }
    return step;
  }

  /**
   * Throws {@link InvalidInputException} if an option is given that the chosen method does not
   * have.
   */
  public static void checkOptions(String method, List<Option<?>> offered, Set<String> given) {
    List<String> own =
        ModelMethod.find(method).orElseThrow().options().stream().map(Option::name).toList();
    for (Option<?> option :
        method.equals(Convex.NAME) ? offered : Formulations.optionsWith(offered)) {
      String name = option.name();
      if (given.contains(name) && !name.equals(METHOD.name()) && !own.contains(name)) {
        throw new InvalidInputException(
            "'" + name + "' has no effect with method = " + method,
            "remove it, or choose another method");
      }
    }
  }

  @Override
  public Map<Integer, Double> resolve(Map<String, Object> given, boolean holds) {
    return Map.of();
  }

  /** Starts from the answer before {@code then}, or else from the heuristic's. */
  public Outcome solve(Instance instance, SolveContext context, Registry registry) {
    Strategy.Step step = step(context.options());
    double seconds = context.deadline().secondsLeft();
    step =
        Double.isFinite(seconds)
            ? step.with(Option.TIME_LIMIT.name(), Duration.ofNanos((long) (seconds * 1e9)))
            : step;
    boolean hasOwnStarts =
        context.warmStart().isEmpty()
            && !step.name().equals(Alternate.NAME)
            && context.options().find(Local.STARTS).isEmpty();
    step = hasOwnStarts ? step.with(Local.STARTS.name(), Local.USUAL_STARTS) : step;
    double[] start =
        context
            .warmStart()
            .or(() -> new Gea().solve(instance, context).allocation())
            .map(this::point)
            .orElse(null);
    Findings found = new ModelPlan(step, registry).run(this, Series.NONE, start).findings();
    Candidate best = found.best();
    boolean ofPower = minimizesPower();
    Outcome outcome =
        Outcome.of(
            best == null ? null : LinkModel.allocation(best.point(), power, information),
            ofPower || found.bound() == Double.POSITIVE_INFINITY ? Math.max(0, found.bound()) : 0,
            found.stopReason());
    if (best != null && !ofPower) {
      outcome = Outcomes.withOwnObjective(outcome, found, written.maximize());
    }
    return Outcomes.withNotes(outcome, found);
  }

  private double[] point(Allocation allocation) {
    double[] point = new double[written.variables().size()];
    Arrays.fill(point, Double.NaN);
    for (int i = 0; i < power.size(); i++) {
      point[power.get(i).index()] = allocation.power(i);
      point[information.get(i).index()] = allocation.isInformation(i) ? 1 : 0;
    }
    return point;
  }

  private boolean minimizesPower() {
    Algebra algebra = new Algebra(false);
    Normalizer normalizer = new Normalizer(written.variables(), algebra);
    Formula total =
        algebra.sum(
            0, power.stream().map(own -> new Scaled(1, normalizer.of(Formula.of(own)))).toList());
    return !written.maximize() && normalizer.of(written.objective()).isSame(total);
  }
}
