package io.swipt.internal.conic;

import io.swipt.internal.linalg.ComplexMatrix;
import io.swipt.internal.linalg.HermitianEigen;
import io.swipt.internal.linalg.Triangle;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random cone programme that is built around its own answer: complementary points of the cones
 * for an optimum, a dual ray for infeasibility, or a primal ray for unboundedness.
 *
 * @param tidy the model before each constraint is multiplied by its unit
 * @param optimum infinity if it is infeasible, and −infinity if it is unbounded
 * @param size the size of the objective's terms at the planted point
 */
@SuppressWarnings("ArrayRecordComponent")
record PlantedProgramme(Model tidy, double[] rowUnits, double optimum, double size) {
  Model model() {
    List<Constraint> rows = new ArrayList<>();
    for (Constraint row : tidy.constraints()) {
      double unit = rowUnits[rows.size()];
      rows.add(
          row instanceof Constraint.Linear linear
              ? new Constraint.Linear(
                  row.name(), linear.expression().times(unit), 0, linear.upper())
              : scaled((Constraint.Cone) row, unit));
    }
    return tidy.toBuilder(rows).build();
  }

  private static Constraint scaled(Constraint.Cone cone, double unit) {
    return cone.withSides(cone.sides().stream().map(side -> side.times(unit)).toList());
  }

  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private enum Shape {
    EQUATION,
    INEQUALITY,
    SECOND_ORDER,
    ROTATED,
    EXPONENTIAL,
    POWER,
    SEMIDEFINITE
  }

  private static final List<Shape> SHAPES = List.of(Shape.values());

  private enum Fate {
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED
  }

  /** One cone's rows, with a slack and a dual whose product is 0, and a point inside each cone. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Block(
      Shape shape,
      double weight,
      double[] slack,
      double[] dual,
      double[] inside,
      double[] dualInside) {}

  /**
   * One seed in two is degenerate, and one in four is badly scaled. Of the matrices, some are
   * inequalities in any variables, and some have variables of their own.
   */
  static PlantedProgramme of(long seed, boolean withMatrices) {
    return new Planter(new SplittableRandom(seed), seed).plant(withMatrices);
  }

  private static final class Planter {
    private final SplittableRandom random;
    private final Fate fate;
    private final boolean degenerate;
    private final double decades;
    private int columns;
    private final List<Block> blocks = new ArrayList<>();

    Planter(SplittableRandom random, long seed) {
      this.random = random;
      fate = seed % 5 == 3 ? Fate.INFEASIBLE : seed % 5 == 4 ? Fate.UNBOUNDED : Fate.OPTIMAL;
      degenerate = random.nextBoolean();
      decades = random.nextInt(4) == 0 ? 4 : 0;
      columns = 2 + random.nextInt(random.nextInt(4) == 0 ? 40 : 10);
    }

    PlantedProgramme plant(boolean withMatrices) {
      int count = 1 + random.nextInt(columns + 2);
      Shape only = random.nextInt(3) == 0 ? SHAPES.get(1 + random.nextInt(5)) : null;
      for (int i = 0; i < count; i++) {
        blocks.add(
            block(only != null && random.nextInt(4) > 0 ? only : SHAPES.get(random.nextInt(6))));
      }
      List<Block> owning = new ArrayList<>();
      int nextOwned = columns - 1;
      for (int left = withMatrices ? 1 + random.nextInt(3) : 0; left > 0; left--) {
        blocks.add(block(Shape.SEMIDEFINITE));
        if (random.nextInt(3) > 0) {
          owning.add(blocks.get(blocks.size() - 1));
          columns += blocks.get(blocks.size() - 1).slack.length;
        }
      }
      // This row is active, so that a certificate has something to work with.
      blocks.add(
          new Block(
              Shape.INEQUALITY,
              0,
              new double[] {0},
              new double[] {1},
              new double[] {1},
              new double[] {2}));
      double[] slack = joined(Block::slack);
      double[] dual = joined(Block::dual);
      double[][] matrix = matrix(slack.length);
      int row = 0;
      for (Block block : blocks) {
        for (int i = 0; i < block.slack.length; i++, row++) {
          if (owning.contains(block)) {
            Arrays.fill(matrix[row], 0);
            matrix[row][nextOwned++] = positive();
          }
        }
      }
      double[] point = gaussians(columns);
      double[] last = matrix[slack.length - 1];
      if (fate == Fate.INFEASIBLE) {
        Arrays.fill(last, 0);
        double[] combined = transposedTimes(matrix, dual);
        Arrays.setAll(last, j -> -combined[j]);
        slack[slack.length - 1] = -positive();
        dual = joined(Block::dualInside);
      } else if (fate == Fate.UNBOUNDED) {
        // The last column becomes the one that makes A·ray the slack, for a ray that ends in 1.
        double[] ray = gaussians(columns);
        ray[columns - 1] = 0;
        for (int i = 0; i < slack.length; i++) {
          matrix[i][columns - 1] = slack[i] - dot(matrix[i], ray);
        }
        double[] costs = gaussians(columns);
        costs[columns - 1] = -positive() - dot(costs, ray);
        return new PlantedProgramme(
            model(matrix, point, joined(Block::inside), costs), rowUnits(), -INFINITY, 0);
      }
      double[] costs = transposedTimes(matrix, dual);
      double size =
          IntStream.range(0, columns).mapToDouble(j -> Math.abs(costs[j] * point[j])).sum();
      return new PlantedProgramme(
          model(matrix, point, slack, costs),
          rowUnits(),
          fate == Fate.OPTIMAL ? dot(costs, point) : INFINITY,
          size);
    }

