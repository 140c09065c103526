package io.swipt.internal.engine.global;

import io.swipt.internal.engine.formula.Curvature;
import io.swipt.internal.engine.formula.Evaluation;
import io.swipt.internal.engine.formula.Scaled;
import io.swipt.internal.engine.search.Findings;
import io.swipt.internal.engine.smooth.SmoothModel;
import java.util.ArrayList;
import java.util.List;

/**
 * The tangents that stand for perspectives t·f(x / t), whose curvature a solver does not see. Each
 * touches along a whole ray x = r·t. They lie close together around the rays of the points so far,
 * and ever wider apart away from those.
 */
final class CurveCuts {
  private static final double NEAREST = 0.015;
  private static final double WIDENING = 1.5;
  private static final double FARTHEST = 12;

  /** How far the later points' tangents reach. */
  private static final double NEARBY = 1;

  private final SolverForm model;
  private final List<SmoothModel.Row> rows = new ArrayList<>();

  CurveCuts(SolverForm model, double[] first, double[] sizes) {
    this.model = model;
    for (SmoothModel.Curve curve : model.curves) {
      double ray = ray(curve, first);
      ray = Double.isFinite(ray) ? ray : ray(curve, sizes);
      add(curve, Double.isFinite(ray) ? ray : 0, FARTHEST);
      if (isLogarithmic(curve)) {
        rows.add(new SmoothModel.Row(curve.amount(), false));
      }
    }
  }

  List<SmoothModel.Row> rows() {
    return rows;
  }

  /**
   * Adds tangents where a point lies beyond a curve, and returns whether there is any such place.
   */
  boolean cutOff(double[] point) {
    int before = rows.size();
    Evaluation at = new Evaluation(point);
    for (SmoothModel.Curve curve : model.curves) {
      double exact =
          curve.atom().value(new double[] {at.value(curve.scale()), at.value(curve.amount())});
      double excess = side(curve) * (at.value(curve.level()) - exact);
      if (excess > Findings.BOUND_TOLERANCE * Math.abs(at.value(curve.level()))
          && Double.isFinite(ray(curve, point))) {
        add(curve, ray(curve, point), NEARBY);
      }
    }
    return rows.size() > before;
  }

  private static int side(SmoothModel.Curve curve) {
    return curve.atom().curvature() == Curvature.CONCAVE ? 1 : -1;
  }

  private static boolean isLogarithmic(SmoothModel.Curve curve) {
    return curve.atom().curvature() == Curvature.CONCAVE;
  }

  /** Returns a point's x / t, or its logarithm for a function of positive numbers. */
  private static double ray(SmoothModel.Curve curve, double[] point) {
    Evaluation at = new Evaluation(point);
    double ratio = at.value(curve.amount()) / at.value(curve.scale());
    return isLogarithmic(curve) ? Math.log(ratio) : ratio;
  }

  private void add(SmoothModel.Curve curve, double ray, double reach) {
    addOne(curve, ray);
    for (double away = NEAREST;
        away <= reach;
        away = Math.min(WIDENING * away + NEAREST, away + 1.5)) {
      addOne(curve, ray - away);
      addOne(curve, ray + away);
    }
  }

  private void addOne(SmoothModel.Curve curve, double ray) {
    double[] slopes =
        curve.atom().slopes(new double[] {1, isLogarithmic(curve) ? Math.exp(ray) : ray});
    int side = side(curve);
    if (Double.isFinite(slopes[0] + slopes[1])) {
      rows.add(
          new SmoothModel.Row(
              model.algebra.sum(
                  0,
                  List.of(
                      new Scaled(side * slopes[0], curve.scale()),
                      new Scaled(side * slopes[1], curve.amount()),
                      new Scaled(-side, curve.level()))),
              false));
    }
  }
}
