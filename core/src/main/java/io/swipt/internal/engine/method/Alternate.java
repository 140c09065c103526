package io.swipt.internal.engine.method;

import io.swipt.StopReason;
import io.swipt.internal.engine.formula.Refusal;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.engine.search.Candidate;
import io.swipt.internal.engine.search.Findings;
import io.swipt.internal.engine.search.Goal;
import io.swipt.internal.engine.smooth.Smoothing;
import io.swipt.spi.Option;
import io.swipt.spi.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Improves one block of variables at a time, with the other blocks held, each by the default road
 * for what is left.
 */
public final class Alternate implements ModelMethod {
  public static final String NAME = "alternate";

  public static final Option<List<List<String>>> BLOCKS =
      Option.groups(
          "blocks",
          "the variables that take turns; one in no block is never held. Each declared one is a block unless this is given");
  public static final Option<Integer> ROUNDS =
      Option.integer("rounds", "the most rounds", 1, 1_000_000).withDefault(100);
  private static final Option<Double> TOLERANCE =
      Option.number(
              "tolerance", "stop once a round gains less than this share of the objective", 0, 1)
          .withDefault(1e-6);

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "improves one block of variables at a time, with the others held, and proves nothing";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(BLOCKS, ROUNDS, TOLERANCE, Local.SEED, Option.TIME_LIMIT);
  }

  @Override
  public Need backend() {
    return Need.NOTHING;
  }

  @Override
  public void check(WrittenModel model, Options options) {
    Blocks.of(model, options);
    Smoothing.forSearch(model);
  }

  @Override
  public Findings solve(WrittenModel model, Means means, Goal goal, double @Nullable [] start) {
    Blocks blocks = Blocks.of(model, means.options());
    Candidate best = Local.search(model, means).anySolution(start);
    if (best == null) {
      return Findings.nothing(
          means.deadline().reached().orElse(StopReason.COMPLETED),
          "alternate found no point that meets the requirements to start from");
    }
    List<Double> history = new ArrayList<>(List.of(best.cost()));
    boolean gains = true;
    while (gains
        && history.size() <= means.options().get(ROUNDS)
        && means.deadline().reached().isEmpty()) {
      double before = best.cost();
      for (int block = 0; block < blocks.names().size(); block++) {
        best = improve(model, blocks.heldBeside(block, best.point()), best, means);
      }
      history.add(best.cost());
      goal.gauge().show(best.cost(), Double.NEGATIVE_INFINITY);
      gains = before - best.cost() > means.options().get(TOLERANCE) * Math.abs(best.cost());
    }
    int rounds = history.size() - 1;
    String note =
        "alternate stopped after "
            + rounds
            + (rounds == 1 ? " round" : " rounds")
            + (gains ? ", while it was still gaining" : ", as no block alone gains more");
    return new Findings(
            best,
            Double.NEGATIVE_INFINITY,
            0,
            false,
            means.deadline().reached().orElse(StopReason.COMPLETED),
            List.of(note))
        .withHistory(history);
  }

  private static Candidate improve(
      WrittenModel model, Map<Integer, Double> held, Candidate current, Means means) {
    try {
      Candidate found =
          means
              .standard()
              .get()
              .improve(
                  model.holding(held).withoutConstantRequirements(),
                  current.point(),
                  means.deadline());
      Candidate checked = found == null ? null : Candidate.checked(model, found.point());
      return checked != null && checked.cost() < current.cost() ? checked : current;
    } catch (Refusal undefinedAtTheseValues) {
      return current;
    }
  }

  @Override
  public List<Section> explain(WrittenModel model, Means means) {
    Blocks blocks = Blocks.of(model, means.options());
    double[] ordinary = model.variables().stream().mapToDouble(Holding::ordinaryValue).toArray();
    String lines =
        IntStream.range(0, blocks.names().size())
            .mapToObj(
                block ->
                    String.join(", ", blocks.names().get(block))
                        + ": "
                        + means
                            .standard()
                            .get()
                            .firstStep(
                                model
                                    .holding(blocks.heldBeside(block, ordinary))
                                    .withoutConstantRequirements())
                            .name()
                        + "\n")
            .collect(Collectors.joining());
    return List.of(
        new Section(
            "blocks (restriction): the method for each, with the others held at ordinary values",
            lines));
  }
}
