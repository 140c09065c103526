package io.swipt.internal.engine.method;

import io.swipt.InvalidInputException;
import io.swipt.internal.engine.formula.Refusal;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.engine.search.Candidate;
import io.swipt.internal.engine.search.Findings;
import io.swipt.internal.engine.search.Goal;
import io.swipt.internal.engine.search.Setup;
import io.swipt.spi.Options;
import io.swipt.spi.Plugin;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A way to solve a {@link WrittenModel}. One object serves every thread. */
public interface ModelMethod extends Plugin {
  /** What a method asks of a back end. */
  enum Need {
    NOTHING,
    CONES,
    EXPRESSIONS
  }

  /** Returns the methods for models. */
  static List<ModelMethod> all() {
    return List.of(new Convex(), new Sdr(), new Local(), new Alternate(), new Global());
  }

  static Optional<ModelMethod> find(String name) {
    return all().stream().filter(method -> method.name().equals(name)).findFirst();
  }

  default Need backend() {
    return Need.CONES;
  }

  /** Throws a {@link Refusal} or an {@link InvalidInputException} if it cannot take a model. */
  void check(WrittenModel model, Options options);

  /** Returns whether it takes a back end with semidefinite cones for a model. */
  default boolean needsMatrices(WrittenModel model) {
    return false;
  }

  /** Returns whether it starts with one call of a cone solver, which a sweep can compile once. */
  default boolean usesBlueprints() {
    return false;
  }

  /** Returns the findings in terms of the model's cost, or throws a {@link Refusal}. */
  Findings solve(WrittenModel model, Means means, Goal goal, double @Nullable [] start);

  /**
   * Returns the price of each labelled requirement at the optimum of a continuous model, if it can.
   */
  default Optional<double[]> prices(WrittenModel model, Setup setup, Candidate optimum) {
    return Optional.empty();
  }

  /** Returns the steps from a model to what the back end is first given. */
  List<Section> explain(WrittenModel model, Means means);

  /** Returns one model for another solver, or throws {@link InvalidInputException}. */
  default Exported export(WrittenModel model, Setup setup, Goal goal) {
    throw new InvalidInputException(
        name() + " works on expressions that no model file holds",
        "export what convex or sdr takes, as with convex fixing (...)");
  }
}
