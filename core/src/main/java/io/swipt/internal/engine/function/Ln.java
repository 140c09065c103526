package io.swipt.internal.engine.function;

import com.google.auto.service.AutoService;
import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.ConeWriter;
import io.swipt.internal.engine.formula.Curvature;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Scaled;
import io.swipt.internal.engine.formula.SmoothWriter;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import java.util.List;

/** The natural logarithm. Its level t keeps exp(t) ≤ x, an exponential cone. */
@AutoService(NamedFunction.class)
public record Ln() implements Logarithm {
  public static final Ln ATOM = new Ln();

  @Override
  public String name() {
    return "ln";
  }

  @Override
  public String description() {
    return "the natural logarithm";
  }

  @Override
  public double natsPerUnit() {
    return 1;
  }

  @Override
  public Curvature curvature() {
    return Curvature.CONCAVE;
  }

  @Override
  public double inverse(double value) {
    double argument = Math.exp(value);
    return argument == 0 || Double.isInfinite(argument) ? Double.NaN : argument;
  }

  /** Takes the noise out of ln(noise + signal), which leaves a ratio whatever the unit. */
  @Override
  public Formula normal(List<Formula> arguments, Algebra algebra) {
    Formula argument = arguments.get(0);
    Scaled part = algebra.primitive(argument);
    if (part.weight() > 0 && part.formula().calls(Exp.ATOM)) {
      return algebra.plus(part.formula().operand(0), Math.log(part.weight()));
    }
    return argument.constant() > 0
        ? algebra.plus(algebra.plainCall(this, List.of(part.formula())), Math.log(part.weight()))
        : algebra.plainCall(this, arguments);
  }

  @Override
  public Affine write(List<Affine> arguments, Affine one, ConeWriter cones) {
    Affine level = cones.level();
    cones.add(name -> new Constraint.ExponentialCone(name, level, one, arguments.get(0)));
    return level;
  }

  @Override
  public Formula smooth(List<Formula> arguments, SmoothWriter writer) {
    if (writer.wanted() <= 0 && writer.argumentRange(0).lower() <= 0) {
      writer.pole(arguments.get(0));
    }
    return writer.algebra().call(this, arguments);
  }
}
