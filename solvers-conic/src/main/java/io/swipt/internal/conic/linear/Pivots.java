package io.swipt.internal.conic.linear;

import io.swipt.internal.linalg.Indices;
import io.swipt.internal.linalg.MinimumDegree;
import java.util.Arrays;
import java.util.List;

/**
 * Which unknowns the factorisation has, and in what order. A short row of G is folded into the
 * block of the variables, as its square. A long one would fill that block, so it stays an unknown,
 * as does an equation.
 */
final class Pivots {
  private static final int LONGEST_FOLDED = 8;
  private static final int FOLDED = -1;

  /** The rows of G that stay. Their nodes follow those of the variables. */
  final int[] kept;

  /** Each node's place in the order. */
  final int[] places;

  private final SparseMatrix rows;
  private final Squares squares;
  private final int[] nodeOfRow;
  private final int[][] graph;
  private final List<Clique> cliques;
  private final boolean[] inClique;

  Pivots(SparseMatrix rows, Squares squares, List<Clique> cliques, Runnable checkpoint) {
    this.cliques = cliques;
    inClique = new boolean[rows.rows];
    for (Clique clique : cliques) {
      for (int i = 0; clique.ofSquares() && i < clique.members().length; i++) {
        inClique[clique.members()[i]] = true;
      }
    }
    this.rows = rows;
    this.squares = squares;
    Indices staying = new Indices();
    nodeOfRow = new int[rows.rows];
    for (int row = 0; row < rows.rows; row++) {
      boolean folds =
          squares.signs()[row] != 0 && rows.length(row) <= LONGEST_FOLDED && !inClique[row];
      nodeOfRow[row] = folds ? FOLDED : rows.columns + staying.size();
      if (!folds) {
        staying.add(row);
      }
    }
    kept = staying.toArray();
    graph = graph();
    places = places(MinimumDegree.order(graph, checkpoint));
  }

  boolean isFolded(int row) {
    return nodeOfRow[row] == FOLDED;
  }

  boolean isInClique(int row) {
    return inClique[row];
  }

  int[] placesOf(Clique clique) {
    return Arrays.stream(nodesOf(clique)).map(node -> places[node]).toArray();
  }

  private int[] nodesOf(Clique clique) {
    return clique.ofSquares()
        ? Arrays.stream(clique.members()).map(row -> nodeOfRow[row]).toArray()
        : clique.members();
  }

  int placeOfRow(int row) {
    return places[nodeOfRow[row]];
  }

  /** Returns for each place the places that share an entry with it. */
  int[][] pattern() {
    int[][] pattern = new int[graph.length][];
    for (int node = 0; node < graph.length; node++) {
      int[] own = graph[node].clone();
      Arrays.setAll(own, i -> places[own[i]]);
      pattern[places[node]] = own;
    }
    return pattern;
  }

  /** Returns the sign of the pivot at each place. */
  double[] signs() {
    double[] signs = new double[places.length];
    Arrays.fill(signs, 1);
    for (int row : kept) {
      signs[placeOfRow(row)] = squares.signs()[row] < 0 ? 1 : -1;
    }
    return signs;
  }

  private int[][] graph() {
    Indices[] neighbours = new Indices[rows.columns + kept.length];
    Arrays.setAll(neighbours, node -> new Indices());
    for (int k = 0; k < rows.values.length; k++) {
      int row = rows.rowOf[k];
      if (!isFolded(row)) {
        neighbours[rows.columnOf[k]].add(nodeOfRow[row]);
        neighbours[nodeOfRow[row]].add(rows.columnOf[k]);
      } else if (!repeatsTheRowBefore(row)) {
        for (int other = rows.starts[row]; other < rows.starts[row + 1]; other++) {
          neighbours[rows.columnOf[k]].add(rows.columnOf[other]);
        }
      }
    }
    for (Clique clique : cliques) {
      int[] nodes = nodesOf(clique);
      for (int node : nodes) {
        for (int other : nodes) {
          neighbours[node].add(other);
        }
      }
    }
    int[][] distinct = new int[neighbours.length][];
    int[] seenBy = new int[neighbours.length];
    for (int node = 0; node < neighbours.length; node++) {
      int mark = node + 1;
      seenBy[node] = mark;
      neighbours[node].keepIf(
          other -> {
            boolean isNew = seenBy[other] != mark;
            seenBy[other] = mark;
            return isNew;
          });
      distinct[node] = neighbours[node].toArray();
    }
    return distinct;
  }

  /** The squares of one cone mostly share their variables. */
  private boolean repeatsTheRowBefore(int row) {
    return row > 0
        && Arrays.equals(
            rows.columnOf,
            rows.starts[row - 1],
            rows.starts[row],
            rows.columnOf,
            rows.starts[row],
            rows.starts[row + 1])
        && isFolded(row - 1);
  }

  /** A negative square waits for those that outweigh it, or pivots would change their signs. */
  private int[] places(int[] order) {
    double[] turns = new double[order.length];
    for (int i = 0; i < order.length; i++) {
      turns[order[i]] = i;
    }
    for (int row : kept) {
      int outweighing = squares.signs()[row] < 0 ? squares.vectors().length(row) : 0;
      for (int other = row - outweighing; other < row; other++) {
        if (!isFolded(other)) {
          turns[nodeOfRow[row]] = Math.max(turns[nodeOfRow[row]], turns[nodeOfRow[other]] + 0.5);
        }
      }
    }
    if (!cliques.isEmpty()) {
      delayLooseVariables(turns);
    }
    double[] sorted = turns.clone();
    Arrays.sort(sorted);
    int[] found = new int[turns.length];
    Arrays.setAll(found, node -> Arrays.binarySearch(sorted, turns[node]));
    return found;
  }

  /**
   * A variable that only kept rows hold has no pivot to speak of before a clique's rows have gone.
   */
  private void delayLooseVariables(double[] turns) {
    boolean[] held = new boolean[rows.columns];
    for (int k = 0; k < rows.values.length; k++) {
      held[rows.columnOf[k]] |= isFolded(rows.rowOf[k]);
    }
    for (Clique clique : cliques) {
      for (int i = 0; !clique.ofSquares() && i < clique.members().length; i++) {
        held[clique.members()[i]] = true;
      }
    }
    for (int k = 0; k < rows.values.length; k++) {
      int variable = rows.columnOf[k];
      if (!held[variable] && inClique[rows.rowOf[k]]) {
        // The fraction keeps the turns apart.
        double after = turns[nodeOfRow[rows.rowOf[k]]] + 0.25 * (variable + 1) / rows.columns;
        turns[variable] = Math.max(turns[variable], after);
      }
    }
  }
}
