package io.swipt.internal.engine.method;

import io.swipt.internal.engine.bounds.Substitution;
import io.swipt.internal.engine.cone.Magnitudes;
import io.swipt.internal.engine.cone.SemidefiniteGeometry;
import io.swipt.internal.engine.convexity.ConvexForm;
import io.swipt.internal.engine.convexity.RequiredRow;
import io.swipt.internal.engine.formula.Evaluation;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.Requirement;
import io.swipt.internal.engine.scaling.Sizes;
import io.swipt.internal.engine.search.DualBound;
import io.swipt.internal.engine.search.Setup;
import io.swipt.internal.linalg.Triangle;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import io.swipt.spi.BackendAnswer;
import io.swipt.spi.BackendRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Finds how much the cost of a continuous model falls for each unit by which a labelled requirement
 * is eased. That is the multiplier of its row, times the rate at which the row follows it.
 *
 * <p>A derived bound would take a share of the multiplier, so the model has its declared ranges
 * only. Where a range or another row binds at the same place, the multiplier could be anything up
 * to the gain from easing both. Easing a row by a hair leaves the one that is meant.
 */
final class Pricing {
  /** The share of its size by which a row is eased. */
  private static final double HAIR = 1e-6;

  /** The share of the objective's own scale by which a priced optimum may differ from the known. */
  private static final double AGREEMENT = 1e-3;

  /** The same for the bound that its duals prove. */
  private static final double ACCURACY = 1e-6;

  /**
   * Up to this many binding requirements of a small model are each eased in a solve of their own.
   */
  private static final int MOST_SINGLY = 16;

  /** The variables of a small model. */
  private static final int SMALL = 1000;

  private final ConvexForm form;
  private final Setup setup;
  private final double[] solution;
  private final double[] sizes;
  private final List<RequiredRow> rows;
  private final double costSize;

  private Pricing(ConvexForm form, Setup setup, double[] solution, double[] sizes) {
    this.form = form;
    this.setup = setup;
    this.solution = solution;
    this.sizes = sizes;
    List<Requirement> requirements = form.normal().written().requirements();
    rows =
        form.rows().stream()
            .filter(row -> requirements.get(row.requirement()).isLabelled())
            .toList();
    Affine cost = form.model().objective();
    double atSolution =
        Math.max(
            new Evaluation(solution).magnitude(form.normal().objective()),
            Sizes.of(cost, solution));
    costSize = size(cost, atSolution);
  }

  /** Returns a price for each requirement, or nothing if the back end cannot give them. */
  static Optional<double[]> of(ConvexForm form, Setup setup, double[] point) {
    if (!setup.solvesAtOnce(form.model())) {
      return Optional.empty();
    }
    double[] solution = form.completed(point);
    return new Pricing(form, setup, solution, Sizes.around(form.model(), solution))
        .prices()
        .or(() -> new Pricing(form, setup, solution, Sizes.ofRanges(form.model())).prices());
  }

  private Optional<double[]> prices() {
    double[] prices = easing(any -> true).orElse(null);
    if (prices == null) {
      return Optional.empty();
    }
    int[] binding = IntStream.range(0, prices.length).filter(i -> prices[i] > 0).toArray();
    if (binding.length > 1 && binding.length <= MOST_SINGLY && solution.length <= SMALL) {
      for (int own : binding) {
        easing(requirement -> requirement == own).ifPresent(alone -> prices[own] = alone[own]);
      }
    }
    return Optional.of(prices);
  }