    private Block block(Shape shape) {
      double weight = shape == Shape.POWER ? random.nextDouble(0.05, 0.95) : 0.5;
      Block both =
          switch (shape) {
            case EQUATION ->
                new Block(shape, 0, new double[1], gaussians(1), new double[1], gaussians(1));
            case INEQUALITY ->
                new Block(
                    shape,
                    0,
                    new double[] {0},
                    new double[] {positive()},
                    new double[] {1},
                    new double[] {1});
            case SECOND_ORDER -> secondOrder();
            case EXPONENTIAL -> exponential();
            case SEMIDEFINITE -> semidefinite();
            case ROTATED, POWER -> power(shape, weight);
          };
      double[] zero = new double[both.slack.length];
      return switch (random.nextInt(degenerate ? 7 : 4)) {
        case 0 -> with(both, both.inside, zero);
        case 1 ->
            shape == Shape.INEQUALITY || degenerate ? with(both, zero, both.dualInside) : both;
        case 4 -> with(both, both.slack, zero);
        case 5 -> with(both, zero, both.dual);
        default -> both;
      };
    }

    private static Block with(Block block, double[] slack, double[] dual) {
      return new Block(block.shape, block.weight, slack, dual, block.inside, block.dualInside);
    }

    private Block secondOrder() {
      double[] slack = gaussians(2 + random.nextInt(random.nextInt(4) == 0 ? 14 : 4));
      slack[0] = 0;
      slack[0] = Math.sqrt(dot(slack, slack));
      double rate = positive() / slack[0];
      double[] dual = Arrays.stream(slack).map(entry -> -rate * entry).toArray();
      dual[0] = -dual[0];
      return new Block(Shape.SECOND_ORDER, 0, slack, dual, raised(slack, 0), raised(dual, 0));
    }

    /** The weight holds the order, which is negative for a real matrix. */
    private Block semidefinite() {
      Triangle shape = new Triangle(1 + random.nextInt(5), random.nextBoolean());
      int order = shape.order();
      HermitianEigen axes = HermitianEigen.of(shape.unpack(gaussians(shape.size()), 1));
      int rank = random.nextInt(order + 1);
      ComplexMatrix[] sides =
          Stream.generate(() -> new ComplexMatrix(order, order))
              .limit(3)
              .toArray(ComplexMatrix[]::new);
      for (int k = 0; k < order; k++) {
        ComplexMatrix square = axes.vector(k).times(axes.vector(k).adjoint());
        sides[k < rank ? 0 : 1].add(positive(), square);
        sides[2].add(positive(), square);
      }
      return new Block(
          Shape.SEMIDEFINITE,
          shape.complex() ? order : -order,
          shape.pack(sides[0], 1),
          shape.pack(sides[1], 2),
          shape.pack(sides[2], 1),
          shape.pack(sides[2], 2));
    }

    private Block exponential() {
      double place = random.nextDouble(-3, 3);
      double scale = positive();
      double rate = positive();
      double[] slack = {place * scale, scale, scale * Math.exp(place)};
      double[] dual = {-rate, rate * (place - 1), rate * Math.exp(-place)};
      return new Block(Shape.EXPONENTIAL, 0, slack, dual, raised(slack, 2), raised(dual, 2));
    }

