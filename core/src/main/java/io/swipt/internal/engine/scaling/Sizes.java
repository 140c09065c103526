package io.swipt.internal.engine.scaling;

import io.swipt.internal.engine.cone.Geometry;
import io.swipt.internal.engine.cone.Magnitudes;
import io.swipt.internal.engine.cone.Tangent;
import io.swipt.internal.engine.formula.Range;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Finds how much of each variable it takes to matter, in a way that follows any change of units.
 *
 * <p>Sizes spread from what is known. A row is as large as its largest known term, and a variable
 * matters once its own term is that large; a cone relates the sizes of its sides. With no point,
 * what is known is the finite ranges. Around a point it is the objective and the constants, since a
 * range such as 0..1e9 may say nothing of where the answer lies.
 */
public final class Sizes {
  private static final int MOST_PASSES = 12;

  private final Model model;

  /** The point of interest, with NaN where there is none. */
  private final double[] point;

  /** NaN until a size is known. */
  private final double[] sizes;

  private final boolean[] settled;
  private boolean changed;

  private Sizes(Model model, double[] point, double[] known) {
    this.model = model;
    int count = model.variables().size();
    this.point = padded(point, count);
    sizes = padded(known, count);
    settled = new boolean[count];
    for (int i = 0; i < count; i++) {
      settled[i] = !Double.isNaN(sizes[i]);
    }
  }

  /** Returns the sizes that the ranges show, and those that follow for the other variables. */
  public static double[] ofRanges(Model model) {
    return new Sizes(
            model, new double[0], model.variables().stream().mapToDouble(Sizes::cap).toArray())
        .complete();
  }

  /** Returns the sizes around a point, none of which is below the point's own. */
  public static double[] around(Model model, double[] point) {
    Sizes around = new Sizes(model, point, new double[0]);
    around.offer(model.objective(), around.sizeAtPoint(model.objective()));
    around.spread();
    double[] coarse = ofRanges(model);
    for (int i = 0; i < coarse.length; i++) {
      if (Double.isNaN(around.sizes[i])) {
        around.sizes[i] = Math.abs(around.point[i]) > 0 ? Math.abs(around.point[i]) : coarse[i];
      }
    }
    return around.sizes;
  }

  /**
   * Returns the sizes of a model that a reformulation has given more variables.
   *
   * @param byRanges whether ranges can be trusted. One of many decades, all of which matter, then
   *     gives its middle.
   */
  public static double[] extended(Model model, double[] earlier, boolean byRanges) {
    double[] known = padded(earlier, model.variables().size());
    for (int i = earlier.length; i < known.length && byRanges; i++) {
      Variable variable = model.variables().get(i);
      known[i] = Double.isNaN(cap(variable)) ? Double.NaN : Magnitudes.middle(Affine.of(variable));
    }
    return new Sizes(model, new double[0], known).complete();
  }

  /** Returns the size of an expression's largest term. */
  public static double of(Affine expression, double[] sizes) {
    return Tangent.largestTerm(expression, sizes);
  }

  private static double[] padded(double[] values, int count) {
    double[] padded = Arrays.copyOf(values, count);
    Arrays.fill(padded, Math.min(count, values.length), count, Double.NaN);
    return padded;
  }

  private static double cap(Variable variable) {
    double size = Math.max(-variable.lower(), variable.upper());
    return size > 0 && Double.isFinite(size) ? size : Double.NaN;
  }

  private double[] complete() {
    if (Arrays.stream(sizes).anyMatch(Double::isNaN)) {
      spread();
      // Nothing gives what is left a size, so any will do, as long as its neighbours agree.
      double objective = sizeOf(model.objective());
      offer(unknownPart(model.objective()), objective > 0 ? objective : 1);
      spread();
      Arrays.setAll(
          sizes,
          i ->
              Double.isNaN(sizes[i])
                  ? Magnitudes.of(Affine.of(model.variables().get(i)))
                  : sizes[i]);
    }
    return sizes;
  }

  private Affine unknownPart(Affine expression) {
    return Affine.sum(
        expression.terms().stream()
            .filter(term -> Double.isNaN(sizes[term.variable().index()]))
            .map(term -> term.variable().times(term.coefficient()))
            .toList());
  }

