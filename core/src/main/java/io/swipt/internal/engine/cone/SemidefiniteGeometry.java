package io.swipt.internal.engine.cone;

import com.google.auto.service.AutoService;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.linalg.ComplexMatrix;
import io.swipt.internal.linalg.Definiteness;
import io.swipt.internal.linalg.HermitianEigen;
import io.swipt.internal.linalg.Triangle;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The cone of semidefinite matrices. No step replaces it, so a back end must take it as it is. */
@AutoService(Geometry.class)
public final class SemidefiniteGeometry implements Geometry {
  public static Triangle shape(Constraint.Cone cone) {
    Constraint.SemidefiniteCone matrix = (Constraint.SemidefiniteCone) cone;
    return new Triangle(matrix.order(), matrix.complex());
  }

  public static boolean isIn(Model model) {
    return model.constraints().stream().anyMatch(Constraint.SemidefiniteCone.class::isInstance);
  }

  @Override
  public Constraint.Kind kind() {
    return Constraint.Kind.SEMIDEFINITE_CONE;
  }

  /** More of one diagonal entry does not make up for all that the others lack, so none is room. */
  @Override
  public Side side(Constraint.Cone cone, int index) {
    return shape(cone).isDiagonal(index) ? Side.SCALE : Side.SIGNED;
  }

  /** Bounds off the diagonal would hand a solver two more rows for each entry. */
  @Override
  public List<Range> implied(Constraint.Cone cone, List<Range> sides) {
    return IntStream.range(0, sides.size())
        .mapToObj(place -> shape(cone).isDiagonal(place) ? Range.NOT_NEGATIVE : Range.ALL)
        .toList();
  }

  /** The plane is vᴴ·M·v, for the eigenvector v of the least eigenvalue. */
  @Override
  public Tangent tangent(Constraint.Cone cone, double[] point) {
    Triangle shape = shape(cone);
    List<Affine> sides = cone.sides();
    ComplexMatrix matrix =
        shape.unpack(sides.stream().mapToDouble(side -> side.valueAt(point)).toArray(), 1);
    double[] sizes = new double[shape.order()];
    Arrays.setAll(sizes, i -> Tangent.largestTerm(sides.get(shape.diagonal(i)), point));
    double largest = Arrays.stream(sizes).max().orElseThrow();
    Arrays.setAll(sizes, i -> sizes[i] > 0 ? sizes[i] : largest > 0 ? largest : 1);
    HermitianEigen eigen = HermitianEigen.of(Definiteness.scaled(matrix, sizes));
    ComplexMatrix vector = new ComplexMatrix(sizes.length, 1);
    int least = eigen.descending()[sizes.length - 1] * sizes.length;
    for (int i = 0; i < sizes.length; i++) {
      double unit = Math.sqrt(sizes[i]);
      vector.set(
          i, 0, eigen.vectors.real[least + i] / unit, eigen.vectors.imaginary[least + i] / unit);
    }
    double[] weights = shape.pack(vector.times(vector.adjoint()), 2);
    return Tangent.of(
        Affine.sum(
            IntStream.range(0, weights.length)
                .mapToObj(k -> sides.get(k).times(weights[k]))
                .toList()),
        point,
        1);
  }

  @Override
  public double[] sizes(Constraint.Cone cone, double[] sizes, double[] values) {
    Triangle shape = shape(cone);
    double largest =
        IntStream.range(0, shape.order())
            .mapToDouble(i -> sizes[shape.diagonal(i)])
            .filter(Double::isFinite)
            .max()
            .orElse(Double.NaN);
    double[] known = Arrays.stream(sizes).map(size -> size > 0 ? size : largest).toArray();
    return spread(shape, known, 1);
  }

  @Override
  public Constraint.Cone balanced(Constraint.Cone cone, double[] sizes) {
    double[] squares =
        Arrays.stream(sizes)
            .map(size -> Math.pow(Magnitudes.powerOfTwo(Math.sqrt(size)), 2))
            .toArray();
    double[] units = spread(shape(cone), squares, 1);
    return cone.withSides(
        IntStream.range(0, units.length)
            .mapToObj(k -> cone.sides().get(k).times(1 / units[k]))
            .toList());
  }

  /** The cone is its own dual. */
  @Override
  public double[] intoDualCone(Constraint.Cone cone, double[] multipliers) {
    Triangle shape = shape(cone);
    return shape.pack(Definiteness.raised(shape.unpack(multipliers, 2)), 2);
  }

  /** An entry may be 0 by chance, and is no more exact for that. */
  @Override
  public double[] multiplierSizes(Constraint.Cone cone, double[] multipliers) {
    return spread(shape(cone), multipliers, 2);
  }

  /** Gives each side off the diagonal the geometric mean of its two on it, times a weight. */
  private static double[] spread(Triangle shape, double[] sides, double weight) {
    double[] roots = new double[shape.order()];
    Arrays.setAll(roots, i -> Math.sqrt(sides[shape.diagonal(i)]));
    double[] spread = new double[sides.length];
    for (int place = 0; place < spread.length; place++) {
      int row = shape.row(place);
      int column = shape.column(place);
      spread[place] = row == column ? sides[place] : weight * roots[row] * roots[column];
    }
    return spread;
  }
}
