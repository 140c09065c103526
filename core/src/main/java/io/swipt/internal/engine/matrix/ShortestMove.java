package io.swipt.internal.engine.matrix;

import io.swipt.internal.linalg.Cholesky;
import io.swipt.internal.linalg.ComplexMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The shortest move that meets some linear rows. The dual ascent of Hildreth (1957) finds it
 * quickly where the rows are far from parallel. Otherwise the rows that it has found to bind are
 * solved as equations.
 */
final class ShortestMove {
  private static final int MOST_SWEEPS = 60;
  private static final int MOST_SOLVES = 8;
  private static final int MOST_EQUATIONS = 600;

  /** The move is found once the rows miss by this share of what they did. */
  private static final double SETTLED = 1e-4;

  /** Keeps rows that depend on each other from ending a factorisation. */
  private static final double RIDGE = 1e-14;

  /** States value + slopes·move ≥ 0, or = 0, with slopes of length 1. */
  private static final class Row {
    final int[] variables;
    final double[] slopes;
    final double value;
    final boolean isEquation;
    double multiplier;

    Row(double surplus, double[] gradient, boolean isEquation) {
      variables =
          IntStream.range(0, gradient.length).filter(index -> gradient[index] != 0).toArray();
      double length =
          Math.sqrt(
              Arrays.stream(variables)
                  .mapToDouble(index -> gradient[index] * gradient[index])
                  .sum());
      slopes = Arrays.stream(variables).mapToDouble(index -> gradient[index] / length).toArray();
      value = Double.isFinite(length) ? surplus / length : Double.NaN;
      this.isEquation = isEquation;
    }

    double dot(double[] move) {
      double sum = 0;
      for (int k = 0; k < variables.length; k++) {
        sum += slopes[k] * move[variables[k]];
      }
      return sum;
    }

    void addTo(double[] move, double weight) {
      for (int k = 0; k < variables.length && weight != 0; k++) {
        move[variables[k]] += weight * slopes[k];
      }
    }

    double miss(double[] move) {
      double left = value + dot(move);
      return isEquation ? Math.abs(left) : -left;
    }
  }

  private final List<Row> rows = new ArrayList<>();
  private final double[] move;

  ShortestMove(int variables) {
    move = new double[variables];
  }

  /** Adds a row, unless no move can change it or it has no value. */
  void add(double surplus, double[] gradient, boolean isEquation) {
    Row row = new Row(surplus, gradient, isEquation);
    if (Double.isFinite(row.value)) {
      rows.add(row);
    }
  }

  /** Returns a move that brings the rows well nearer, which none does if they contradict. */
  Optional<double[]> find() {
    double before = miss();
    for (int sweep = 0; sweep < MOST_SWEEPS && miss() > SETTLED * before; sweep++) {
      for (Row row : rows) {
        double left = row.value + row.dot(move);
        double change = row.isEquation ? -left : Math.max(-left, -row.multiplier);
        row.multiplier += change;
        row.addTo(move, change);
      }
    }
    for (int solve = 0; solve < MOST_SOLVES && miss() > SETTLED * before; solve++) {
      List<Row> binding =
          rows.stream()
              .filter(
                  row ->
                      row.isEquation
                          || row.multiplier > 0
                          || (row.multiplier == 0 && row.miss(move) > 0))
              .toList();
      if (binding.size() > MOST_EQUATIONS
          || !meet(binding)
          || binding.size() == rows.stream().filter(row -> row.isEquation).count()) {
        break;
      }
    }
    return miss() < before / 4 ? Optional.of(move) : Optional.empty();
  }

  private double miss() {
    return rows.stream().mapToDouble(row -> row.miss(move)).max().orElse(0);
  }

  private boolean meet(List<Row> binding) {
    int count = binding.size();
    ComplexMatrix products = new ComplexMatrix(count, count);
    ComplexMatrix multipliers = new ComplexMatrix(1, count);
    for (int i = 0; i < count; i++) {
      double[] dense = new double[move.length];
      binding.get(i).addTo(dense, 1);
      for (int j = 0; j <= i; j++) {
        products.set(i, j, binding.get(j).dot(dense) + (i == j ? RIDGE : 0), 0);
      }
      multipliers.real[i] = -binding.get(i).value;
    }
    if (!Cholesky.factor(products)) {
      return false;
    }
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < i; j++) {
        multipliers.real[i] -= products.real[i * count + j] * multipliers.real[j];
      }
      multipliers.real[i] /= products.real[i * count + i];
    }
    Cholesky.divide(multipliers, products);
    rows.forEach(row -> row.multiplier = 0);
    Arrays.fill(move, 0);
    for (int i = 0; i < count; i++) {
      binding.get(i).multiplier = multipliers.real[i];
      binding.get(i).addTo(move, multipliers.real[i]);
    }
    return true;
  }
}
