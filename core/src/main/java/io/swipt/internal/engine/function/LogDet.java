package io.swipt.internal.engine.function;

import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.ConeWriter;
import io.swipt.internal.engine.formula.Curvature;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.OfMatrix;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.Scaled;
import io.swipt.internal.engine.formula.Semidefinite;
import io.swipt.internal.engine.formula.SmoothWriter;
import io.swipt.internal.linalg.Cholesky;
import io.swipt.internal.linalg.ComplexMatrix;
import io.swipt.internal.linalg.Definiteness;
import io.swipt.internal.linalg.Elimination;
import io.swipt.internal.linalg.Triangle;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The natural logarithm of the determinant of a positive definite M. With a lower triangular Z,
 *
 * <pre>[M Z; Zᴴ diag(Z)] is semidefinite</pre>
 *
 * <p>for products of the Zᵢᵢ up to det M and no further, so its level is a sum of their logarithms.
 */
public record LogDet(Triangle shape) implements OfMatrix {
  /** A pivot below this share of its entry has too few right digits to tell it from 0. */
  private static final double SINGULAR = 1e-11;

  @Override
  public String name() {
    return "logdet";
  }

  @Override
  public double value(double[] arguments) {
    ComplexMatrix factor = shape.unpack(arguments, 1);
    if (!Cholesky.factor(factor)) {
      return new Semidefinite(shape).value(arguments) < 0 ? Double.NaN : Double.NEGATIVE_INFINITY;
    }
    double sum = 0;
    for (int i = 0; i < shape.order(); i++) {
      double pivot = Math.pow(factor.real[i * shape.order() + i], 2);
      sum +=
          pivot < SINGULAR * arguments[shape.diagonal(i)]
              ? Double.NEGATIVE_INFINITY
              : Math.log(pivot);
    }
    return sum;
  }

  @Override
  public double[] slopes(double[] arguments) {
    return shape.pack(Elimination.inverse(shape.unpack(arguments, 1)), 2);
  }

  /** The determinant is at most the product of the diagonal. */
  @Override
  public Range range(List<Range> arguments) {
    return new Range(
        Double.NEGATIVE_INFINITY,
        IntStream.range(0, shape.order())
            .mapToDouble(i -> Math.log(Math.max(0, arguments.get(shape.diagonal(i)).upper())))
            .sum());
  }

  @Override
  public double greatestScale() {
    return shape.order();
  }

  @Override
  public Curvature curvature() {
    return Curvature.CONCAVE;
  }

  @Override
  public Affine write(List<Affine> arguments, Affine one, ConeWriter cones) {
    int order = shape.order();
    Triangle whole = new Triangle(2 * order, shape.complex());
    List<Affine> sides = new ArrayList<>(arguments);
    sides.addAll(Collections.nCopies(whole.size() - shape.size(), Affine.of(0)));
    List<Affine> logarithms = new ArrayList<>();
    // Variables are valued in their order, so the first of Z works out all of it.
    double[] exact = new double[shape.size()];
    for (int place = 0; place < shape.size(); place++) {
      int own = place;
      int column = shape.column(place);
      Affine entry =
          cones.helper(
              shape.isDiagonal(place) ? Range.NOT_NEGATIVE : Range.ALL,
              point -> (own == 0 ? factor(arguments, point, exact) : exact)[own]);
      boolean imaginary = shape.isImaginary(place);
      sides.set(
          whole.place(order + column, shape.row(place)) + (imaginary ? 1 : 0),
          entry.times(imaginary ? -1 : 1));
      if (shape.isDiagonal(place)) {
        sides.set(whole.diagonal(order + column), entry);
      }
    }
    cones.add(name -> new Semidefinite(whole).cone(name, sides));
    for (int i = 0; i < order; i++) {
      Affine pivot = sides.get(whole.diagonal(order + i));
      Affine level =
          cones.helper(
              Range.ALL,
              point ->
                  new Perspective(Ln.ATOM)
                      .value(new double[] {one.valueAt(point), pivot.valueAt(point)}));
      cones.add(name -> new Constraint.ExponentialCone(name, level, one, pivot));
      logarithms.add(level);
    }
    return Affine.sum(logarithms);
  }

  /** Writes the best Z at a point, which is the Cholesky factor times its own diagonal. */
  private double[] factor(List<Affine> arguments, double[] point, double[] packed) {
    ComplexMatrix factor =
        shape.unpack(arguments.stream().mapToDouble(each -> each.valueAt(point)).toArray(), 1);
    boolean exists = Cholesky.factor(factor);
    double[] pivots = Definiteness.diagonal(factor);
    shape.pack(factor, 1, packed, 0);
    Arrays.setAll(
        packed, place -> exists ? packed[place] * pivots[shape.column(place)] : Double.NaN);
    return packed;
  }

  /** The determinant is the product of the pivots that elimination leaves on the diagonal. */
  @Override
  public Formula smooth(List<Formula> arguments, SmoothWriter writer) {
    Algebra algebra = writer.algebra();
    List<Formula> entries = new ArrayList<>(arguments);
    List<Scaled> logarithms = new ArrayList<>();
    for (int k = 0; k < shape.order(); k++) {
      Formula pivot = writer.within(entries.get(shape.diagonal(k)), Range.NOT_NEGATIVE);
      logarithms.add(new Scaled(1, algebra.call(Ln.ATOM, pivot)));
      if (writer.wanted() <= 0) {
        writer.pole(pivot);
      }
      for (int place = shape.place(k + 1, 0); place < shape.size(); place++) {
        if (shape.column(place) > k) {
          Formula outer = Semidefinite.outerProduct(shape, entries, k, place, algebra);
          entries.set(place, algebra.plus(entries.get(place), -1, algebra.over(outer, pivot)));
        }
      }
    }
    return algebra.sum(0, logarithms);
  }
}
