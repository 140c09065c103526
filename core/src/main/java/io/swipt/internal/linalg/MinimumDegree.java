package io.swipt.internal.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Orders the pivots of a symmetric matrix for little fill, by the approximate degrees of Amestoy,
 * Davis and Duff (1996). An eliminated node becomes an element: the clique of its neighbours.
 */
public final class MinimumDegree {
  private static final int NONE = -1;

  /** Below this many nodes, ordering costs little however dense they are. */
  private static final int LARGE = 100;

  private static final Indices GONE = new Indices();

  private final Indices[] neighbours;
  private final Indices[] elements;
  private final Indices[] members;
  private final boolean[] placed;
  private final int[] degrees;

  /** For each degree a doubly linked list of the nodes that have it. */
  private final int[] first;

  private final int[] next;
  private final int[] previous;
  private int leastDegree;
  private boolean isDense;

  /** The pivot that last met each node, and that last measured each element. */
  private final int[] metBy;

  private final int[] measuredBy;

  /** How many members of each element are not the current pivot's. */
  private final int[] outside;

  private MinimumDegree(int[][] graph) {
    int size = graph.length;
    neighbours = new Indices[size];
    elements = new Indices[size];
    members = new Indices[size];
    Arrays.fill(members, GONE);
    placed = new boolean[size];
    degrees = new int[size];
    first = filled(size + 1);
    next = filled(size);
    previous = filled(size);
    metBy = filled(size);
    measuredBy = filled(size);
    outside = new int[size];
  }

  /**
   * Returns the nodes in the order of their elimination.
   *
   * @param graph each node's neighbours, once each
   * @param checkpoint is run now and then, and may throw to end the work
   */
  public static int[] order(int[][] graph, Runnable checkpoint) {
    // A node that touches much of the graph would be updated by every pivot, and comes last anyway.
    double crowded = Math.max(16, 10 * Math.sqrt(graph.length));
    MinimumDegree state = new MinimumDegree(graph);
    List<Integer> last = new ArrayList<>();
    for (int node = graph.length - 1; node >= 0; node--) {
      if (graph[node].length > crowded) {
        last.add(node);
      } else {
        state.enter(node, graph, crowded);
      }
    }
    last.sort(Comparator.comparingInt(node -> graph[node].length));
    int[] order = new int[graph.length];
    int sparse = graph.length - last.size();
    for (int i = 0; i < order.length; i++) {
      if (i % 64 == 63) {
        checkpoint.run();
      }
      order[i] = i < sparse ? state.eliminate(sparse - i - 1) : last.get(i - sparse);
    }
    return order;
  }

  private static int[] filled(int size) {
    int[] array = new int[size];
    Arrays.fill(array, NONE);
    return array;
  }

  private void enter(int node, int[][] graph, double crowded) {
    neighbours[node] = new Indices();
    elements[node] = new Indices();
    for (int other : graph[node]) {
      if (graph[other].length <= crowded) {
        neighbours[node].add(other);
      }
    }
    link(node, neighbours[node].size());
  }

  private int eliminate(int left) {
    while (first[leastDegree] == NONE) {
      leastDegree++;
    }
    int pivot = first[leastDegree];
    unlink(pivot);
    placed[pivot] = true;
    // Once even the least degree covers much of what is left, that fills up in any order.
    isDense |= left > LARGE && degrees[pivot] > left / 2;
    if (isDense) {
      return pivot;
    }
    Indices clique = new Indices();
    gather(neighbours[pivot], pivot, clique);
    for (int i = 0; i < elements[pivot].size(); i++) {
      gather(members[elements[pivot].get(i)], pivot, clique);
      members[elements[pivot].get(i)] = GONE;
    }
    members[pivot] = clique;
    neighbours[pivot] = GONE;
    elements[pivot] = GONE;
    for (int i = 0; i < clique.size(); i++) {
      Indices own = elements[clique.get(i)];
      for (int k = 0; k < own.size(); k++) {
        int element = own.get(k);
        outside[element] =
            (measuredBy[element] == pivot ? outside[element] : members[element].size()) - 1;
        measuredBy[element] = pivot;
      }
    }
    for (int i = 0; i < clique.size(); i++) {
      update(clique.get(i), pivot, left);
    }
    return pivot;
  }

  private void gather(Indices nodes, int pivot, Indices clique) {
    for (int i = 0; i < nodes.size(); i++) {
      int node = nodes.get(i);
      if (!placed[node] && metBy[node] != pivot) {
        metBy[node] = pivot;
        clique.add(node);
      }
    }
  }

  /** Drops what the new element covers, and bounds the node's degree from above. */
  private void update(int node, int pivot, int left) {
    neighbours[node].keepIf(other -> !placed[other] && metBy[other] != pivot);
    Indices own = elements[node];
    own.keepIf(element -> outside[element] > 0);
    int others = members[pivot].size() - 1;
    long degree = (long) neighbours[node].size() + others;
    for (int k = 0; k < own.size(); k++) {
      degree += outside[own.get(k)];
    }
    own.add(pivot);
    unlink(node);
    link(node, (int) Math.min(degree, Math.min(left, degrees[node] + others)));
  }

  private void link(int node, int degree) {
    degrees[node] = degree;
    previous[node] = NONE;
    next[node] = first[degree];
    if (next[node] != NONE) {
      previous[next[node]] = node;
    }
    first[degree] = node;
    leastDegree = Math.min(leastDegree, degree);
  }

  private void unlink(int node) {
    if (previous[node] == NONE) {
      first[degrees[node]] = next[node];
    } else {
      next[previous[node]] = next[node];
    }
    if (next[node] != NONE) {
      previous[next[node]] = previous[node];
    }
  }
}
