package io.swipt.internal.engine.method;

import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.engine.global.GlobalSearch;
import io.swipt.internal.engine.local.LocalSearch;
import io.swipt.internal.engine.search.Findings;
import io.swipt.internal.engine.search.Goal;
import io.swipt.spi.Option;
import io.swipt.spi.Options;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Proves the optimum of a small model that need not be convex, by spatial branch and bound from a
 * local optimum.
 */
public final class Global implements ModelMethod {
  public static final String NAME = "global";

  public static final Option<Integer> NODES =
      Option.integer(
              "nodes",
              "stop after this many nodes, and keep the best answer so far",
              1,
              Integer.MAX_VALUE)
          .withDefault(1_000_000);

  /** The solver finds points poorly, and branches for long beside one that is not the best. */
  private static final int USUAL_STARTS = 10;

  /** A search for a conflict makes many solves, and can do without the answer of any. */
  private static final int NODES_FOR_ANY_SOLUTION = 1000;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "proves the optimum of small nonconvex models by spatial branch and bound";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Option.gap(1e-4), NODES, Local.STARTS, Local.SEED, Option.TIME_LIMIT);
  }

  @Override
  public Need backend() {
    return Need.EXPRESSIONS;
  }

  @Override
  public void check(WrittenModel model, Options options) {
    GlobalSearch.of(model);
  }

  @Override
  public Findings solve(WrittenModel model, Means means, Goal goal, double @Nullable [] start) {
    GlobalSearch search = GlobalSearch.of(model);
    LocalSearch local = Local.search(model, means);
    int nodes = means.options().get(NODES);
    return search.run(
        local,
        local.run(Local.starts(means, USUAL_STARTS, start), start, goal.gauge()),
        means.setup(),
        goal,
        goal.equals(Goal.ANY_SOLUTION) ? Math.min(nodes, NODES_FOR_ANY_SOLUTION) : nodes);
  }

  @Override
  public List<Section> explain(WrittenModel model, Means means) {
    return List.of(
        new Section(
            "expressions (relaxation): each part scaled to a size near 1, and perspectives as tangents",
            GlobalSearch.of(model).describe()));
  }
}
