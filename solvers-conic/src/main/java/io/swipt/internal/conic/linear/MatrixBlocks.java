package io.swipt.internal.conic.linear;

import io.swipt.internal.linalg.Indices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Decides from the patterns how each {@link Congruence} enters the system, to keep that small. */
final class MatrixBlocks {
  /** A Schur complement of this many rows costs little, however small its matrix is. */
  private static final int FEW_ROWS = 100;

  private static final int NONE = -1;

  final List<MatrixBlock> all = new ArrayList<>();

  /** The squares' signs, with those of a kept block as equations. */
  final double[] signs;

  private final boolean[] rowsLeftOut;
  private final boolean[] columnsLeftOut;

  MatrixBlocks(Squares squares, SparseMatrix matrix) {
    signs = squares.signs().clone();
    rowsLeftOut = new boolean[matrix.rows];
    columnsLeftOut = new boolean[matrix.columns];
    List<Congruence> scalings = squares.congruences();
    if (scalings.isEmpty()) {
      return;
    }
    int[] blockOfRow = new int[matrix.rows];
    Arrays.fill(blockOfRow, NONE);
    for (int i = 0; i < scalings.size(); i++) {
      Arrays.fill(blockOfRow, scalings.get(i).from, scalings.get(i).to(), i);
    }
    Indices[] touching = touching(scalings, matrix, blockOfRow);
    for (int i = 0; i < scalings.size(); i++) {
      Congruence own = scalings.get(i);
      int[] entries = touching[i].toArray();
      if (own.ownsVariables && paysToEliminate(own, entries, matrix, blockOfRow, scalings)) {
        all.add(new EliminatedBlock(own, squares, matrix, entries));
        Arrays.fill(rowsLeftOut, own.from, own.to(), true);
        columnsOf(own, matrix).forEach(column -> columnsLeftOut[column] = true);
      }
    }
    for (Congruence own : scalings) {
      if (rowsLeftOut[own.from]) {
        continue;
      }
      if (columnsOf(own, matrix).anyMatch(column -> columnsLeftOut[column])) {
        all.add(new KeptBlock(own, squares));
        Arrays.fill(signs, squares.firstOf(own), squares.firstOf(own) + own.shape.size(), 0);
      } else {
        all.add(new FoldedBlock(own, squares, matrix));
        Arrays.fill(rowsLeftOut, own.from, own.to(), true);
      }
    }
  }

  /** Returns whether an entry of A stays in the sparse part of the system. */
  boolean keeps(int row, int column) {
    return !rowsLeftOut[row] && !columnsLeftOut[column];
  }

  private static IntStream columnsOf(Congruence block, SparseMatrix matrix) {
    return Arrays.stream(matrix.columnOf, matrix.starts[block.from], matrix.starts[block.to()]);
  }

  /** Returns for each block the entries that its own variables have in other rows. */
  private static Indices[] touching(
      List<Congruence> scalings, SparseMatrix matrix, int[] blockOfRow) {
    int[] owners = new int[matrix.columns];
    Arrays.fill(owners, NONE);
    Indices[] touching = new Indices[scalings.size()];
    for (int i = 0; i < touching.length; i++) {
      int block = i;
      touching[i] = new Indices();
      if (scalings.get(i).ownsVariables) {
        columnsOf(scalings.get(i), matrix).forEach(column -> owners[column] = block);
      }
    }
    for (int k = 0; k < matrix.values.length; k++) {
      int owner = owners[matrix.columnOf[k]];
      if (owner != NONE && owner != blockOfRow[matrix.rowOf[k]]) {
        touching[owner].add(k);
      }
    }
    return touching;
  }

  /** All the rows of a matrix inequality stay in the system once one of them must. */
  private static boolean paysToEliminate(
      Congruence own,
      int[] entries,
      SparseMatrix matrix,
      int[] blockOfRow,
      List<Congruence> scalings) {
    long plainRows = 0;
    long matrixRows = 0;
    int lastRow = NONE;
    for (int entry : entries) {
      int row = matrix.rowOf[entry];
      int block = blockOfRow[row];
      if (block == NONE) {
        plainRows += row == lastRow ? 0 : 1;
      } else if (lastRow == NONE || blockOfRow[lastRow] != block) {
        matrixRows += scalings.get(block).shape.size();
      }
      lastRow = row;
    }
    int size = own.shape.size();
    return matrixRows < size && plainRows + matrixRows <= Math.max(4L * size, FEW_ROWS);
  }
}
