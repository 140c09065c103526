package io.swipt.internal.engine.search;

import io.swipt.internal.engine.cone.SemidefiniteGeometry;
import io.swipt.internal.linalg.Basis;
import io.swipt.internal.linalg.ComplexMatrix;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Tells channels that are nearly parallel from those that are exactly so, given only their matrices
 * hᴴ·h. Where two differ by ε, the least eigenvalue of a sum of those is about ε², which rounding
 * hides from ε = 1e-8 on. But their columns still differ by ε.
 */
final class NearlyParallel {
  /** The share of a matrix by which rounding makes its columns miss their span. */
  private static final double ROUNDING = 1e-14;

  /** A direction that has less than this share of a matrix is all but lost in its square. */
  private static final double FAINT = 1e-5;

  private final List<Constraint.Cone> cones;

  /** For each variable the number of its matrix, or −1, and its place there. */
  private final int[] ownerOf;

  private final int[] placeOf;

  /** For each matrix variable its coefficients in each expression that has any. */
  private final List<List<ComplexMatrix>> parts = new ArrayList<>();

  /** Takes the cones of some matrix variables, and the number of a model's variables. */
  NearlyParallel(List<Constraint.Cone> cones, int variables) {
    this.cones = cones;
    ownerOf = new int[variables];
    placeOf = new int[variables];
    Arrays.fill(ownerOf, -1);
    for (Constraint.Cone cone : cones) {
      List<Affine> entries = cone.sides();
      for (int place = 0; place < entries.size(); place++) {
        int variable = entries.get(place).terms().get(0).variable().index();
        ownerOf[variable] = parts.size();
        placeOf[variable] = place;
      }
      parts.add(new ArrayList<>());
    }
  }

  /** Takes in an expression that a proof adds up, with its multiplier. */
  void add(Affine expression, double weight) {
    Map<Integer, double[]> packed = new HashMap<>();
    for (Affine.Term term : weight == 0 ? List.<Affine.Term>of() : expression.terms()) {
      int owner = ownerOf[term.variable().index()];
      if (owner >= 0) {
        List<Affine> entries = cones.get(owner).sides();
        int place = placeOf[term.variable().index()];
        double[] own = packed.computeIfAbsent(owner, first -> new double[entries.size()]);
        own[place] = weight * term.coefficient() / entries.get(place).terms().get(0).coefficient();
      }
    }
    packed.forEach(
        (owner, own) ->
            parts.get(owner).add(SemidefiniteGeometry.shape(cones.get(owner)).unpack(own, 2)));
  }

  boolean areFound() {
    return parts.stream().anyMatch(own -> own.size() > 1 && addsFaintly(own, own.get(0).rows));
  }

  /**
   * Returns whether some matrix adds a direction, but only faintly, to the columns of those that
   * are larger.
   */
  private static boolean addsFaintly(List<ComplexMatrix> matrices, int order) {
    Basis span = new Basis(order);
    double leastShare = 1;
    for (ComplexMatrix matrix :
        matrices.stream()
            .sorted(Comparator.comparingDouble(ComplexMatrix::norm).reversed())
            .toList()) {
      double size = matrix.norm();
      List<ComplexMatrix> columns = IntStream.range(0, order).mapToObj(matrix::column).toList();
      columns.forEach(span::removeFrom);
      while (span.dimension() < order) {
        ComplexMatrix longest =
            columns.stream().max(Comparator.comparingDouble(ComplexMatrix::norm)).orElseThrow();
        double share = longest.norm() / size;
        // An axis that came from a small difference has rounding errors to match.
        if (!(share > ROUNDING / leastShare) || !span.add(longest, 0)) {
          break;
        } else if (share < FAINT) {
          return true;
        }
        leastShare = Math.min(leastShare, share);
        columns.forEach(span::removeFrom);
      }
    }
    return false;
  }
}
