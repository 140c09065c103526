package io.swipt.internal.scip;

import io.swipt.internal.backend.NativeLibrary;
import io.swipt.internal.backend.Supervisor;
import io.swipt.internal.engine.global.ExpressionBackend;
import io.swipt.internal.engine.global.ExpressionModel;
import io.swipt.internal.natives.OrTools;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.spi.BackendAnswer;
import io.swipt.spi.BackendRequest;
import io.swipt.spi.Option;
import io.swipt.spi.Options;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Solves linear models, cones and expressions with SCIP. */
public final class ScipBackend implements ExpressionBackend {
  private static final Option<String> BINDING =
      Option.choice(
              "binding",
              "the SCIP that comes with swipt, or your own through JSCIPOpt",
              "bundled",
              "jscipopt")
          .withDefault("bundled");

  @Override
  public String name() {
    return "scip";
  }

  @Override
  public String description() {
    return "linear models, native cones and nonconvex expressions on SCIP";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(BINDING);
  }

  @Override
  public Set<Constraint.Kind> accepts() {
    return Set.of(Constraint.Kind.LINEAR, Constraint.Kind.ROTATED_CONE);
  }

  @Override
  public int priority() {
    return 30;
  }

  @Override
  public Optional<String> whyUnavailable(Options options) {
    return Bindings.chosenBy(options).whyUnavailable();
  }

  @Override
  public BackendAnswer solve(Model model, BackendRequest request) {
    NativeLibrary<? extends Supplier<? extends ScipSession>> binding =
        Bindings.chosenBy(request.options());
    return Supervisor.solve(this, model, request, job -> ScipSearch.run(binding.get(), job));
  }

  /** JSCIPOpt is called only for rows and cones. */
  @Override
  public boolean takesExpressions(Options options) {
    return options.get(BINDING).equals("bundled");
  }

  @Override
  public BackendAnswer solve(ExpressionModel model, BackendRequest request) {
    return Supervisor.watch(
        watch -> SpatialSearch.run(Bindings.BUNDLED.get(), model, request, watch),
        request.deadline());
  }

  /** A holder, so that listing the back end touches no class of OR-Tools or JNA. */
  private static final class Bindings {
    static final NativeLibrary<Supplier<BundledSession>> BUNDLED =
        new NativeLibrary<>("SCIP", OrTools.ADVICE, () -> BundledSession.load());
    static final NativeLibrary<Supplier<ScipSession>> JSCIPOPT =
        new NativeLibrary<>("JSCIPOpt", JscipoptInstallation.ADVICE, () -> JscipoptSession.load());

    static NativeLibrary<? extends Supplier<? extends ScipSession>> chosenBy(Options options) {
      return options.get(BINDING).equals("jscipopt") ? JSCIPOPT : BUNDLED;
    }
  }
}
