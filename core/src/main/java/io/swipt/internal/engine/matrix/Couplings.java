package io.swipt.internal.engine.matrix;

import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.MatrixVariable;
import io.swipt.internal.engine.formula.Refusal;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.linalg.Triangle;
import io.swipt.model.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Learns which complex variables multiply each other, and sorts them into {@link Beam}s. */
final class Couplings {
  private static final int NONE = -1;

  private final WrittenModel model;

  /** For each part of a free complex variable, the index of its real part. */
  private final int[] realParts;

  /** A forest whose trees are the beams. */
  private final int[] parents;

  private final BitSet multiplied = new BitSet();
  private final BitSet affine = new BitSet();

  Couplings(WrittenModel model) {
    this.model = model;
    realParts = new int[model.variables().size()];
    Arrays.fill(realParts, NONE);
    for (int real : model.freeComplexes()) {
      realParts[real] = real;
      realParts[real + 1] = real;
    }
    parents = IntStream.range(0, realParts.length).toArray();
  }

  boolean isPart(Formula formula) {
    return formula.is(Formula.Kind.VARIABLE) && realParts[formula.variable().index()] != NONE;
  }

  int realPartOf(int variable) {
    return realParts[variable];
  }

  /** Returns the same number for all the variables of one beam. */
  int groupOf(int variable) {
    int root = realParts[variable];
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }

  void noteAffine(int variable) {
    affine.set(realParts[variable]);
  }

  void note(Quadratic.Term term) {
    int[] variables = term.variables().toArray();
    for (int variable : variables) {
      multiplied.set(realParts[variable]);
      parents[groupOf(variable)] = groupOf(variables[0]);
      if (term.hasConstant()) {
        noteAffine(variable);
      }
    }
  }

  /**
   * Returns the beams by their groups, and appends the variables of their matrices to a list.
   *
   * @param real the groups with a form that is not Hermitian
   */
  Map<Integer, Beam> beams(Set<Integer> real, List<Variable> variables) {
    Map<Integer, List<Integer>> groups = new LinkedHashMap<>();
    multiplied.stream()
        .forEach(
            complex ->
                groups.computeIfAbsent(groupOf(complex), root -> new ArrayList<>()).add(complex));
    Map<Integer, Beam> beams = new LinkedHashMap<>();
    Map<String, Integer> counts = new HashMap<>();
    groups.forEach(
        (group, complexes) -> {
          String stem = name(complexes);
          int count = counts.merge(stem, 1, Integer::sum);
          String name = count == 1 ? stem : stem + "." + count;
          boolean hasOne = complexes.stream().anyMatch(affine::get);
          Triangle shape =
              new Triangle(
                  (hasOne ? 1 : 0) + complexes.size() * (real.contains(group) ? 2 : 1),
                  !real.contains(group));
          beams.put(
              group,
              new Beam(
                  name,
                  complexes,
                  hasOne,
                  MatrixVariable.declare("lifted_" + name, shape, variables)));
        });
    return beams;
  }

  /** Refuses a beam that is too large, before anything of the size of its matrix is made. */
  void checkSizes() {
    Map<Integer, Long> sizes =
        multiplied.stream()
            .boxed()
            .collect(Collectors.groupingBy(this::groupOf, Collectors.counting()));
    long entries = 0;
    for (long size : sizes.values()) {
      entries += size * size;
      if (size > MatrixVariable.LARGEST_ORDER
          || entries > 8L * MatrixVariable.LARGEST_ORDER * MatrixVariable.LARGEST_ORDER) {
        throw new Refusal(
            null,
            "this is too large to lift: at most "
                + MatrixVariable.LARGEST_ORDER
                + " complex variables can multiply each other, in at most 8 beams of that size",
            "use fewer antennas or elements");
      }
    }
  }

  /** Returns the names of some variables' arrays, and the leading indices that they all share. */
  private String name(List<Integer> complexes) {
    List<Variable> parts = complexes.stream().map(model.variables()::get).toList();
    List<String> arrays = parts.stream().map(WrittenModel::arrayOf).distinct().toList();
    String shared = parts.get(0).name().replace(".real", "");
    if (parts.size() == 1) {
      return shared;
    }
    for (int end = shared.lastIndexOf(','); end > 0; end = shared.lastIndexOf(',', end - 1)) {
      String start = shared.substring(0, end + 1);
      if (parts.stream().allMatch(part -> part.name().startsWith(start))) {
        return shared.substring(0, end) + "]";
      }
    }
    return String.join("+", arrays);
  }
}
