package io.swipt.internal.engine.formula;

import io.swipt.model.Affine;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sum of variables that gets a variable of its own. Rows that use it stay short, a product with
 * it is one product, and it has bounds of its own.
 *
 * @param shortest the number of terms from which that pays
 */
public record Shared(String name, int shortest) implements Atom {
  @Override
  public String text() {
    return name;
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
    return arguments.get(0);
  }

  @Override
  public Curvature curvature() {
    return Curvature.AFFINE;
  }

  @Override
  public Formula normal(List<Formula> arguments, Algebra algebra) {
    Formula sum = arguments.get(0);
    boolean pays =
        algebra.sharesSums()
            && sum.is(Formula.Kind.SUM)
            && sum.size() >= shortest
            && !sum.isDiscrete()
            && sum.operands().stream()
                .allMatch(term -> term.is(Formula.Kind.VARIABLE) || term.calls(this));
    return pays
        ? algebra.plus(algebra.plainCall(this, List.of(algebra.variablePart(sum))), sum.constant())
        : sum;
  }

  @Override
  public Affine write(List<Affine> arguments, Affine one, ConeWriter cones) {
    return cones.define(name, arguments.get(0));
  }

  /** A sum that is written twice is one variable, under its first name. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Shared;
  }

  @Override
  public int hashCode() {
    return 1;
  }
}
