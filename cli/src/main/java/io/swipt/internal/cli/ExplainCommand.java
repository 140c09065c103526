package io.swipt.internal.cli;

import io.swipt.Objective;
import io.swipt.Problem;
import io.swipt.Receiver;
import io.swipt.internal.cli.failure.ExitCode;
import io.swipt.internal.cli.input.ProgramInput;
import io.swipt.internal.engine.formula.Refusal;
import io.swipt.internal.engine.method.ModelStep;
import io.swipt.internal.engine.search.Stage;
import io.swipt.internal.language.Program;
import io.swipt.internal.language.model.StatedModel;
import io.swipt.internal.language.solve.ModelSolve;
import io.swipt.internal.language.solve.ProblemSolve;
import io.swipt.internal.language.solve.Solve;
import io.swipt.internal.language.strategy.BoundStrategy;
import io.swipt.internal.link.formulation.Formulations;
import io.swipt.internal.link.solve.PlannedStep;
import io.swipt.internal.link.solve.Planner;
import io.swipt.spi.Formulation;
import io.swipt.spi.Instance;
import io.swipt.spi.Method;
import io.swipt.spi.SolveContext;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "explain",
    sortOptions = false,
    description = {
      "Show the model after each reformulation.",
      "An experiment is shown at its first point and first trial."
    })
final class ExplainCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();
  @Mixin ProgramInput input = new ProgramInput();

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    Program program = input.loadWork(err);
    Planner planner = new Planner(input.registry(err));
    for (Solve sample : program.samples()) {
      if (sample instanceof ModelSolve model) {
        explain(model, out);
        continue;
      }
      ProblemSolve solve = (ProblemSolve) sample;
      Problem problem = solve.link().problem();
      for (BoundStrategy strategy : solve.strategies()) {
        out.print(solve.title() + " using " + strategy.label() + "\n\n");
        for (PlannedStep step : planner.steps(strategy.strategy())) {
          explain(step, problem, out);
        }
        out.flush();
      }
    }
    return ExitCode.RAN;
  }

  private static void explain(ModelSolve solve, PrintWriter out) {
    StatedModel model = solve.model(1);
    for (int strategy = 0; strategy < solve.plans().size(); strategy++) {
      out.print(solve.title() + " using " + solve.labels().get(strategy) + "\n\n");
      for (ModelStep step : solve.plans().get(strategy).steps(model)) {
        out.print(step.title() + "\n\n");
        try {
          step.explain(model)
              .forEach(
                  section -> out.print("== " + section.title() + "\n" + section.text() + "\n"));
        } catch (Refusal leftToAnElse) {
          out.print("It does not apply: " + leftToAnElse.getMessage() + ".\n\n");
        }
      }
      out.flush();
    }
  }

  private static void explain(PlannedStep step, Problem problem, PrintWriter out) {
    Method method = step.method();
    Instance instance = Instance.of(problem);
    if (!(method instanceof Formulation)) {
      out.print(method.name() + ": " + method.description() + "\n");
      out.print("It works without a model. To see one, add --using misocp.\n\n");
    } else if (problem.receiver() != Receiver.SPATIAL) {
      out.print(method.name() + " has a model only for the spatial receiver.\n\n");
    } else if (Double.isInfinite(instance.rectifierInput())) {
      out.print("No input makes the harvester meet the demand, so no model is built.\n\n");
    } else {
      if (problem.objective() != Objective.MINIMIZE_TOTAL_POWER) {
        out.print("Maximizing solves this model again and again with a higher demand.\n\n");
      }
      SolveContext context = step.context(instance);
      out.print(method.name() + " on " + context.backend().name() + "\n\n");
      for (Stage stage : Formulations.explain(method, instance, context)) {
        out.print("== " + stage.title() + "\n" + stage.model() + "\n");
      }
    }
  }
}
