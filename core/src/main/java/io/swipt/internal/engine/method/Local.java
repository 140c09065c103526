package io.swipt.internal.engine.method;

import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.engine.local.LocalSearch;
import io.swipt.internal.engine.search.Findings;
import io.swipt.internal.engine.search.Goal;
import io.swipt.internal.engine.smooth.SmoothModel;
import io.swipt.internal.engine.smooth.Smoothing;
import io.swipt.spi.Option;
import io.swipt.spi.Options;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a stationary point of any smooth model, and proves nothing. */
public final class Local implements ModelMethod {
  public static final String NAME = "local";

  public static final Option<Integer> STARTS =
      Option.integer(
          "starts",
          "how many points it starts from; 5 for local and 10 for global, or only the one that it is given",
          1,
          1_000_000);
  public static final Option<Integer> SEED =
      Option.integer("seed", "the seed of the starts", 0, Integer.MAX_VALUE).withDefault(1);
  public static final int USUAL_STARTS = 5;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "finds a stationary point of any smooth model from seeded starts, and proves nothing";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(STARTS, SEED, Option.TIME_LIMIT);
  }

  @Override
  public Need backend() {
    return Need.NOTHING;
  }

  @Override
  public void check(WrittenModel model, Options options) {
    Smoothing.forSearch(model);
  }

  @Override
  public Findings solve(WrittenModel model, Means means, Goal goal, double @Nullable [] start) {
    return search(model, means).run(starts(means, USUAL_STARTS, start), start, goal.gauge());
  }

  /** A search that is given a start follows only that one, unless it is asked for more. */
  static int starts(Means means, int usual, double @Nullable [] start) {
    return means.options().find(STARTS).orElse(start == null ? usual : 1);
  }

  static LocalSearch search(WrittenModel model, Means means) {
    return new LocalSearch(model, means.options().get(SEED), means.deadline());
  }

  @Override
  public List<Section> explain(WrittenModel model, Means means) {
    SmoothModel smooth = Smoothing.forSearch(model);
    return List.of(
        new Section(
            "smoothing (exact): kinks, domains and matrices as further variables and rows",
            "minimize "
                + smooth.cost()
                + (smooth.rows().isEmpty() ? "\n" : "\nsubject to\n")
                + SmoothModel.describe(smooth.rows())));
  }
}
