package io.swipt.internal.cli.export;

import io.swipt.InvalidInputException;
import io.swipt.Objective;
import io.swipt.Problem;
import io.swipt.Receiver;
import io.swipt.internal.engine.formula.Refusal;
import io.swipt.internal.engine.method.Exported;
import io.swipt.internal.export.ModelFormat;
import io.swipt.internal.language.model.StatedModel;
import io.swipt.internal.language.solve.ModelSolve;
import io.swipt.internal.language.solve.ProblemSolve;
import io.swipt.internal.language.solve.Solve;
import io.swipt.internal.language.strategy.BoundStrategy;
import io.swipt.internal.link.formulation.Formulations;
import io.swipt.internal.link.solve.PlannedStep;
import io.swipt.internal.link.solve.Planner;
import io.swipt.internal.text.Numbers;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.spi.Formulation;
import io.swipt.spi.Instance;
import io.swipt.spi.SolveContext;
import java.util.ArrayList;
import java.util.List;

/** The lowered model of one solve, and what its user should know about it. */
record Export(String title, Model model, boolean maximize, String units, List<String> notes) {
  // Solvers' optimality tolerances are absolute, and about 1e-6.
  private static final double SMALL_COST = 1e-4;

  private record Candidate(BoundStrategy strategy, PlannedStep step) {}

  /** Takes the first step that has a model, or throws {@link InvalidInputException}. */
  static Export of(Solve solve, ModelFormat format, Planner planner) {
    return solve instanceof ModelSolve model
        ? of(model, format)
        : of((ProblemSolve) solve, planner);
  }

  private static Export of(ModelSolve solve, ModelFormat format) {
    Exported exported;
    try {
      StatedModel model = solve.model(1);
      exported = solve.plans().get(0).steps(model).get(0).export(model, format.isConic());
    } catch (Refusal leftToAnElse) {
      throw new InvalidInputException(
          solve.labels().get(0)
              + " starts with a step that does not apply: "
              + leftToAnElse.getMessage(),
          "pick another with --using");
    }
    List<String> notes = new ArrayList<>(exported.notes());
    if (solve.maximizes() && !format.isConic()) {
      notes.add("the objective is negated, to be minimized");
    } else if (!solve.maximizes() && format == ModelFormat.SDPA) {
      notes.add("the objective is negated, to be maximized");
    }
    warnOfSmallCosts(exported.model(), notes);
    return new Export(
        solve.title() + " using " + solve.labels().get(0),
        exported.model(),
        solve.maximizes() && format.isConic(),
        "The objective is in the model's own unit, unless a note says otherwise.",
        notes);
  }

  private static Export of(ProblemSolve solve, Planner planner) {
    Instance instance = instance(solve);
    List<Candidate> candidates = new ArrayList<>();
    for (BoundStrategy strategy : solve.strategies()) {
      for (PlannedStep step : planner.steps(strategy.strategy())) {
        if (step.method() instanceof Formulation) {
          candidates.add(new Candidate(strategy, step));
        }
      }
    }
    if (candidates.isEmpty()) {
      throw new InvalidInputException(
          solve.strategies().get(0).label() + " works without a model, so there is none to export",
          "add --using misocp for cones, or --using direct_milp for a linear model");
    }
    PlannedStep step = candidates.get(0).step();
    SolveContext context = step.context(instance);
    Model model = Formulations.export(step.method(), instance, context);

    List<String> notes = new ArrayList<>();
    if (candidates.size() > 1) {
      notes.add("this is the model of " + step.method().name() + "; --using picks another");
    }
    if (instance.rate() > 0
        && model.constraints().stream().allMatch(row -> row.kind() == Constraint.Kind.LINEAR)) {
      notes.add(
          "the rate demand is linearised, so the optimum is approximate; misocp on scip is exact");
    }
    warnOfSmallCosts(model, notes);
    String title = solve.title() + " using " + candidates.get(0).strategy().label();
    return new Export(
        title,
        model,
        false,
        "Powers in the objective are in "
            + (solve.link().inWatts() ? "watts." : "the problem's own unit."),
        notes);
  }

  private static void warnOfSmallCosts(Model model, List<String> notes) {
    double largestCost =
        model.objective().terms().stream()
            .mapToDouble(term -> Math.abs(term.coefficient()))
            .max()
            .orElse(1);
    if (largestCost < SMALL_COST) {
      notes.add(
          "the objective's coefficient is only "
              + Numbers.rounded(largestCost, 3)
              + ", which solvers may take for zero; have yours scale the objective");
    }
  }

  /** Returns the comments at the head of the file. */
  List<String> header(ModelFormat format) {
    List<String> lines = new ArrayList<>();
    lines.add("swipt: " + title);
    lines.add(units);
    lines.add(
        "A name such as "
            + (format.isConic() ? "p[1]*2^10" : "p_1_times_2_pow_10")
            + " stands for p[1] scaled by that power of two.");
    notes.forEach(note -> lines.add("Note: " + note + "."));
    return lines;
  }

  private static Instance instance(ProblemSolve solve) {
    Problem problem = solve.link().problem();
    if (problem.receiver() != Receiver.SPATIAL) {
      throw new InvalidInputException(
          solve.title() + " cannot be exported: only the spatial receiver has a model");
    }
    if (problem.objective() != Objective.MINIMIZE_TOTAL_POWER) {
      throw new InvalidInputException(
          solve.title() + " cannot be exported: maximizing takes a series of models, not one",
          "require the rate and the harvest that you want, and minimize total_power");
    }
    Instance instance = Instance.of(problem);
    if (Double.isInfinite(instance.rectifierInput())) {
      throw new InvalidInputException(
          solve.title() + " cannot be exported: no input makes the harvester meet the demand",
          "require less than its saturation");
    }
    return instance;
  }
}
