package io.swipt.testkit;

import static io.swipt.testkit.KnownModel.INFINITY;

import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.spi.Backend;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Models with cones, and their optima in closed form. */
final class KnownCones {
  private KnownCones() {}

  static List<KnownModel> takenBy(Backend backend) {
    return all().filter(known -> known.isTakenBy(backend)).toList();
  }

  static Stream<KnownModel> all() {
    return Stream.of(rotated(), secondOrder(), exponential(), power(), semidefinite())
        .flatMap(List::stream);
  }

  /** The optima follow from the inequality of the means. */
  private static List<KnownModel> rotated() {
    List<KnownModel> cases = new ArrayList<>();
    Model.Builder model = Model.builder();
    Affine x = Affine.of(model.continuous("x", -100, 100));
    Affine y = Affine.of(model.continuous("y", -100, 100));
    model.add(new Constraint.RotatedCone("cone", x, y, Affine.of(3))).minimize(x.plus(y.times(4)));
    cases.add(new KnownModel("factors that may not be negative", model.build(), 12));
    model.atMost("too little", x.plus(y), 5.9);
    cases.add(new KnownModel("an infeasible cone", model.build(), INFINITY));

    model = Model.builder();
    x = Affine.of(model.continuous("x", 0, 100));
    y = Affine.of(model.continuous("y", -50, 50));
    model.add(new Constraint.RotatedCone("cone", x, x, y)).atMost("cap", x, 2).minimize(y);
    cases.add(new KnownModel("one factor twice and a negative root", model.build(), -2));

    model = Model.builder();
    x = Affine.of(model.integer("x", 0, 10));
    y = Affine.of(model.continuous("y", 0, 100));
    Affine root = Affine.of(model.continuous("root", 2, 9));
    model.add(new Constraint.RotatedCone("cone", x.times(2).plus(1), y, root.times(2).plus(1)));
    model.minimize(x.plus(y));
    cases.add(new KnownModel("affine sides and an integer", model.build(), 3 + 25.0 / 7));
    return cases;
  }

  private static List<KnownModel> secondOrder() {
    Model.Builder model = Model.builder();
    Affine x = Affine.of(model.continuous("x", -INFINITY, INFINITY));
    Affine y = Affine.of(model.continuous("y", -INFINITY, INFINITY));
    model.add(new Constraint.SecondOrderCone("disc", Affine.of(2), List.of(x.plus(-1), y)));
    Model disc = model.minimize(x.times(3).plus(y.times(4))).build();
    Model apart = model.atLeast("far", x, 3.1).build();
    return List.of(
        new KnownModel("a disc", disc, -7), new KnownModel("beyond a disc", apart, INFINITY));
  }

  private static List<KnownModel> exponential() {
    Model.Builder model = Model.builder();
    Affine x = Affine.of(model.continuous("x", -INFINITY, INFINITY));
    Affine y = Affine.of(model.continuous("y", -INFINITY, INFINITY));
    model.add(new Constraint.ExponentialCone("exponential", x, Affine.of(2), y));
    Model tangent = model.minimize(y.minus(x.times(3))).build();
    Model below = model.atMost("below", y.minus(x), 1.9).build();
    return List.of(
        new KnownModel("an exponential", tangent, 6 - 6 * Math.log(3)),
        new KnownModel("below an exponential", below, INFINITY));
  }

  private static List<KnownModel> power() {
    Model.Builder model = Model.builder();
    Affine x = Affine.of(model.continuous("x", -INFINITY, INFINITY));
    Affine y = Affine.of(model.continuous("y", -INFINITY, INFINITY));
    Affine root = Affine.of(model.continuous("root", -INFINITY, INFINITY));
    model.add(new Constraint.PowerCone("power", x, y, 0.25, root));
    Model mean = model.atMost("budget", x.plus(y.times(2)), 4).minimize(root).build();
    Model beyond = model.atLeast("beyond", root, 1.4).build();
    return List.of(
        new KnownModel("a power", mean, -Math.pow(1.5, 0.75)),
        new KnownModel("beyond a power", beyond, INFINITY));
  }

  /** The greatest eigenvalue of [1, 1 − 2i; 1 + 2i, −3] is 2, and that of its real part √5 − 1. */
  private static List<KnownModel> semidefinite() {
    List<KnownModel> cases = new ArrayList<>();
    Model.Builder model = Model.builder();
    Affine level = Affine.of(model.continuous("level", -INFINITY, INFINITY));
    model.add(
        new Constraint.SemidefiniteCone(
            "above",
            2,
            true,
            List.of(level.plus(-1), Affine.of(-1), Affine.of(-2), level.plus(3))));
    cases.add(new KnownModel("a Hermitian matrix inequality", model.minimize(level).build(), 2));
    cases.add(
        new KnownModel("below an eigenvalue", model.atMost("cap", level, 1.9).build(), INFINITY));

    model = Model.builder();
    Affine first = Affine.of(model.continuous("first", 0, INFINITY));
    Affine between = Affine.of(model.continuous("between", -INFINITY, INFINITY));
    Affine last = Affine.of(model.continuous("last", 0, INFINITY));
    model.add(new Constraint.SemidefiniteCone("matrix", 2, false, List.of(first, between, last)));
    model
        .equal("trace", first.plus(last), 1)
        .minimize(last.times(3).minus(first).minus(between.times(2)));
    cases.add(new KnownModel("a real matrix of variables", model.build(), 1 - Math.sqrt(5)));
    return cases;
  }
}
