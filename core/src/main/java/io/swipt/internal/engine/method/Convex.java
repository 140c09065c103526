package io.swipt.internal.engine.method;

import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Normalizer;
import io.swipt.internal.engine.formula.OfMatrix;
import io.swipt.internal.engine.formula.Refusal;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.engine.search.Candidate;
import io.swipt.internal.engine.search.Findings;
import io.swipt.internal.engine.search.Goal;
import io.swipt.internal.engine.search.Setup;
import io.swipt.spi.Option;
import io.swipt.spi.Options;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Proves the optimum of what is convex once its whole variables are held, and of ratios. */
public final class Convex implements ModelMethod {
  public static final String NAME = "convex";

  static final Option<Double> GAP =
      Option.number(
          "gap",
          "relative distance to the bound that counts as optimal; 1e-6, or 1e-4 on a back end that is named",
          0,
          1);

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "proves the optimum of convex and mixed-integer convex models, ratios and geometric programmes";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(GAP, Option.TIME_LIMIT);
  }

  @Override
  public void check(WrittenModel model, Options options) {
    try {
      Road.explained(model);
    } catch (Refusal refusal) {
      throw Holding.advise(refusal, model, NAME, Road::of);
    }
  }

  @Override
  public boolean needsMatrices(WrittenModel model) {
    Normalizer normalizer = new Normalizer(model.variables(), new Algebra(false));
    return !model.freeMatrices().isEmpty()
        || model.formulas().stream()
            .flatMap(formula -> formula.parts().stream())
            .anyMatch(
                part ->
                    part.is(Formula.Kind.CALL)
                        && part.atom() instanceof OfMatrix
                        && !normalizer.of(part).is(Formula.Kind.CONSTANT));
  }

  @Override
  public boolean usesBlueprints() {
    return true;
  }

  @Override
  public Findings solve(WrittenModel model, Means means, Goal goal, double @Nullable [] start) {
    return Road.of(model).solve(means.setup(), goal, start);
  }

  @Override
  public Optional<double[]> prices(WrittenModel model, Setup setup, Candidate optimum) {
    try {
      return Road.of(model).prices(setup, optimum);
    } catch (Refusal inTheFormForPrices) {
      return Optional.empty();
    }
  }

  @Override
  public List<Section> explain(WrittenModel model, Means means) {
    return Road.of(model).explain(means.setup());
  }

  @Override
  public Exported export(WrittenModel model, Setup setup, Goal goal) {
    return Road.of(model).export(setup, goal);
  }
}
