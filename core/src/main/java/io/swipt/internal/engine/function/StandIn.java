package io.swipt.internal.engine.function;

import io.swipt.internal.engine.formula.Atom;
import io.swipt.internal.engine.formula.ConeWriter;
import io.swipt.internal.engine.formula.Curvature;
import io.swipt.internal.engine.formula.Range;
import io.swipt.model.Affine;
import java.util.List;

/**
 * A variable of its own, between 0 and a concave formula. It may take that formula's place where
 * more of it is never worse, and then counts as affine.
 */
public record StandIn() implements Atom {
  public static final StandIn ATOM = new StandIn();

  @Override
  public String name() {
    return "at_most";
  }

  @Override
  public double value(double[] arguments) {
    return arguments[0];
  }

  @Override
  public double[] slopes(double[] arguments) {
    return new double[] {1};
  }

  @Override
  public Range range(List<Range> arguments) {
    return arguments.get(0).within(Range.NOT_NEGATIVE);
  }

  @Override
  public Curvature curvature() {
    return Curvature.AFFINE;
  }

  @Override
  public Affine write(List<Affine> arguments, Affine one, ConeWriter cones) {
    Affine level = cones.level();
    cones.notNegative(arguments.get(0).minus(level));
    return level;
  }
}