  private void spread() {
    List<Constraint> constraints = new ArrayList<>(model.constraints());
    changed = true;
    for (int pass = 0; pass < MOST_PASSES && changed; pass++) {
      changed = false;
      Collections.reverse(constraints);
      constraints.forEach(this::spread);
    }
  }

  private void spread(Constraint constraint) {
    if (constraint instanceof Constraint.Linear row) {
      double limit = Math.abs(row.lower()) < Math.abs(row.upper()) ? row.lower() : row.upper();
      if (Double.isFinite(limit)) {
        spreadAlong(row.expression().plus(-limit));
      }
    } else if (constraint instanceof Constraint.Product product) {
      spreadAlong(product.factor().minus(Affine.of(product.result())));
    } else if (constraint instanceof Constraint.LogSum sum) {
      spreadAlong(sum.denominator());
      sum.numerators().forEach(numerator -> offer(numerator, sizeOf(sum.denominator())));
    } else {
      spreadAmongSides((Constraint.Cone) constraint);
    }
  }

  private void spreadAmongSides(Constraint.Cone cone) {
    List<Affine> sides = cone.sides();
    sides.forEach(this::spreadAlong);
    double[] values = sides.stream().mapToDouble(side -> side.valueAt(point)).toArray();
    if (sides.stream().anyMatch(side -> Double.isNaN(side.valueAt(point)))) {
      Arrays.fill(values, Double.NaN);
    }
    double[] own =
        sides.stream()
            .mapToDouble(this::sizeOf)
            .map(size -> size > 0 ? size : Double.NaN)
            .toArray();
    double[] implied = Geometry.of(cone).sizes(cone, own, values);
    for (int i = 0; i < implied.length; i++) {
      if (implied[i] > 0) {
        offer(sides.get(i), Math.max(implied[i], sizeAtPoint(sides.get(i))));
      }
    }
  }

  /** Offers each variable the size of the rest of an expression that is compared with 0. */
  private void spreadAlong(Affine expression) {
    boolean anchored = expression.constant() != 0 && !Double.isNaN(expression.valueAt(point));
    if (anchored) {
      offer(expression, sizeAtPoint(expression));
      return;
    }
    double largest = Math.abs(expression.constant());
    double second = 0;
    for (Affine.Term term : expression.terms()) {
      double size = sizeOf(term);
      second = Math.max(second, Math.min(largest, size));
      largest = Math.max(largest, size);
    }
    double atPoint = sizeAtPoint(expression);
    for (Affine.Term term : expression.terms()) {
      double others = sizeOf(term) == largest ? second : largest;
      if (others > 0) {
        offer(term, Math.max(others, atPoint));
      }
    }
  }

  private void offer(Affine expression, double size) {
    expression.terms().forEach(term -> offer(term, size));
  }

  private void offer(Affine.Term term, double termSize) {
    Variable variable = term.variable();
    int i = variable.index();
    double size = termSize / Math.abs(term.coefficient());
    if (settled[i] || !(size > 0 && Double.isFinite(size))) {
      return;
    }
    double least = Math.abs(Range.of(variable).nearest(0));
    least =
        Math.max(
            Math.abs(point[i]) > least ? Math.abs(point[i]) : least, variable.integer() ? 1 : 0);
    size = Math.max(least, size > cap(variable) ? cap(variable) : size);
    if (!(size >= sizes[i] / 2)) {
      sizes[i] = size;
      changed = true;
    }
  }

  /** Returns the size of an expression's largest known term, or 0 if none is known. */
  private double sizeOf(Affine expression) {
    double size = Math.abs(expression.constant());
    for (Affine.Term term : expression.terms()) {
      size = Math.max(size, sizeOf(term));
    }
    return size;
  }

  private double sizeOf(Affine.Term term) {
    Variable variable = term.variable();
    double size = sizes[variable.index()];
    // A switch that is off says nothing of what its row allows.
    boolean off = variable.integer() && point[variable.index()] == 0;
    return off || Double.isNaN(size) ? 0 : Math.abs(term.coefficient()) * size;
  }

  private double sizeAtPoint(Affine expression) {
    double size = Tangent.largestTerm(expression, point);
    return Double.isNaN(size) ? 0 : size;
  }
}