  /** Solves the model with some requirements eased, and returns the prices of those. */
  private Optional<double[]> easing(IntPredicate chosen) {
    IdentityHashMap<Constraint, RequiredRow> eased = new IdentityHashMap<>();
    rows.stream()
        .filter(row -> chosen.test(row.requirement()))
        .forEach(row -> eased.put(row.row(), row));
    Model model =
        scaled(
            constraint ->
                eased.containsKey(constraint) ? eased((Constraint.Linear) constraint) : constraint);
    BackendAnswer answer =
        setup
            .backend()
            .solve(model, new BackendRequest(setup.backendOptions(), 0, setup.deadline()));
    double[] point = answer.values().orElse(null);
    List<double[]> duals = answer.duals().orElse(null);
    if (point == null || duals == null || !isOptimal(model, point, duals, answer.bound())) {
      return Optional.empty();
    }
    Arrays.setAll(point, i -> point[i] * Magnitudes.powerOfTwo(sizes[i]));
    double[] prices = new double[form.normal().written().requirements().size()];
    for (int i = 0; i < duals.size(); i++) {
      Constraint constraint = form.model().constraints().get(i);
      if (form.matrixRequirement(constraint) >= 0) {
        prices[form.matrixRequirement(constraint)] =
            trace((Constraint.Cone) constraint, duals.get(i));
      }
      RequiredRow required = eased.get(constraint);
      double multiplier = required == null ? 0 : Math.abs(duals.get(i)[0]);
      if (required != null && binds(eased(required.row()), multiplier, point)) {
        prices[required.requirement()] += multiplier * required.rate(point);
      }
    }
    return Optional.of(prices);
  }

  /** A matrix inequality is eased by a multiple of the identity, which its dual's trace prices. */
  private double trace(Constraint.Cone cone, double[] multipliers) {
    Triangle shape = SemidefiniteGeometry.shape(cone);
    double trace = 0;
    double worth = 0;
    for (int i = 0; i < shape.order(); i++) {
      trace += multipliers[shape.diagonal(i)];
      worth +=
          multipliers[shape.diagonal(i)] * Sizes.of(cone.sides().get(shape.diagonal(i)), sizes);
    }
    return worth > HAIR * costSize ? trace : 0;
  }

  /** Asked for all the digits that there are, a solver may stall with more than enough. */
  private boolean isOptimal(Model model, double[] point, List<double[]> duals, double claimed) {
    double cost = model.objective().valueAt(point);
    double scale = costSize > 0 ? costSize : 1;
    return Math.abs(cost - form.model().objective().valueAt(solution)) <= AGREEMENT * scale
        && cost - Math.max(claimed, DualBound.around(model, duals, point).value())
            <= ACCURACY * scale;
  }

  /** The rows keep their units, so their multipliers do. */
  private Model scaled(UnaryOperator<Constraint> change) {
    Model.Builder scaled = Model.builder();
    List<Affine> replacements = new ArrayList<>();
    for (Variable own : form.model().variables()) {
      Range range = form.declaredRange(own.index());
      double unit = Magnitudes.powerOfTwo(sizes[own.index()]);
      replacements.add(
          scaled.continuous(own.name(), range.lower() / unit, range.upper() / unit).times(unit));
    }
    Substitution substitution = new Substitution(own -> replacements.get(own.index()));
    form.model()
        .constraints()
        .forEach(constraint -> scaled.add(substitution.in(change.apply(constraint))));
    return scaled.minimize(substitution.in(form.model().objective())).build();
  }

  private Constraint.Linear eased(Constraint.Linear row) {
    double hair = row.lower() == row.upper() ? 0 : HAIR * size(row);
    return new Constraint.Linear(
        row.name(), row.expression(), row.lower() - hair, row.upper() + hair);
  }

  /** Of a row's slack and its multiplier an interior point leaves one tiny, which stands for 0. */
  private boolean binds(Constraint.Linear row, double multiplier, double[] point) {
    double value = row.expression().valueAt(point);
    double slack = Math.min(value - row.lower(), row.upper() - value);
    double size = size(row);
    return costSize > 0 && multiplier * size / costSize > Math.max(slack / size, 1e-11);
  }

  private double size(Constraint.Linear row) {
    double atSolution =
        Math.max(
            Sizes.of(row.expression(), solution),
            Math.min(Math.abs(row.lower()), Math.abs(row.upper())));
    return size(row.expression(), atSolution);
  }

  /** What all but vanishes at the solution, as p in p ≤ 0 does, goes by its variables' sizes. */
  private double size(Affine expression, double atSolution) {
    double usual = Sizes.of(expression, sizes);
    return atSolution > HAIR * usual ? atSolution : usual;
  }
}
