package io.swipt.internal.conic.cone;

import io.swipt.internal.conic.linear.Squares;

/**
 * A cone of three rows that is known by its barrier F, with the scaling and the corrector of Dahl
 * and Andersen (2022). W takes the slack to the dual, and the dual's shadow, −∇F*(dual), to the
 * slack's, −∇F(slack). Across those two it is about μ·∇²F.
 *
 * <p>The eigenvalues of ∇²F spread over twenty decades near the end. So all is worked out in a
 * frame in which it is the identity, where the slack's shadow is the slack itself.
 */
abstract class ThreeRowCone implements Cone {
  /** This near the central path, the two shadows differ from the sides by little but rounding. */
  private static final double CENTRAL = 1e-6;

  /** How closely the boundary is found, as a share of the step. */
  private static final double PRECISION = 1e-3;

  /** Where the two halves of {@link #frame} start. */
  private static final int ROWS = 0;

  private static final int INVERSE = 9;

  /** The rows of the frame T, with ∇²F = TᵀT, and after them the columns of its inverse. */
  private final double[] frame = new double[18];

  final int from;

  private int firstEntry;

  ThreeRowCone(int from) {
    this.from = from;
  }

  /** Takes in the slack, and writes the three rows of the frame there. */
  abstract void frame(Triple slack, double[] rows);

  /** Returns −∇F*(dual), which is the slack whose own shadow is this dual. */
  abstract Triple shadow(Triple dual);

  /** Returns −½·∇³F[first, second] at the slack that was taken in. */
  abstract Triple bend(Triple first, Triple second);

  /** Returns a concave function that is positive just inside the cone, where signs are right. */
  abstract double margin(double x, double y, double z);

  /** Returns the longest step, up to a limit, that keeps the signs which the margin needs. */
  abstract double keepingSigns(Triple point, Triple direction, double limit);

  /** Applies the linear map that takes the dual cone to the cone. */
  abstract Triple asSlack(Triple dual);

  /** Returns a slack well inside the cone, for rows of these sizes. */
  abstract Triple centre(Triple sizes);

  @Override
  public int degree() {
    return 3;
  }

  @Override
  public final void declare(Squares.Builder squares) {
    firstEntry = squares.entries();
    for (int i = 0; i < 3; i++) {
      squares.add(1, from, from + 3);
    }
  }

  @Override
  public final void start(double[] rowSizes, double mu, Sides point) {
    Triple slack = centre(Triple.at(rowSizes, from));
    frame(slack, frame);
    slack.store(point.slack, from);
    fromFrame(ROWS, byFrame(ROWS, slack)).times(mu).store(point.dual, from);
  }

  @Override
  public final void scale(Sides point, double[] vectors) {
    frame(Triple.at(point.slack, from), frame);
    invertFrame();
    Triple slack = byFrame(ROWS, Triple.at(point.slack, from));
    Triple dual = byFrame(INVERSE, Triple.at(point.dual, from));
    double overlap = slack.dot(dual);
    double mu = overlap / degree();
    Triple slackOffset = slack.plus(-mu, byFrame(ROWS, shadow(Triple.at(point.dual, from))));
    Triple dualOffset = dual.plus(-overlap / slack.dot(slack), slack);
    double offsets = slackOffset.dot(dualOffset);
    fromFrame(ROWS, dual).times(1 / Math.sqrt(overlap)).store(vectors, firstEntry);
    if (offsets > CENTRAL * mu) {
      Triple across = slack.cross(slackOffset);
      // Away from the path, a little more than μ saves an iteration in ten.
      double weight = mu * Math.sqrt(Math.sqrt(1 + offsets / overlap));
      fromFrame(ROWS, dualOffset).times(1 / Math.sqrt(offsets)).store(vectors, firstEntry + 3);
      fromFrame(ROWS, across)
          .times(Math.sqrt(weight / across.dot(across)))
          .store(vectors, firstEntry + 6);
    } else {
      Triple beside = slack.cross(new Triple(0, 1, 0));
      Triple across = slack.cross(beside);
      fromFrame(ROWS, beside)
          .times(Math.sqrt(mu / beside.dot(beside)))
          .store(vectors, firstEntry + 3);
      fromFrame(ROWS, across)
          .times(Math.sqrt(mu / across.dot(across)))
          .store(vectors, firstEntry + 6);
    }
  }

  @Override
  public final void target(Sides point, Sides predicted, double mu, double[] target) {
    Triple error =
        bend(
            Triple.at(predicted.slack, from),
            fromFrame(INVERSE, byFrame(INVERSE, Triple.at(predicted.dual, from))));
    fromFrame(ROWS, byFrame(ROWS, Triple.at(point.slack, from)))
        .times(mu)
        .plus(-1, error)
        .store(target, from);
  }

  @Override
  public final double longestStep(Sides point, Sides direction, double limit) {
    double step =
        longestStep(Triple.at(point.slack, from), Triple.at(direction.slack, from), limit);
    return longestStep(
        asSlack(Triple.at(point.dual, from)), asSlack(Triple.at(direction.dual, from)), step);
  }

  /** Finds the margin's root by false position, in the Illinois form. */
  private double longestStep(Triple point, Triple direction, double limit) {
    double outside = keepingSigns(point, direction, limit);
    outside *= outside < limit ? 1 - PRECISION : 1;
    double marginOutside = marginAt(point, direction, outside);
    if (marginOutside > 0) {
      return outside;
    }
    double inside = 0;
    double marginInside = marginAt(point, direction, 0);
    for (int round = 0; round < 40 && outside - inside > PRECISION * outside; round++) {
      double step = inside + (outside - inside) * marginInside / (marginInside - marginOutside);
      // A step a little too far brackets the root closely, where the estimate is good.
      step = Math.min(step * (1 + PRECISION / 2), outside * (1 - PRECISION / 2));
      double margin = marginAt(point, direction, step);
      if (margin > 0) {
        inside = step;
        marginInside = margin;
        marginOutside /= round == 0 ? 1 : 2;
      } else {
        outside = step;
        marginOutside = margin;
      }
    }
    return inside;
  }

  private double marginAt(Triple point, Triple direction, double step) {
    return margin(
        point.x() + step * direction.x(),
        point.y() + step * direction.y(),
        point.z() + step * direction.z());
  }

  private void invertFrame() {
    Triple first = Triple.at(frame, 0);
    Triple second = Triple.at(frame, 3);
    Triple third = Triple.at(frame, 6);
    Triple normal = second.cross(third);
    double inverse = 1 / first.dot(normal);
    normal.times(inverse).store(frame, INVERSE);
    third.cross(first).times(inverse).store(frame, INVERSE + 3);
    first.cross(second).times(inverse).store(frame, INVERSE + 6);
  }

  /** Returns the products of a vector with the three of the frame that start at a place. */
  private Triple byFrame(int start, Triple vector) {
    return new Triple(
        Triple.at(frame, start).dot(vector),
        Triple.at(frame, start + 3).dot(vector),
        Triple.at(frame, start + 6).dot(vector));
  }

  /** Returns the sum of those three with some weights. */
  private Triple fromFrame(int start, Triple weights) {
    return Triple.at(frame, start)
        .times(weights.x())
        .plus(weights.y(), Triple.at(frame, start + 3))
        .plus(weights.z(), Triple.at(frame, start + 6));
  }
}
