package io.swipt.internal.engine.search;

import io.swipt.internal.linalg.Basis;
import io.swipt.internal.linalg.ComplexMatrix;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a direction in which the objective falls for ever, by a slope so faint that a solver's
 * multipliers hide it, as that of x − 1.00000001·y does where x ≥ y. It projects the costs on the
 * directions that leave every cone and every binding row as it is.
 */
final class FaintRay {
  /** A change below this share of its terms is rounding. */
  private static final double ROUNDING = 1e-14;

  private static final double FAINTEST_SLOPE = 1e-12;

  /** The share of a variable's terms from which a row's multiplier shows that it binds. */
  private static final double BINDING = 1e-4;

  private static final int MOST_VARIABLES = 100;
  private static final int MOST_PASSES = 8;

  private final Model model;
  private final double[] terms;
  private final boolean[] loose;
  private final List<Affine> held = new ArrayList<>();
  private final List<Constraint.Linear> idle = new ArrayList<>();

  private FaintRay(Model model, double[] terms, boolean[] loose) {
    this.model = model;
    this.terms = terms;
    this.loose = loose;
  }

  /**
   * Returns whether it has found one.
   *
   * @param terms the size of what adds up to each variable's reduced cost
   * @param loose the variables that have no reduced cost and lack a limit; it is overwritten
   */
  static boolean exists(Model model, List<double[]> duals, double[] terms, boolean[] loose) {
    FaintRay ray = new FaintRay(model, terms, loose);
    for (int i = 0; i < duals.size(); i++) {
      Constraint constraint = model.constraints().get(i);
      if (constraint instanceof Constraint.Cone cone) {
        cone.sides().forEach(ray::hold);
      } else if (!(constraint instanceof Constraint.Linear row)) {
        return false;
      } else if (duals.get(i).length == 1 && ray.binds(row.expression(), duals.get(i)[0])) {
        ray.hold(row.expression());
      } else {
        ray.idle.add(row);
      }
    }
    return ray.search();
  }

  private boolean binds(Affine row, double multiplier) {
    for (Affine.Term term : row.terms()) {
      int i = term.variable().index();
      if (loose[i] && Math.abs(multiplier * term.coefficient()) > BINDING * terms[i]) {
        return true;
      }
    }
    return false;
  }

  /** An expression with one loose variable pins it, which settles most models. */
  private void hold(Affine expression) {
    int only = -1;
    for (Affine.Term term : expression.terms()) {
      if (loose[term.variable().index()] && only >= 0) {
        held.add(expression);
        return;
      }
      only = loose[term.variable().index()] ? term.variable().index() : only;
    }
    if (only >= 0) {
      loose[only] = false;
    }
  }

  private boolean search() {
    for (int pass = 0, before = -1; pass < MOST_PASSES && before != held.size(); pass++) {
      before = held.size();
      List<Affine> again = List.copyOf(held);
      held.clear();
      again.forEach(this::hold);
    }
    int[] moving = IntStream.range(0, loose.length).filter(i -> loose[i]).toArray();
    if (moving.length == 0 || moving.length > MOST_VARIABLES) {
      return false;
    }
    Arrays.stream(moving)
        .mapToObj(model.variables()::get)
        .forEach(
            own ->
                idle.add(
                    new Constraint.Linear(own.name(), Affine.of(own), own.lower(), own.upper())));
    Basis still = new Basis(moving.length);
    for (int next = 0; next < held.size() && still.dimension() < moving.length; next++) {
      ComplexMatrix normal = scaled(held.get(next), moving);
      still.add(normal, ROUNDING * normal.norm());
    }
    ComplexMatrix rise = scaled(model.objective(), moving);
    while (still.dimension() < moving.length) {
      // Nearly all of it cancels, and the second pass removes what rounding has left of that.
      still.removeFrom(rise);
      still.removeFrom(rise);
      if (!(rise.norm() > FAINTEST_SLOPE)) {
        return false;
      }
      ComplexMatrix blocking = firstBlocking(rise, moving);
      if (blocking == null) {
        return true;
      } else if (!still.add(blocking, ROUNDING * blocking.norm())) {
        return false;
      }
    }
    return false;
  }

  /** Returns the normal of a row or a bound that ends the way against a rise, if any does. */
  private @Nullable ComplexMatrix firstBlocking(ComplexMatrix rise, int[] moving) {
    for (Constraint.Linear row : idle) {
      ComplexMatrix normal = scaled(row.expression(), moving);
      double change =
          -IntStream.range(0, moving.length).mapToDouble(k -> normal.real[k] * rise.real[k]).sum();
      if (Math.abs(change) > ROUNDING * normal.norm() * rise.norm()
          && Double.isFinite(change > 0 ? row.upper() : row.lower())) {
        return normal;
      }
    }
    return null;
  }

  /** Returns the coefficients of some variables, each in the unit in which its terms come to 1. */
  private ComplexMatrix scaled(Affine expression, int[] moving) {
    ComplexMatrix column = new ComplexMatrix(moving.length, 1);
    for (Affine.Term term : expression.terms()) {
      int place = Arrays.binarySearch(moving, term.variable().index());
      if (place >= 0) {
        column.real[place] += term.coefficient() / terms[moving[place]];
      }
    }
    return column;
  }
}
