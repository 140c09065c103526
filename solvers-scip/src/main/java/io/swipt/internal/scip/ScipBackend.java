package io.swipt.internal.scip;

import io.swipt.internal.backend.NativeLibrary;
import io.swipt.internal.backend.Supervisor;
import io.swipt.internal.natives.OrTools;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.spi.Backend;
import io.swipt.spi.BackendAnswer;
import io.swipt.spi.BackendRequest;
import io.swipt.spi.Option;
import io.swipt.spi.Options;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Solves linear models and cones with SCIP. */
public final class ScipBackend implements Backend {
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
    return "linear models and native cones on SCIP";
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
    NativeLibrary<Supplier<ScipSession>> binding = Bindings.chosenBy(request.options());
    return Supervisor.solve(this, model, request, job -> ScipSearch.run(binding.get(), job));
  }

  /** A holder, so that listing the back end touches no class of OR-Tools or JNA. */
  private static final class Bindings {
    static final NativeLibrary<Supplier<ScipSession>> BUNDLED =
        new NativeLibrary<>("SCIP", OrTools.ADVICE, () -> BundledSession.load());
    static final NativeLibrary<Supplier<ScipSession>> JSCIPOPT =
        new NativeLibrary<>("JSCIPOpt", JscipoptInstallation.ADVICE, () -> JscipoptSession.load());

    static NativeLibrary<Supplier<ScipSession>> chosenBy(Options options) {
      return options.get(BINDING).equals("jscipopt") ? JSCIPOPT : BUNDLED;
    }
  }
}
