package io.swipt.internal.engine.method;

import io.swipt.InvalidInputException;
import io.swipt.internal.engine.formula.Refusal;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.engine.search.Candidate;
import io.swipt.internal.engine.search.Findings;
import io.swipt.internal.engine.search.Goal;
import io.swipt.internal.engine.search.Setup;
import io.swipt.spi.Plugin;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A way to solve a {@link WrittenModel}. One object serves every thread. */
public interface ModelMethod extends Plugin {
  /** Returns the methods for models. */
  static List<ModelMethod> all() {
    return List.of(new Convex(), new Sdr());
  }

  static Optional<ModelMethod> find(String name) {
    return all().stream().filter(method -> method.name().equals(name)).findFirst();
  }

  /** Throws a {@link Refusal} if it cannot take a model. */
  void check(WrittenModel model);

  /** Returns whether it takes a back end with semidefinite cones for a model. */
  boolean needsMatrices(WrittenModel model);

  /** Returns the findings in terms of the model's cost, or throws a {@link Refusal}. */
  Findings solve(WrittenModel model, Setup setup, Goal goal, double @Nullable [] start);

  /**
   * Returns the price of each labelled requirement at the optimum of a continuous model, if it can.
   */
  Optional<double[]> prices(WrittenModel model, Setup setup, Candidate optimum);

  /** Returns the steps from a model to what the back end is first given. */
  List<Section> explain(WrittenModel model, Setup setup);

  /** Returns one model for another solver, or throws {@link InvalidInputException}. */
  Exported export(WrittenModel model, Setup setup, Goal goal);
}
