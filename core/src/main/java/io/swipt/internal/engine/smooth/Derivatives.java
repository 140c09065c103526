package io.swipt.internal.engine.smooth;

import io.swipt.internal.linalg.Indices;
import io.swipt.internal.linalg.SymmetricSystem;
import io.swipt.internal.linalg.TooDenseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The matrix [H Jᵀ; J 0] of a tape: the second derivatives of its Lagrangian, and the slopes of its
 * rows. H is the sum, over the nodes that bend, of what each is worth times its bend times the
 * outer product of its operands' slopes.
 */
public final class Derivatives {
  /** Two lists of columns. Nodes with the same two share their places in the matrix. */
  private static final class Pair {
    final int[] first;
    final int[] second;
    final boolean isSquare;
    int[] slots = {};

    Pair(Node node) {
      first = node.operands[0].columns;
      isSquare = node.operands.length == 1;
      second = node.operands[isSquare ? 0 : 1].columns;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Pair pair
          && isSquare == pair.isSquare
          && Arrays.equals(first, pair.first)
          && Arrays.equals(second, pair.second);
    }

    @Override
    public int hashCode() {
      return 31 * Arrays.hashCode(first) + Arrays.hashCode(second);
    }
  }

  private static final long MOST_PRODUCTS = 30_000_000;

  private final Tape tape;
  private final Node[] bending;
  private final Pair[] pairs;
  private final int[][] rowSlots;
  private final SymmetricSystem system;

  /** Lays the matrix out, or throws {@link TooDenseException}. */
  public Derivatives(Tape tape, Runnable checkpoint) {
    this.tape = tape;
    int columns = tape.columns().size();
    bending = tape.nodes().stream().filter(Node::bends).toArray(Node[]::new);
    Map<Pair, Pair> distinct = new LinkedHashMap<>();
    pairs =
        Arrays.stream(bending)
            .map(node -> distinct.computeIfAbsent(new Pair(node), same -> same))
            .toArray(Pair[]::new);
    List<SymmetricSystem.Block> blocks = new ArrayList<>();
    long products = 0;
    for (Pair pair : distinct.keySet()) {
      products += (long) pair.first.length * pair.second.length;
      blocks.add(new SymmetricSystem.Block(pair.first, pair.second));
    }
    if (products > MOST_PRODUCTS) {
      throw new TooDenseException();
    }
    for (int row = 0; row < tape.rowCount(); row++) {
      blocks.add(new SymmetricSystem.Block(new int[] {columns + row}, tape.columnsOf(row)));
    }
    system = new SymmetricSystem(columns + tape.rowCount(), blocks, checkpoint);
    distinct.keySet().forEach(this::place);
    rowSlots = new int[tape.rowCount()][];
    Arrays.setAll(
        rowSlots,
        row ->
            Arrays.stream(tape.columnsOf(row))
                .map(column -> system.slot(columns + row, column))
                .toArray());
  }

  private void place(Pair pair) {
    Indices slots = new Indices();
    for (int i = 0; i < pair.first.length; i++) {
      for (int k = 0; k < (pair.isSquare ? i + 1 : pair.second.length); k++) {
        slots.add(system.slot(pair.first[i], pair.second[k]));
      }
    }
    pair.slots = slots.toArray();
  }

  public SymmetricSystem system() {
    return system;
  }

  /**
   * Fills the matrix for costWeight·cost − Σ multiplier·row, at the point where the tape was last
   * differentiated.
   */
  public void fill(double costWeight, double[] multipliers) {
    List<Node> nodes = tape.nodes();
    for (Node node : nodes) {
      node.worth = 0;
    }
    tape.output(tape.rowCount()).worth = costWeight;
    double[] values = system.values;
    Arrays.fill(values, 0);
    for (int row = 0; row < rowSlots.length; row++) {
      tape.output(row).worth -= multipliers[row];
      double[] slopes = tape.slopesOf(row);
      for (int k = 0; k < slopes.length; k++) {
        values[rowSlots[row][k]] = slopes[k];
      }
    }
    for (int next = nodes.size() - 1; next >= 0; next--) {
      Node node = nodes.get(next);
      for (int k = 0; k < node.operands.length && !node.isLinear; k++) {
        node.operands[k].worth += node.worth * node.partials[k];
      }
    }
    for (int k = 0; k < bending.length; k++) {
      Node node = bending[k];
      double weight = node.worth * node.bend;
      if (weight != 0 && pairs[k].isSquare) {
        addSquare(weight, node.operands[0].slopes, pairs[k].slots, values);
      } else if (weight != 0) {
        addProduct(weight, node.operands[0].slopes, node.operands[1].slopes, pairs[k], values);
      }
    }
  }

  private static void addSquare(double weight, double[] slopes, int[] slots, double[] values) {
    int next = 0;
    for (int i = 0; i < slopes.length; i++) {
      double own = weight * slopes[i];
      for (int k = 0; k <= i; k++) {
        values[slots[next++]] += own * slopes[k];
      }
    }
  }

  /** Adds a·bᵀ + b·aᵀ, whose two halves meet on the diagonal. */
  private static void addProduct(
      double weight, double[] first, double[] second, Pair pair, double[] values) {
    int next = 0;
    for (int i = 0; i < first.length; i++) {
      double own = weight * first[i];
      int diagonal = pair.first[i];
      for (double other : second) {
        int slot = pair.slots[next++];
        values[slot] += (slot == diagonal ? 2 * own : own) * other;
      }
    }
  }
}
