package io.swipt.internal.engine.search;

import io.swipt.internal.engine.bounds.Substitution;
import io.swipt.internal.engine.cone.Geometry;
import io.swipt.internal.engine.scaling.Sizes;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Proves that a model's objective falls without end, from one of its points.
 *
 * <p>A direction that every constraint allows for ever, and that lowers the objective, is a proof.
 * But ln(x) grows without such a direction. So a direction that costs nothing and gives a cone ever
 * more room counts too: far enough along it that cone holds whatever else is done, so the cone is
 * dropped, and the rest is searched again.
 */
public final class Rays {
  private static final int MOST_LEVELS = 6;

  /** A fall below this share of its terms may come from the tolerance of the direction's rows. */
  private static final double LEAST_SLOPE = 1e-9;

  private final Model model;
  private final double[] point;
  private final double[] sizes;
  private final Setup setup;
  private final List<Constraint.Cone> cones = new ArrayList<>();
  private final List<Constraint.Cone> dropped = new ArrayList<>();

  private Rays(Model model, double[] point, Setup setup) {
    this.model = model;
    this.point = point;
    this.setup = setup;
    sizes = Sizes.around(model, point);
    for (Constraint constraint : model.constraints()) {
      if (constraint instanceof Constraint.Cone cone) {
        cones.add(cone);
      }
    }
  }

  public static boolean proveUnbounded(Model model, double[] point, Setup setup) {
    if (!Arrays.stream(point).allMatch(Double::isFinite)
        || model.constraints().stream().anyMatch(Constraint.LogSum.class::isInstance)) {
      return false;
    }
    Rays rays = new Rays(model, point, setup);
    for (int level = 0; level < MOST_LEVELS; level++) {
      if (rays.hasFallingDirection()) {
        return true;
      }
      if (!rays.dropCones()) {
        break;
      }
    }
    return false;
  }

  private boolean hasFallingDirection() {
    Directions directions = new Directions();
    cones.forEach(
        cone ->
            directions.builder.add(
                cone.withSides(cone.sides().stream().map(directions::change).toList())));
    Affine change = directions.change(model.objective());
    directions.builder.atMost("falls", change, -Sizes.of(model.objective(), sizes));
    Candidate found = solve(directions.builder.build(), Goal.ANY_SOLUTION);
    return found != null
        && -change.valueAt(found.point()) > LEAST_SLOPE * Sizes.of(change, found.point());
  }

  /** Drops the cones to which some direction that costs nothing gives ever more room. */
  private boolean dropCones() {
    Directions directions = new Directions();
    directions.builder.atMost("free", directions.change(model.objective()), 0);
    List<Affine> growths = new ArrayList<>();
    for (Constraint.Cone cone : cones) {
      Affine growth =
          Affine.of(
              directions.builder.continuous(cone.name() + ".growth", 0, isInside(cone) ? 1 : 0));
      directions.builder.atLeast(cone.name(), directions.holdButForRoom(cone).minus(growth), 0);
      growths.add(growth);
    }
    Candidate found =
        solve(
            directions.builder.minimize(Affine.sum(growths).times(-1)).build(),
            new Goal(0, 0.1, Double.POSITIVE_INFINITY));
    List<Constraint.Cone> all = List.copyOf(cones);
    cones.clear();
    for (int i = 0; i < all.size(); i++) {
      (found != null && growths.get(i).valueAt(found.point()) > 0.5 ? dropped : cones)
          .add(all.get(i));
    }
    return cones.size() < all.size();
  }

  /** Room in one side is of no use while another that multiplies it is 0. */
  private boolean isInside(Constraint.Cone cone) {
    List<Affine> sides = cone.sides();
    return IntStream.range(0, sides.size())
        .filter(i -> Geometry.of(cone).side(cone, i) != Geometry.Side.SIGNED)
        .allMatch(i -> sides.get(i).valueAt(point) > 0);
  }

  private @Nullable Candidate solve(Model directions, Goal goal) {
    return new Search(new PlainClient(directions), Preparation.plain(setup), goal).run().best();
  }

  /**
   * The directions that the bounds, the rows and the dropped cones allow, with whole values held.
   */
  private final class Directions {
    final Model.Builder builder = Model.builder();
    private final List<Affine> changes = new ArrayList<>();

    Directions() {
      for (Variable variable : model.variables()) {
        boolean whole = variable.integer();
        double lower = Double.isFinite(variable.lower()) ? 0 : variable.lower();
        double upper = Double.isFinite(variable.upper()) ? 0 : variable.upper();
        // Some multiple of a direction keeps whole variables whole, so it may be a fraction here.
        changes.add(
            builder
                .continuous(variable.name(), lower, upper)
                .times(whole ? 1 : sizes[variable.index()]));
      }
      for (Constraint constraint : model.constraints()) {
        if (constraint instanceof Constraint.Linear row) {
          builder.add(
              new Constraint.Linear(
                  row.name(),
                  change(row.expression()),
                  Double.isFinite(row.lower()) ? 0 : row.lower(),
                  Double.isFinite(row.upper()) ? 0 : row.upper()));
        } else if (constraint instanceof Constraint.Product product) {
          builder.equal(
              product.name(),
              change(
                  product
                      .factor()
                      .times(point[product.binary().index()])
                      .minus(Affine.of(product.result()))),
              0);
        }
      }
      for (Constraint.Cone cone : dropped) {
        List<Affine> sides = cone.sides();
        for (int i = 0; i < sides.size(); i++) {
          if (Geometry.of(cone).side(cone, i) != Geometry.Side.SIGNED) {
            builder.atLeast(cone.name() + ".side[" + (i + 1) + "]", change(sides.get(i)), 0);
          }
        }
      }
    }

    Affine change(Affine expression) {
      return new Substitution(variable -> changes.get(variable.index()))
          .in(expression.plus(-expression.constant()));
    }

    /**
     * Lets only a cone's room change, and returns by how many times its size that grows. A matrix
     * has none, and may grow within its cone.
     */
    Affine holdButForRoom(Constraint.Cone cone) {
      List<Affine> sides = cone.sides();
      if (cone instanceof Constraint.SemidefiniteCone) {
        builder.add(cone.withSides(sides.stream().map(this::change).toList()));
        return Affine.of(0);
      }
      List<Affine> room = new ArrayList<>();
      for (int i = 0; i < sides.size(); i++) {
        boolean grows = Geometry.of(cone).side(cone, i) == Geometry.Side.ROOM;
        Affine change = change(sides.get(i));
        builder.add(
            new Constraint.Linear(
                cone.name() + ".side[" + (i + 1) + "]",
                change,
                0,
                grows ? Double.POSITIVE_INFINITY : 0));
        if (grows && !change.terms().isEmpty()) {
          room.add(change.times(1 / Sizes.of(sides.get(i), sizes)));
        }
      }
      return Affine.sum(room);
    }
  }
}
