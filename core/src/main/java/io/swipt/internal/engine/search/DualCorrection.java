package io.swipt.internal.engine.search;

import io.swipt.internal.engine.cone.Geometry;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Newton steps that change a solver's multipliers as little as they can, so that some reduced costs
 * cancel. Each multiplier moves in units of its own size. The first step looks at those costs
 * alone, which is cheap and mostly enough. Later ones also keep the other costs as they are, and
 * the multipliers of a cone on the edge of its dual. Nothing rests on a step, as {@link DualBound}
 * adds the new multipliers up afresh.
 */
final class DualCorrection {
  /**
   * The least unit of a move, as a share of the terms that it changes. An idle constraint has a
   * tiny multiplier, which may yet be the only one that can cancel a cost.
   */
  private static final double LEAST_UNIT = 1e-4;

  /** Multipliers that a step takes this share of their size out of their cone were idle ones. */
  private static final double IDLE = 1e-3;

  private static final int NONE = -1;

  /** The multiplier that an unknown moves, and by how much for each unit. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Move(int unknown, double[] multipliers, int side, double unit) {}

  private final double[] terms;
  private final double @Nullable [] point;

  /** The variables and the cones that an earlier step has shown to have no room. */
  private final BitSet tightVariables = new BitSet();

  private final BitSet tightCones = new BitSet();
  private boolean hasStepped;

  private final int[] equationOf;
  private final List<Move> moves = new ArrayList<>();
  private ShortestSolution system = new ShortestSolution();

  /**
   * Prepares the steps.
   *
   * @param terms the size of what adds up to each variable's reduced cost, which the caller renews
   * @param point the solver's point, at which a cone's sides are normal to the edge of its dual
   */
  DualCorrection(double[] terms, double @Nullable [] point) {
    this.terms = terms;
    this.point = point;
    equationOf = new int[terms.length];
    Arrays.fill(equationOf, NONE);
  }

  /**
   * Asks that a reduced cost not pull its variable to an end that is far away. These calls come
   * before any {@link #offer}.
   */
  void keepFromFarEnds(int variable, double cost, boolean farBelow, boolean farAbove) {
    boolean pullsFar = cost > 0 ? farBelow : farAbove;
    if ((farBelow && farAbove) || (pullsFar && hasStepped)) {
      tightVariables.set(variable);
    }
    if (pullsFar || hasStepped) {
      equationOf[variable] =
          addEquation(pullsFar ? cost / terms[variable] : 0, tightVariables.get(variable));
    }
  }

  /** An equation that is not tight stands for an inequality, and may miss if it must. */
  private int addEquation(double value, boolean isTight) {
    int equation = system.addEquation(value);
    if (!isTight) {
      system.addEntry(equation, LEAST_UNIT);
      system.endUnknown(1);
    }
    return equation;
  }

  /**
   * Lets the multipliers of a row or a cone move, and returns the array in which they will.
   *
   * @param given the multipliers as the solver or the last step left them
   * @param valid the same in the dual cone
   */
  double[] offer(int index, Constraint constraint, double[] given, double[] valid) {
    double overshoot = hasStepped ? distance(given, valid) : 0;
    double[] multipliers = overshoot > IDLE ? new double[valid.length] : valid.clone();
    if (overshoot > 0) {
      tightCones.set(index);
    }
    if (constraint instanceof Constraint.Cone cone) {
      offer(cone, multipliers, tightCones.get(index));
    } else if (constraint instanceof Constraint.Linear row
        && (multipliers[0] != 0 || row.lower() == row.upper())) {
      offer(row.expression(), multipliers, 0, multipliers[0]);
    }
    return multipliers;
  }

  /** Returns how far some multipliers are from others, as a share of their own size. */
  private static double distance(double[] own, double[] others) {
    double size = 0;
    double difference = 0;
    for (int i = 0; i < own.length; i++) {
      size += Math.abs(own[i]);
      difference += Math.abs(own[i] - others[i]);
    }
    return difference / size;
  }

  private void offer(Constraint.Cone cone, double[] multipliers, boolean isTight) {
    List<Affine> sides = cone.sides();
    double[] sizes = Geometry.of(cone).multiplierSizes(cone, multipliers);
    double[] normal = new double[sides.size()];
    double products = 0;
    double overlap = 0;
    boolean isCleared = true;
    for (int i = 0; i < normal.length; i++) {
      normal[i] = point == null || !hasStepped ? 0 : sides.get(i).valueAt(point);
      products += Math.abs(normal[i] * sizes[i]);
      overlap += normal[i] * multipliers[i];
      isCleared &= multipliers[i] == 0;
    }
    int edge = overlap < LEAST_UNIT * products ? addEquation(0, isTight) : NONE;
    for (int i = 0; i < normal.length && !isCleared; i++) {
      if (edge != NONE) {
        system.addEntry(edge, normal[i] / products);
      }
      offer(sides.get(i), multipliers, i, sizes[i]);
    }
  }

  private void offer(Affine expression, double[] multipliers, int side, double size) {
    List<Affine.Term> own = expression.terms();
    for (int k = 0; k < own.size(); k++) {
      int variable = own.get(k).variable().index();
      if (equationOf[variable] != NONE) {
        system.addEntry(equationOf[variable], own.get(k).coefficient() / terms[variable]);
      }
    }
    double largest = system.largestOpenEntry();
    if (largest > 0) {
      double unit = Math.max(Math.abs(size), LEAST_UNIT / largest);
      moves.add(new Move(system.endUnknown(unit), multipliers, side, unit));
    }
  }

  /** Moves the multipliers that were offered, and forgets what was asked of this step. */
  void step() {
    double[] solution = system.solve();
    for (Move move : moves) {
      move.multipliers[move.side] += move.unit * solution[move.unknown];
    }
    hasStepped = true;
    system = new ShortestSolution();
    moves.clear();
    Arrays.fill(equationOf, NONE);
  }
}
