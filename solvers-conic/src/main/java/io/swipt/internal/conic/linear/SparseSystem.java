package io.swipt.internal.conic.linear;

import io.swipt.internal.conic.linear.NewtonSystem.Pair;
import io.swipt.internal.linalg.Indices;
import io.swipt.internal.linalg.SparseLdl;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** The part of a {@link NewtonSystem} that is factored: all but what its matrix blocks take out. */
final class SparseSystem {

  /** What is added to a diagonal entry that may have nothing else, in the units of the sizes. */
  private static final double REGULARISATION = 1e-9;

  /**
   * The same for an equation that comes before a variable, whose entry it would otherwise swamp.
   */
  private static final double EARLY_REGULARISATION = 1e-6;

  /** The same for a variable that a folded row holds. */
  private static final double LEAST_REGULARISATION = 1e-14;

  /**
   * The share of a kept row's square that an earlier variable's entry gets. Without it, that
   * variable's pivot could swamp the row's own.
   */
  private static final double KEPT_SHARE = 1e-13;

  /** The shares by which a clique's diagonal is raised, once rounding has made it indefinite. */
  private static final double LEAST_SHIFT = 4e-15;

  private static final double MOST_SHIFT = 1e-10;

  private final double[] signs;
  private final SparseProduct product;
  private final SparseMatrix rows;
  private final Pivots pivots;
  private final SparseLdl factors;
  private final int[] keptPlaces;

  /** For each entry of G the sign with which it is folded, or 0, and its variable's place. */
  private final double[] foldedSigns;

  private final int[] entryPlaces;
  private final int[] foldedEntries;

  /** For each entry of G the share of its square that goes on the diagonal. */
  private final double[] diagonalShares;

  /** Each entry off the diagonal is a sum of products of two entries of G, or is one entry. */
  private final int[] pairs;

  private final int[] singles;

  private final List<Clique> cliques;

  /** For each value of a clique its slot in the factor, or on the diagonal its place. */
  private final int[][] cliqueSlots;

  private final double[] baseDiagonal;
  private final double[] unknowns;
  private double[] variableSizes = new double[0];
  private double costSize;
  private double shift;

  SparseSystem(
      Squares squares,
      SparseMatrix matrix,
      IntPredicate kept,
      List<Clique> cliques,
      Runnable checkpoint) {
    this.cliques = cliques;
    signs = squares.signs();
    product = new SparseProduct(squares.vectors(), matrix, kept);
    rows = product.matrix;
    pivots = new Pivots(rows, squares, cliques, checkpoint);
    factors = new SparseLdl(pivots.pattern(), pivots.signs(), checkpoint);
    keptPlaces = new int[pivots.kept.length];
    Arrays.setAll(keptPlaces, i -> pivots.placeOfRow(pivots.kept[i]));
    entryPlaces = new int[rows.values.length];
    Arrays.setAll(entryPlaces, k -> pivots.places[rows.columnOf[k]]);
    foldedSigns = new double[entryPlaces.length];
    diagonalShares = new double[entryPlaces.length];
    Indices folded = new Indices();
    Indices copied = new Indices();
    Indices inFolded = new Indices();
    for (int k = 0; k < entryPlaces.length; k++) {
      int row = rows.rowOf[k];
      if (pivots.isFolded(row)) {
        inFolded.add(k);
        foldedSigns[k] = signs[row];
        diagonalShares[k] = signs[row];
        for (int other = rows.starts[row]; other < k; other++) {
          folded.add(factors.slot(entryPlaces[k], entryPlaces[other]));
          folded.add(k);
          folded.add(other);
        }
      } else {
        diagonalShares[k] =
            signs[row] > 0 && entryPlaces[k] < pivots.placeOfRow(row) ? KEPT_SHARE : 0;
        copied.add(factors.slot(entryPlaces[k], pivots.placeOfRow(row)));
        copied.add(k);
      }
    }
    foldedEntries = inFolded.toArray();
    pairs = folded.toArray();
    singles = copied.toArray();
    baseDiagonal = new double[pivots.places.length];
    for (int row : pivots.kept) {
      baseDiagonal[pivots.placeOfRow(row)] =
          signs[row] != 0 || pivots.isInClique(row)
              ? -signs[row]
              : comesLast(row) ? -REGULARISATION : -EARLY_REGULARISATION;
    }
    unknowns = new double[pivots.places.length];
    cliqueSlots = new int[cliques.size()][];
    Arrays.setAll(cliqueSlots, i -> slots(pivots.placesOf(cliques.get(i))));
  }

  private int[] slots(int[] places) {
    int[] slots = new int[Clique.entries(places.length)];
    for (int i = 0; i < places.length; i++) {
      for (int j = 0; j <= i; j++) {
        slots[Clique.place(i, j)] = i == j ? places[i] : factors.slot(places[i], places[j]);
      }
    }
    return slots;
  }

  private boolean comesLast(int row) {
    return Arrays.stream(entryPlaces, rows.starts[row], rows.starts[row + 1])
        .allMatch(place -> place < pivots.placeOfRow(row));
  }

