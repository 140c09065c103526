package io.swipt.internal.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a sparse quadratic form as a sum of squares, by a Cholesky factor of its matrix. The
 * diagonal is scaled to 1 first, so that the answer does not depend on the units of the
 * coordinates.
 */
public final class SumOfSquares {
  /** What is left of a scaled entry below this is rounding. */
  private static final double ROUNDING = 1e-12;

  /** A row of at most this many entries is taken out before the rest is treated as dense. */
  private static final int SPARSE = 8;

  /** A smaller pivot would magnify rounding, and waits for the dense part, which can choose. */
  private static final double SAFE_PIVOT = 1e-3;

  private static final int LARGEST_DENSE = 3000;

  /** Each entry's value, and the size of the largest part that was added to it. */
  private final List<Map<Integer, double[]>> added = new ArrayList<>();

  /** Adds weight·xᵢ·xⱼ to the quadratic form. */
  public void add(int row, int column, double weight) {
    while (added.size() <= Math.max(row, column)) {
      added.add(new HashMap<>());
    }
    double[] entry =
        added
            .get(Math.max(row, column))
            .computeIfAbsent(Math.min(row, column), absent -> new double[2]);
    entry[0] += row == column ? weight : weight / 2;
    entry[1] = Math.max(entry[1], Math.abs(weight));
  }

  /** Returns sparse vectors r with Σ (r·x)² equal to the form, or null if there are none. */
  public @Nullable List<Map<Integer, Double>> roots() {
    int size = added.size();
    double[] units = new double[size];
    Arrays.setAll(units, i -> Math.sqrt(valueOf(added.get(i).get(i))));
    List<Map<Integer, Double>> rows = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      rows.add(new HashMap<>());
      for (Map.Entry<Integer, double[]> entry : added.get(i).entrySet()) {
        double value = valueOf(entry.getValue());
        if (value != 0) {
          double scaled = value / units[i] / units[entry.getKey()];
          if (!Double.isFinite(scaled)) {
            return null;
          }
          rows.get(i).put(entry.getKey(), scaled);
          rows.get(entry.getKey()).put(i, scaled);
        }
      }
    }
    List<Map<Integer, Double>> roots = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      if (rows.get(i).size() <= SPARSE && rows.get(i).getOrDefault(i, 0.0) >= SAFE_PIVOT) {
        roots.add(eliminate(i, rows));
      }
    }
    if (!factorDense(rows, roots)) {
      return null;
    }
    roots.forEach(root -> root.replaceAll((index, value) -> value * units[index]));
    return roots;
  }

  private static double valueOf(double @Nullable [] entry) {
    return entry == null || Math.abs(entry[0]) <= 1e-15 * entry[1] ? 0 : entry[0];
  }

  private static Map<Integer, Double> eliminate(int pivot, List<Map<Integer, Double>> rows) {
    Map<Integer, Double> root = new TreeMap<>(rows.set(pivot, new HashMap<>()));
    double length = Math.sqrt(root.getOrDefault(pivot, 1.0));
    root.replaceAll((index, value) -> value / length);
    root.forEach(
        (row, first) -> {
          rows.get(row).remove(pivot);
          root.forEach(
              (column, second) -> {
                if (row != pivot && column != pivot) {
                  rows.get(row).merge(column, -first * second, Double::sum);
                }
              });
        });
    return root;
  }

  /** Takes the largest pivot each time, and returns whether nothing but rounding is left. */
  private static boolean factorDense(
      List<Map<Integer, Double>> rows, List<Map<Integer, Double>> roots) {
    int[] left =
        IntStream.range(0, rows.size())
            .filter(
                i -> rows.get(i).values().stream().anyMatch(value -> Math.abs(value) > ROUNDING))
            .toArray();
    if (left.length > LARGEST_DENSE) {
      return false;
    }
    double[][] dense = new double[left.length][left.length];
    for (int i = 0; i < left.length; i++) {
      for (int j = 0; j < left.length; j++) {
        dense[i][j] = rows.get(left[i]).getOrDefault(left[j], 0.0);
      }
    }
    for (int step = 0; step < left.length; step++) {
      int pivot =
          IntStream.range(0, left.length)
              .boxed()
              .max(Comparator.comparingDouble(i -> dense[i][i]))
              .orElseThrow();
      if (dense[pivot][pivot] <= ROUNDING) {
        break;
      }
      double length = Math.sqrt(dense[pivot][pivot]);
      double[] column = Arrays.stream(dense[pivot]).map(value -> value / length).toArray();
      Map<Integer, Double> root = new TreeMap<>();
      for (int i = 0; i < left.length; i++) {
        if (column[i] != 0) {
          root.put(left[i], column[i]);
          for (int j = 0; j < left.length; j++) {
            dense[i][j] = i == pivot || j == pivot ? 0 : dense[i][j] - column[i] * column[j];
          }
        }
      }
      roots.add(root);
    }
    return Arrays.stream(dense)
        .flatMapToDouble(Arrays::stream)
        .allMatch(value -> Math.abs(value) <= 10 * ROUNDING);
  }
}
