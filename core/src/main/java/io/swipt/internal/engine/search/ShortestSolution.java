package io.swipt.internal.engine.search;

import io.swipt.internal.linalg.Indices;
import io.swipt.internal.linalg.SymmetricSystem;
import io.swipt.internal.linalg.TooDenseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The shortest x with B·x = r, or as near to r as can be, for a sparse B with entries of up to
 * about 1. Conjugate gradients mostly find it at a fraction of the cost of a factorisation.
 */
final class ShortestSolution {
  private static final int MOST_ITERATIONS = 60;

  /** An equation that misses by this is met. */
  private static final double MET = 1e-15;

  /** Keeps equations that depend on each other from ending the factorisation. */
  private static final double RIDGE = 1e-12;

  private final Indices starts = new Indices();
  private final Indices equationOf = new Indices();
  private double[] entries = new double[64];
  private double[] values = new double[16];
  private int equations;

  ShortestSolution() {
    starts.add(0);
  }

  /** Adds an entry of r, and returns its index. */
  int addEquation(double value) {
    values = withRoom(values, equations);
    values[equations] = value;
    return equations++;
  }

  /** Adds an entry to the column of B that is open. */
  void addEntry(int equation, double entry) {
    if (entry != 0) {
      entries = withRoom(entries, equationOf.size());
      entries[equationOf.size()] = entry;
      equationOf.add(equation);
    }
  }

  private static double[] withRoom(double[] array, int used) {
    return used < array.length ? array : Arrays.copyOf(array, 4 * used);
  }

  double largestOpenEntry() {
    double largest = 0;
    for (int k = starts.get(unknowns()); k < equationOf.size(); k++) {
      largest = Math.max(largest, Math.abs(entries[k]));
    }
    return largest;
  }

  /** Closes the open column, times a factor, and returns its index. */
  int endUnknown(double factor) {
    for (int k = starts.get(unknowns()); k < equationOf.size(); k++) {
      entries[k] *= factor;
    }
    starts.add(equationOf.size());
    return unknowns() - 1;
  }

  private int unknowns() {
    return starts.size() - 1;
  }

  double[] solve() {
    double[] solution = new double[unknowns()];
    try {
      return iterate(solution) ? solution : factor();
    } catch (TooDenseException asNearAsItCame) {
      return solution;
    }
  }

  /** Runs conjugate gradients on BᵀB·x = Bᵀr, and returns whether that has met the equations. */
  private boolean iterate(double[] solution) {
    double[] misses = Arrays.copyOf(values, equations);
    double[] gains = new double[equations];
    double[] slopes = new double[solution.length];
    double[] direction = new double[solution.length];
    double before = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double steepness = 0;
      for (int j = 0; j < slopes.length; j++) {
        double slope = 0;
        for (int k = starts.get(j); k < starts.get(j + 1); k++) {
          slope += entries[k] * misses[equationOf.get(k)];
        }
        slopes[j] = slope;
        steepness += slope * slope;
      }
      Arrays.fill(gains, 0);
      double kept = steepness / before;
      for (int j = 0; j < slopes.length; j++) {
        direction[j] = slopes[j] + kept * direction[j];
        for (int k = starts.get(j); k < starts.get(j + 1); k++) {
          gains[equationOf.get(k)] += entries[k] * direction[j];
        }
      }
      double curvature = 0;
      for (double gain : gains) {
        curvature += gain * gain;
      }
      if (!(curvature > 0)) {
        return false;
      }
      double step = steepness / curvature;
      for (int j = 0; j < solution.length; j++) {
        solution[j] += step * direction[j];
      }
      boolean isMet = true;
      for (int i = 0; i < equations; i++) {
        misses[i] -= step * gains[i];
        isMet &= Math.abs(misses[i]) <= MET;
      }
      if (isMet) {
        return true;
      }
      before = steepness;
    }
    return false;
  }

  /** Solves x + Bᵀz = 0 and B·x − ridge·z = r, which is as sparse as B. */
  private double[] factor() {
    int count = unknowns();
    int[] nodes = Arrays.stream(equationOf.toArray()).map(equation -> count + equation).toArray();
    List<SymmetricSystem.Block> columns = new ArrayList<>();
    for (int j = 0; j < count; j++) {
      columns.add(
          new SymmetricSystem.Block(
              new int[] {j}, Arrays.copyOfRange(nodes, starts.get(j), starts.get(j + 1))));
    }
    SymmetricSystem system = new SymmetricSystem(count + equations, columns, () -> {});
    for (int j = 0; j < count; j++) {
      for (int k = starts.get(j); k < starts.get(j + 1); k++) {
        system.values[system.slot(j, nodes[k])] = entries[k];
      }
    }
    double[] diagonal = new double[count + equations];
    Arrays.setAll(diagonal, node -> node < count ? 1 : -RIDGE);
    system.factor(diagonal);
    double[] right = new double[diagonal.length];
    System.arraycopy(values, 0, right, count, equations);
    double[] units = new double[diagonal.length];
    Arrays.fill(units, 1);
    return Arrays.copyOf(system.solve(right, units), count);
  }
}