    private Block power(Shape shape, double weight) {
      double x = positive();
      double y = positive();
      double mean = Math.pow(x, weight) * Math.pow(y, 1 - weight);
      int sign = random.nextBoolean() ? 1 : -1;
      double rate = positive();
      double[] slack = {x, y, sign * mean};
      double[] dual = {rate * weight * mean / x, rate * (1 - weight) * mean / y, -sign * rate};
      return new Block(shape, weight, slack, dual, raised(slack, 0), raised(dual, 0));
    }

    private static double[] raised(double[] vector, int index) {
      double[] raised = vector.clone();
      raised[index] *= 2;
      return raised;
    }

    /** A degenerate one may repeat rows and columns. */
    private double[][] matrix(int rows) {
      double density = random.nextBoolean() ? 1 : Math.min(1, 3.0 / columns);
      double[][] matrix = new double[rows][columns];
      for (int i = 0; i < rows; i++) {
        double[] row = matrix[i];
        Arrays.setAll(row, j -> random.nextDouble() < density ? random.nextGaussian() : 0);
        if (degenerate && i > 0 && random.nextInt(8) == 0) {
          matrix[i] = matrix[random.nextInt(i)].clone();
        }
      }
      if (degenerate && random.nextInt(4) == 0) {
        Arrays.stream(matrix).forEach(row -> row[0] = row[1]);
      }
      return matrix;
    }

    /**
     * Returns the model whose rows have these values at a point, with variables in units of their
     * own.
     */
    private Model model(double[][] matrix, double[] point, double[] slack, double[] costs) {
      Model.Builder model = Model.builder();
      List<Affine> variables = new ArrayList<>();
      for (int j = 0; j < columns; j++) {
        double unit = unit();
        boolean boxed = fate != Fate.UNBOUNDED && random.nextInt(4) == 0;
        double lower =
            boxed ? point[j] - (degenerate && random.nextBoolean() ? 0 : positive()) : -INFINITY;
        double upper = boxed && random.nextBoolean() ? point[j] + positive() : INFINITY;
        variables.add(model.continuous("x" + j, lower / unit, upper / unit).times(unit));
      }
      int next = 0;
      for (Block block : blocks) {
        List<Affine> sides = new ArrayList<>();
        for (int i = 0; i < block.slack.length; i++, next++) {
          sides.add(sum(matrix[next], variables).plus(slack[next] - dot(matrix[next], point)));
        }
        String name = "row" + next;
        Affine first = sides.get(0);
        model.add(
            switch (block.shape) {
              case EQUATION -> new Constraint.Linear(name, first, 0, 0);
              case INEQUALITY -> new Constraint.Linear(name, first, 0, INFINITY);
              case SECOND_ORDER ->
                  new Constraint.SecondOrderCone(name, first, sides.subList(1, sides.size()));
              case SEMIDEFINITE ->
                  new Constraint.SemidefiniteCone(
                      name, (int) Math.abs(block.weight), block.weight > 0, sides);
              case ROTATED -> new Constraint.RotatedCone(name, first, sides.get(1), sides.get(2));
              case EXPONENTIAL ->
                  new Constraint.ExponentialCone(name, first, sides.get(1), sides.get(2));
              case POWER ->
                  new Constraint.PowerCone(name, first, sides.get(1), block.weight, sides.get(2));
            });
      }
      return model.minimize(sum(costs, variables)).build();
    }

    private static Affine sum(double[] weights, List<Affine> variables) {
      return Affine.sum(
          IntStream.range(0, weights.length)
              .mapToObj(j -> variables.get(j).times(weights[j]))
              .toList());
    }

    private double[] joined(java.util.function.Function<Block, double[]> part) {
      return blocks.stream().map(part).flatMapToDouble(Arrays::stream).toArray();
    }

    private double[] transposedTimes(double[][] matrix, double[] vector) {
      return IntStream.range(0, columns)
          .mapToDouble(
              j ->
                  IntStream.range(0, vector.length)
                      .mapToDouble(i -> matrix[i][j] * vector[i])
                      .sum())
          .toArray();
    }

    private double[] gaussians(int count) {
      return DoubleStream.generate(random::nextGaussian).limit(count).toArray();
    }

    private double positive() {
      return Math.exp(random.nextDouble(-1.5, 1.5));
    }

    private double[] rowUnits() {
      return DoubleStream.generate(this::unit).limit(blocks.size()).toArray();
    }

    private double unit() {
      return Math.pow(10, decades * random.nextDouble(-1, 1));
    }

    private static double dot(double[] first, double[] second) {
      return IntStream.range(0, first.length).mapToDouble(i -> first[i] * second[i]).sum();
    }
  }
}