  /** Returns how many numbers it holds, roughly. */
  long size() {
    return (long) factors.below.length + rows.values.length;
  }

  /** Sets the units in which each variable's part of f, and the whole of xᵀf, are about 1. */
  void setUnits(double[] variableSizes, double costSize) {
    this.variableSizes = variableSizes;
    this.costSize = costSize;
    shift = 0;
    for (int j = 0; j < variableSizes.length; j++) {

      baseDiagonal[pivots.places[j]] =
          REGULARISATION * costSize / (variableSizes[j] * variableSizes[j]);
    }
    for (int k = 0; k < entryPlaces.length; k++) {
      if (foldedSigns[k] > 0) {
        hold(rows.columnOf[k]);
      }
    }
    for (Clique clique : cliques) {
      for (int i = 0; !clique.ofSquares() && i < clique.members().length; i++) {
        hold(clique.members()[i]);
      }
    }
  }

  private void hold(int variable) {
    baseDiagonal[pivots.places[variable]] =
        LEAST_REGULARISATION * costSize / (variableSizes[variable] * variableSizes[variable]);
  }

  /** Factors the system for the present values of the squares and of A. */
  void factor(SparseMatrix matrix, Runnable checkpoint) {
    product.renew(matrix);
    assemble();
    while (!factors.factor(checkpoint) && !cliques.isEmpty() && shift < MOST_SHIFT) {
      shift = Math.max(LEAST_SHIFT, 8 * shift);
      assemble();
    }
  }

  private void assemble() {
    double[] entries = rows.values;
    double[] diagonal = factors.diagonal;
    double[] below = factors.below;
    System.arraycopy(baseDiagonal, 0, diagonal, 0, diagonal.length);
    Arrays.fill(below, 0);
    for (int k = 0; k < entries.length; k++) {
      diagonal[entryPlaces[k]] += diagonalShares[k] * entries[k] * entries[k];
    }
    for (int i = 0; i < pairs.length; i += 3) {
      below[pairs[i]] += foldedSigns[pairs[i + 1]] * entries[pairs[i + 1]] * entries[pairs[i + 2]];
    }
    for (int i = 0; i < singles.length; i += 2) {
      below[singles[i]] = entries[singles[i + 1]];
    }
    for (int i = 0; i < cliqueSlots.length; i++) {
      add(cliques.get(i), cliqueSlots[i]);
    }
  }

  private void add(Clique clique, int[] slots) {
    double sign = clique.ofSquares() ? -1 : 1;
    double[] values = clique.values();
    int next = 0;
    for (int i = 0; i < clique.members().length; i++) {
      for (int end = next + i; next < end; next++) {
        factors.below[slots[next]] += sign * values[next];
      }
      factors.diagonal[slots[next]] += sign * (1 + shift) * values[next];
      next++;
    }
  }

  /** Solves the regularised system for the right-hand sides f and h. */
  void solve(Pair sides, Pair solution) {
    int[] places = pivots.places;
    int[] kept = pivots.kept;
    double[] entries = rows.values;
    double[] limits = sides.squares;
    for (int j = 0; j < rows.columns; j++) {
      unknowns[places[j]] = sides.variables[j];
    }
    for (int k : foldedEntries) {
      unknowns[entryPlaces[k]] += foldedSigns[k] * entries[k] * limits[rows.rowOf[k]];
    }
    for (int i = 0; i < kept.length; i++) {
      unknowns[keptPlaces[i]] = limits[kept[i]];
    }
    factors.solve(unknowns);
    for (int j = 0; j < rows.columns; j++) {
      solution.variables[j] = unknowns[places[j]];
    }
    double[] multipliers = solution.squares;
    for (int row = 0; row < multipliers.length; row++) {
      multipliers[row] =
          pivots.isFolded(row)
              ? signs[row] * (rows.rowTimes(row, solution.variables) - limits[row])
              : 0;
    }
    for (int i = 0; i < kept.length; i++) {
      multipliers[kept[i]] = unknowns[keptPlaces[i]];
    }
  }

  /**
   * Takes what a solution gives from the right-hand sides. A folded row holds by construction.
   *
   * @param error holds the right-hand sides, less what the matrix blocks account for
   */
  void error(Pair solution, double mu, Pair error, Pair measured) {
    rows.addTransposedProduct(-1, solution.squares, error.variables);
    for (int j = 0; j < rows.columns; j++) {
      measured.variables[j] = error.variables[j] * variableSizes[j] / mu;
    }
    double perEquation = Math.sqrt(costSize) / mu;
    double perInequality = 1 / Math.sqrt(mu);
    for (int row = 0; row < rows.rows; row++) {
      double miss =
          pivots.isFolded(row)
              ? 0
              : error.squares[row]
                  + signs[row] * solution.squares[row]
                  - rows.rowTimes(row, solution.variables);
      error.squares[row] = miss;
      measured.squares[row] = miss * (signs[row] == 0 ? perEquation : perInequality);
    }
  }
}
