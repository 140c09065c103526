package io.swipt.models;

import io.swipt.ModelBlock;
import io.swipt.Strategy;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Semidefinite;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.engine.method.Conclusion;
import io.swipt.internal.engine.method.ModelPlan;
import io.swipt.internal.engine.method.Series;
import io.swipt.internal.engine.method.Subject;
import io.swipt.internal.language.model.LoadedModel;
import io.swipt.internal.plugins.Registry;
import io.swipt.model.Variable;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;

/**
 * A model with each variable, each requirement and the objective in a unit that is drawn from 1e-12
 * to 1e12.
 */
final class OtherUnits implements Subject {
  private static final Registry REGISTRY = Registry.standard();

  private final SplittableRandom random;
  private final List<Variable> variables = new ArrayList<>();
  private final double[] units;
  private final double costUnit;
  private final IdentityHashMap<Formula, Formula> known = new IdentityHashMap<>();
  private final WrittenModel written;

  /** The seed 0 keeps the model's own units. */
  OtherUnits(ModelBlock block, long seed) {
    WrittenModel own = ((LoadedModel) block).stated().written();
    random = new SplittableRandom(seed);
    DoubleSupplier unit = () -> seed == 0 ? 1 : Math.pow(10, random.nextInt(-12, 13));
    units = new double[own.variables().size()];
    // A vector or a matrix has one unit, and so do whole values.
    double shared = unit.getAsDouble();
    for (Variable variable : own.variables()) {
      int i = variable.index();
      boolean isPart =
          variable.name().contains(".")
              || own.freeMatrices().stream()
                  .anyMatch(matrix -> i >= matrix.first() && i < matrix.end());
      units[i] =
          variable.integer() || (isPart && !own.freeMatrices().isEmpty())
              ? 1
              : isPart ? shared : unit.getAsDouble();
      variables.add(
          new Variable(
              i,
              variable.name(),
              variable.lower() / units[i],
              variable.upper() / units[i],
              variable.integer()));
    }
    costUnit = unit.getAsDouble();
    WrittenModel restated = own.restated(variables, own.shapes(), this::replace);
    written =
        restated
            .withObjective(times(costUnit, restated.objective()), own.maximize())
            .withRequirements(
                restated.requirements().stream()
                    .map(
                        each -> {
                          double weight =
                              each.left().is(Formula.Kind.CALL)
                                      && each.left().atom() instanceof Semidefinite
                                  ? 1
                                  : unit.getAsDouble();
                          return each.with(times(weight, each.left()), times(weight, each.right()));
                        })
                    .toList());
  }

  private static Formula times(double weight, Formula formula) {
    return weight == 1
        ? formula
        : Formula.sum(0, new double[] {weight}, new Formula[] {formula}, formula.origin());
  }

  private Formula replace(Formula formula) {
    Formula replaced = known.get(formula);
    if (replaced == null) {
      replaced =
          formula.is(Formula.Kind.VARIABLE)
              ? times(
                  units[formula.variable().index()],
                  Formula.of(variables.get(formula.variable().index())))
              : formula.over(formula.operands().stream().map(this::replace).toList());
      known.put(formula, replaced);
    }
    return replaced;
  }

  @Override
  public WrittenModel written() {
    return written;
  }

  @Override
  public Map<Integer, Double> resolve(Map<String, Object> given, boolean holds) {
    return Map.of();
  }

  Conclusion solve(Strategy strategy) {
    return new ModelPlan(strategy, REGISTRY).run(this, Series.NONE);
  }

  /** Returns a cost as a value of the objective in its first unit. */
  double objective(double cost) {
    return written.flip(cost) / costUnit;
  }
}
