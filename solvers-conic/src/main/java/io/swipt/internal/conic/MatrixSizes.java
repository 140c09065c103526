package io.swipt.internal.conic;

import io.swipt.internal.conic.linear.SparseMatrix;
import io.swipt.internal.linalg.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * What semidefinite cones change in an {@link Equilibration}. A matrix of variables has a size for
 * each index, not for each entry. And it counts as one term of a row, or its many entries would
 * outvote the constant that shows its size.
 */
final class MatrixSizes {
  /** Indices within this many binary orders of the largest differ by chance, and get its size. */
  private static final int ALIKE = 8;

  /** How much each entry of A counts within its row. */
  final double[] shares;

  /** How much each row counts. */
  final double[] votes;

  private final SparseMatrix matrix;
  private final int[] exponents;
  private final List<StandardForm.Block> owning = new ArrayList<>();
  private final BitSet ownRows = new BitSet();
  private boolean isEmpty = true;

  MatrixSizes(StandardForm form, int[] exponents) {
    matrix = form.matrix;
    this.exponents = exponents;
    shares = new double[exponents.length];
    votes = new double[matrix.rows];
    Arrays.fill(shares, 1);
    Arrays.fill(votes, 1);
    for (StandardForm.Block block : form.blocks) {
      Triangle shape = block.shape();
      for (int place = 0; place < shape.size(); place++) {
        isEmpty = false;
        votes[block.from() + place] = shape.isDiagonal(place) ? 1 : 1.0 / shape.size();
      }
      if (block.ownsVariables()) {
        owning.add(block);
        ownRows.set(block.from(), block.to());
      }
    }
    if (!owning.isEmpty()) {
      share();
    }
  }

  private void share() {
    int[] owners = new int[matrix.columns];
    for (int i = 0; i < owning.size(); i++) {
      for (int row = owning.get(i).from(); row < owning.get(i).to(); row++) {
        owners[matrix.columnOf[matrix.starts[row]]] = i + 1;
      }
    }
    int[] counts = new int[owning.size() + 1];
    for (int row = 0; row < matrix.rows; row++) {
      int start = matrix.starts[row];
      int end = matrix.starts[row + 1];
      for (int k = start; k < end; k++) {
        counts[owners[matrix.columnOf[k]]]++;
      }
      counts[0] = 1;
      for (int k = start; k < end; k++) {
        shares[k] = 1.0 / counts[owners[matrix.columnOf[k]]];
      }
      for (int k = start; k < end; k++) {
        counts[owners[matrix.columnOf[k]]] = 0;
      }
    }
  }

  boolean isEmpty() {
    return isEmpty;
  }

  boolean isOwnRow(int row) {
    return ownRows.get(row);
  }

  /**
   * Moves each index by the votes on its entries, clears those, and returns the largest move. An
   * index with no votes follows the others.
   */
  double fit(double[] variables, double[] sums, double[] counts) {
    double change = 0;
    for (StandardForm.Block block : owning) {
      Triangle shape = block.shape();
      double[] moves = new double[shape.order()];
      double[] weights = new double[shape.order()];
      double allMoves = 0;
      double allWeights = 0;
      for (int place = 0; place < shape.size(); place++) {
        int variable = matrix.columnOf[matrix.starts[block.from() + place]];
        double move = sums[variable] - counts[variable] * variables[variable];
        int row = shape.row(place);
        int column = shape.column(place);
        moves[row] += move;
        moves[column] += move;
        weights[row] += counts[variable];
        weights[column] += counts[variable];
        allMoves += move;
        allWeights += counts[variable];
        counts[variable] = 0;
      }
      double[] sizes = diagonal(block, variables);
      for (int i = 0; i < sizes.length && allWeights > 0; i++) {
        double move = weights[i] > 0 ? moves[i] / weights[i] : allMoves / allWeights;
        sizes[i] += move;
        change = Math.max(change, Math.abs(move));
      }
      spread(block, sizes, variables);
    }
    return change;
  }

  /** Sets the sizes of each matrix's entries from those on its diagonal. */
  void level(double[] variables) {
    for (StandardForm.Block block : owning) {
      double[] sizes = diagonal(block, variables);
      double largest = Arrays.stream(sizes).max().orElseThrow();
      Arrays.setAll(sizes, i -> sizes[i] >= largest - ALIKE ? largest : sizes[i]);
      spread(block, sizes, variables);
    }
  }

  private double[] diagonal(StandardForm.Block block, double[] variables) {
    double[] sizes = new double[block.shape().order()];
    for (int i = 0; i < sizes.length; i++) {
      int entry = matrix.starts[block.from() + block.shape().diagonal(i)];
      sizes[i] = variables[matrix.columnOf[entry]] + exponents[entry];
    }
    return sizes;
  }

  private void spread(StandardForm.Block block, double[] sizes, double[] variables) {
    Triangle shape = block.shape();
    for (int place = 0; place < shape.size(); place++) {
      int entry = matrix.starts[block.from() + place];
      variables[matrix.columnOf[entry]] =
          (sizes[shape.row(place)] + sizes[shape.column(place)]) / 2 - exponents[entry];
    }
  }
}
