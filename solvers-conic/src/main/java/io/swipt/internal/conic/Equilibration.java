package io.swipt.internal.conic;

import io.swipt.internal.conic.cone.Cone;
import io.swipt.internal.conic.linear.SparseMatrix;
import io.swipt.internal.conic.linear.Vectors;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The sizes of the variables and the rows at which the coefficients are nearest to 1, by least
 * squares on their logarithms (Curtis and Reid, 1972).
 *
 * <p>Newton's method does not depend on units, so the data stay as they are. The sizes give the
 * starting point, the regularisation and the norms.
 */
final class Equilibration {
  private static final int MOST_PASSES = 30;

  /** The change of a binary logarithm below which the sizes have settled. */
  private static final double SETTLED = 0.5;

  /** How many times as long the fit goes on with matrices, whose many rows hold each other back. */
  private static final int MATRIX_CARE = 4;

  /** How many equal shares of a budget a variable is taken to need. */
  private static final double AMPLE = 4;

  /** How many binary orders a range may exceed a size by, and still count. */
  private static final int WIDEST_RANGE = 20;

  final double[] variableSizes;
  final double[] rowSizes;
  final double[] rowWeights;
  final double costSize;

  private final StandardForm form;
  private final SparseMatrix matrix;
  private final int[] exponents;
  private final double[] variables;
  private final double[] rows;
  private final MatrixSizes matrices;

  /** Finds the sizes from the data, or else around a point that an earlier attempt has reached. */
  Equilibration(StandardForm form, Cone[] cones, double @Nullable [] earlier) {
    this.form = form;
    matrix = form.matrix;
    exponents = new int[matrix.values.length];
    for (int k = 0; k < exponents.length; k++) {
      exponents[k] = Math.getExponent(matrix.values[k]);
    }
    variables = new double[matrix.columns];
    rows = new double[matrix.rows];
    matrices = new MatrixSizes(form, exponents);
    int care = matrices.isEmpty() ? 1 : MATRIX_CARE;
    for (int pass = 0; pass < care * MOST_PASSES; pass++) {
      measureRows(cones, false);
      if (fitVariables() < SETTLED / care) {
        break;
      }
    }
    if (earlier == null) {
      raiseToBounds();
    } else {
      measureAround(earlier);
    }
    matrices.level(variables);
    measureRows(cones, true);
    variableSizes = powersOfTwo(variables, 1);
    rowSizes = powersOfTwo(rows, 1);
    rowWeights = powersOfTwo(rows, -1);
    double largestCost = Vectors.largest(form.costs, variableSizes);
    costSize = largestCost > 0 ? largestCost : 1;
  }

  /**
   * A start that is too small costs far more iterations than one that is too large. So a variable
   * gets the size of its range or of an ample share of a budget, unless that is so much that it
   * says nothing.
   */
  private void raiseToBounds() {
    double[] reaches = form.reaches.clone();
    for (int row = form.equations; row < form.blocks.get(0).to(); row++) {
      double share = form.constants[row] * Math.min(1, AMPLE / matrix.length(row));
      for (int k = matrix.starts[row]; k < matrix.starts[row + 1]; k++) {
        share = matrix.values[k] < 0 ? share : 0;
      }
      for (int k = matrix.starts[row]; k < matrix.starts[row + 1] && share > 0; k++) {
        reaches[matrix.columnOf[k]] =
            Math.min(reaches[matrix.columnOf[k]], -share / matrix.values[k]);
      }
    }
    for (int j = 0; j < variables.length; j++) {
      double range = Math.getExponent(reaches[j]);
      if (range > variables[j] && range <= variables[j] + WIDEST_RANGE) {
        variables[j] = range;
      }
    }
  }

  /** Gives each variable the size at which it would first outweigh one of its rows. */
  private void measureAround(double[] point) {
    double[] terms = Arrays.stream(form.constants).map(Math::abs).toArray();
    for (int k = 0; k < exponents.length; k++) {
      terms[matrix.rowOf[k]] += Math.abs(matrix.values[k] * point[matrix.columnOf[k]]);
    }
    double[] least = new double[variables.length];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (int k = 0; k < exponents.length; k++) {
      if (!isSign(matrix.rowOf[k]) && terms[matrix.rowOf[k]] > 0) {
        least[matrix.columnOf[k]] =
            Math.min(
                least[matrix.columnOf[k]], terms[matrix.rowOf[k]] / Math.abs(matrix.values[k]));
      }
    }
    Arrays.setAll(
        variables, j -> Double.isFinite(least[j]) ? Math.getExponent(least[j]) : variables[j]);
  }

  /** A sign, such as x ≥ 0, suits any size. */
  private boolean isSign(int row) {
    return form.constants[row] == 0
        && matrix.length(row) == 1
        && (row < form.blocks.get(0).to() || matrices.isOwnRow(row));
  }

  /** Gives each row the mean size of its terms, or that of its largest. */
  private void measureRows(Cone[] cones, boolean largest) {
    for (int row = 0; row < rows.length; row++) {
      boolean hasConstant = form.constants[row] != 0;
      double sum = hasConstant ? Math.getExponent(form.constants[row]) : 0;
      double most = hasConstant ? sum : Double.NEGATIVE_INFINITY;
      double count = hasConstant ? 1 : 0;
      for (int k = matrix.starts[row]; k < matrix.starts[row + 1]; k++) {
        double term = exponents[k] + variables[matrix.columnOf[k]];
        sum += matrices.shares[k] * term;
        count += matrices.shares[k];
        most = term > most ? term : most;
      }

      rows[row] = count == 0 ? rows[row] : largest ? most : sum / count;
    }
    for (Cone cone : cones) {
      cone.reconcile(rows);
    }
  }

  /** Fits each variable to its rows, and returns the largest change. */
  private double fitVariables() {
    double[] sums = new double[variables.length];
    double[] counts = new double[variables.length];

    for (int k = 0; k < exponents.length; k++) {
      int row = matrix.rowOf[k];
      if (!isSign(row)) {
        double vote = matrices.shares[k] * matrices.votes[row];
        sums[matrix.columnOf[k]] += vote * (rows[row] - exponents[k]);
        counts[matrix.columnOf[k]] += vote;
      }
    }
    double change = matrices.fit(variables, sums, counts);
    for (int j = 0; j < variables.length; j++) {
      if (counts[j] > 0) {
        change = Math.max(change, Math.abs(sums[j] / counts[j] - variables[j]));
        variables[j] = sums[j] / counts[j];
      }
    }
    return change;
  }

  private static double[] powersOfTwo(double[] logarithms, int sign) {
    double[] powers = new double[logarithms.length];
    for (int i = 0; i < powers.length; i++) {
      powers[i] = Math.scalb(1.0, sign * (int) Math.rint(logarithms[i]));
    }
    return powers;
  }
}
