package io.swipt.internal.scip;

import io.swipt.internal.backend.FlatModel;
import io.swipt.internal.backend.Watch;
import io.swipt.internal.engine.global.ExpressionModel;
import io.swipt.model.Variable;
import io.swipt.spi.BackendAnswer;
import io.swipt.spi.BackendRequest;
import java.util.function.Supplier;

/** One solve of a model of expressions by the bundled SCIP. */
final class SpatialSearch {

  private SpatialSearch() {}

  static BackendAnswer run(
      Supplier<BundledSession> binding,
      ExpressionModel model,
      BackendRequest request,
      Watch watch) {
    try (BundledSession scip = binding.get()) {
      configure(scip, model, request.start().isPresent());
      for (Variable own : model.variables()) {
        ScipSearch.add(
            new FlatModel.Column(
                own.name(), own.lower(), own.upper(), own.integer(), own.index() == 0 ? 1 : 0),
            scip);
      }
      scip.addExpressions(model.rows());
      request.start().ifPresent(scip::addSolution);
      return ScipSearch.solve(
          scip, request.gap(), request.deadline().secondsLeft(), watch, BackendAnswer::unbounded);
    }
  }

  private static void configure(BundledSession scip, ExpressionModel model, boolean hasStart) {
    scip.set("misc/catchctrlc", false);
    scip.setCount("limits/totalnodes", model.mostNodes());
    scip.set("limits/absgap", model.absoluteGap());
    scip.set("numerics/feastol", model.tolerance());
    scip.set("presolving/donotmultaggr", true);
    // Multiplied out, the square of a sum no longer shows that it is convex.
    scip.set("expr/pow/expandmaxexponent", 1);
    // Tightening every range by a linear programme at each node halves the time of the larger
    // searches.
    scip.set("propagating/obbt/freq", 1);
    // Finer tolerances are beyond its linear solver, which says so on standard error.
    scip.set("propagating/obbt/dualfeastol", 1e-7);
    scip.set("constraints/nonlinear/tightenlpfeastol", false);
    // With no nonlinear solver of its own, SCIP's heuristics find only whole values.
    if (hasStart && model.variables().stream().noneMatch(Variable::integer)) {
      scip.switchOffHeuristics();
    }
  }
}
