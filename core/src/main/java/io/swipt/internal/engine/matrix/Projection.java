package io.swipt.internal.engine.matrix;

import io.swipt.internal.engine.formula.Evaluation;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Gradient;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.Requirement;
import io.swipt.model.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Moves a point the shortest way onto requirements as they are written, by Newton's method. Each
 * step solves its inequalities by the dual ascent of Hildreth (1957).
 */
final class Projection {
  private static final int MOST_STEPS = 30;
  private static final int MOST_SWEEPS = 2000;

  /** A step is found once its rows miss by this share of what they did. */
  private static final double SETTLED = 1e-4;

  /** States value + slopes·move ≥ 0, or = 0, with slopes of length 1. */
  private static final class Row {
    final int[] variables;
    final double[] slopes;
    final double value;
    final boolean isEquation;
    double multiplier;

    Row(Requirement requirement, Formula surplus, Evaluation at, double[] units) {
      Map<Integer, Double> gradient = Gradient.of(surplus, at);
      variables =
          gradient.keySet().stream()
              .mapToInt(index -> index)
              .filter(index -> units[index] > 0)
              .toArray();
      slopes =
          Arrays.stream(variables)
              .mapToDouble(index -> units[index] * gradient.getOrDefault(index, 0.0))
              .toArray();
      double length = Math.sqrt(Arrays.stream(slopes).map(slope -> slope * slope).sum());
      Arrays.setAll(slopes, k -> slopes[k] / length);
      value = at.value(surplus) / length;
      isEquation = requirement.sign() == Requirement.Sign.EQUAL;
    }

    /** Moves onto the row, or takes back an earlier move that it no longer needs. */
    double press(double[] move) {
      double left = value;
      for (int k = 0; k < variables.length; k++) {
        left += slopes[k] * move[variables[k]];
      }
      double change = isEquation ? -left : Math.max(-left, -multiplier);
      multiplier += change;
      for (int k = 0; k < variables.length && change != 0; k++) {
        move[variables[k]] += change * slopes[k];
      }
      return Math.abs(change);
    }
  }

  private Projection() {}

  /**
   * Returns a point near a start that meets some requirements, if one is found.
   *
   * @param units how far each variable moves for one unit of distance
   */
  static Optional<double[]> onto(
      List<Requirement> requirements, List<Variable> variables, double[] start, double[] units) {
    double[] point = start.clone();
    List<Formula> surpluses = requirements.stream().map(Requirement::surplus).toList();
    for (int step = 0; step < MOST_STEPS; step++) {
      Evaluation at = new Evaluation(point);
      if (IntStream.range(0, surpluses.size())
          .allMatch(
              i ->
                  at.meets(
                      surpluses.get(i), requirements.get(i).sign() == Requirement.Sign.EQUAL))) {
        return Optional.of(point);
      }
      List<Row> rows =
          IntStream.range(0, surpluses.size())
              .mapToObj(i -> new Row(requirements.get(i), surpluses.get(i), at, units))
              .filter(
                  row ->
                      Double.isFinite(row.value)
                          && Arrays.stream(row.slopes).allMatch(Double::isFinite))
              .toList();
      double[] move = new double[point.length];
      if (!settle(rows, move)) {
        break;
      }
      for (Variable own : variables) {
        int i = own.index();
        point[i] = new Range(own.lower(), own.upper()).nearest(point[i] + units[i] * move[i]);
      }
    }
    return Optional.empty();
  }

  /** Returns whether the move brings the rows well nearer, which it cannot if they contradict. */
  private static boolean settle(List<Row> rows, double[] move) {
    double miss =
        rows.stream()
            .mapToDouble(row -> row.isEquation ? Math.abs(row.value) : -row.value)
            .max()
            .orElse(0);
    double change = miss;
    for (int sweep = 0; sweep < MOST_SWEEPS && change > SETTLED * miss; sweep++) {
      change = 0;
      for (Row row : rows) {
        change = Math.max(change, row.press(move));
      }
    }
    return change < miss / 4;
  }
}
