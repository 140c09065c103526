package io.swipt.internal.ojalgo;

import io.swipt.internal.backend.Supervisor;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.spi.Backend;
import io.swipt.spi.BackendAnswer;
import io.swipt.spi.BackendRequest;
import java.util.Set;

/** Solves linear models with ojAlgo. */
public final class OjAlgoBackend implements Backend {
  private static final String NO_BANNER = "shut.up.ojAlgo";

  @Override
  public String name() {
    return "ojalgo";
  }

  @Override
  public String description() {
    return "linear models on ojAlgo, in pure Java";
  }

  /** Returns only linear rows: ojAlgo takes quadratic ones and silently ignores them. */
  @Override
  public Set<Constraint.Kind> accepts() {
    return Set.of(Constraint.Kind.LINEAR);
  }

  @Override
  public int priority() {
    return 10;
  }

  @Override
  public BackendAnswer solve(Model model, BackendRequest request) {
    System.getProperties().putIfAbsent(NO_BANNER, "true");
    return Supervisor.solve(this, model, request, job -> new OjAlgoSearch(job).run());
  }
}
