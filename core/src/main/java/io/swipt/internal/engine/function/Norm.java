package io.swipt.internal.engine.function;

import com.google.auto.service.AutoService;
import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.ConeWriter;
import io.swipt.internal.engine.formula.Curvature;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.Scaled;
import io.swipt.internal.engine.formula.SmoothWriter;
import io.swipt.internal.engine.formula.Trend;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import java.util.Arrays;
import java.util.List;

/** The Euclidean norm. Its level is the radius of a second-order cone. */
@AutoService(NamedFunction.class)
public record Norm() implements NamedFunction {
  public static final Norm ATOM = new Norm();

  @Override
  public String name() {
    return "norm";
  }

  @Override
  public String description() {
    return "the Euclidean norm of all the entries of its arguments";
  }

  @Override
  public boolean reduces() {
    return true;
  }

  @Override
  public double value(double[] arguments) {
    return Arrays.stream(arguments).reduce(0, Math::hypot);
  }

  @Override
  public double[] slopes(double[] arguments) {
    double norm = value(arguments);
    return Arrays.stream(arguments).map(entry -> norm == 0 ? 0 : entry / norm).toArray();
  }

  @Override
  public Range range(List<Range> arguments) {
    return new Range(
        value(arguments.stream().mapToDouble(entry -> entry.abs().lower()).toArray()),
        value(arguments.stream().mapToDouble(entry -> entry.abs().upper()).toArray()));
  }

  @Override
  public Curvature curvature() {
    return Curvature.CONVEX;
  }

  @Override
  public Trend trend(int index, Range argument) {
    return Trend.awayFromZero(argument);
  }

  @Override
  public Formula normal(List<Formula> arguments, Algebra algebra) {
    return algebra.plainCall(arguments.size() == 1 ? Abs.ATOM : this, arguments);
  }

  @Override
  public Affine write(List<Affine> arguments, Affine one, ConeWriter cones) {
    Affine level = cones.level();
    cones.add(name -> new Constraint.SecondOrderCone(name, level, arguments));
    return level;
  }

  /**
   * Where less is wanted its level t keeps Σx² / t ≤ t, which is convex and has no tip to stall on.
   */
  @Override
  public Formula smooth(List<Formula> arguments, SmoothWriter writer) {
    Algebra algebra = writer.algebra();
    Formula squares = squares(arguments, algebra);
    if (writer.wanted() >= 0 || writer.isForBounds()) {
      return algebra.power(squares, 0.5);
    }
    Formula level = writer.level(at -> Math.sqrt(at.value(squares)));
    writer.notNegative(algebra.plus(level, -1, algebra.over(squares, level)));
    return level;
  }

  public static Formula squares(List<Formula> entries, Algebra algebra) {
    return algebra.sum(
        0, entries.stream().map(entry -> new Scaled(1, algebra.power(entry, 2))).toList());
  }
}
