package io.swipt.internal.conic;

import io.swipt.internal.conic.cone.Cone;
import io.swipt.internal.conic.cone.ExponentialCone;
import io.swipt.internal.conic.cone.NonnegativeCone;
import io.swipt.internal.conic.cone.PowerCone;
import io.swipt.internal.conic.cone.RotatedCone;
import io.swipt.internal.conic.cone.SecondOrderCone;
import io.swipt.internal.conic.cone.SemidefiniteCone;
import io.swipt.internal.conic.cone.ZeroCone;
import io.swipt.internal.conic.linear.NewtonSystem;
import io.swipt.internal.conic.linear.SparseMatrix;
import io.swipt.internal.conic.linear.Squares;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The primal-dual method on the homogeneous embedding (Xu, Hung and Ye, 1996), with the predictor
 * and corrector of Mehrotra (1992). It holds the workspace for one pattern of rows and cones, and
 * solves one problem of that pattern at a time.
 */
final class InteriorPoint {
  private static final int MOST_ITERATIONS = 200;

  /**
   * The share of the way to the cones' boundary that a full step goes, and that a short one does.
   */
  private static final double BOLD = 0.99;

  private static final double CAREFUL = 0.9;
  private static final double MOST_CENTRING = 0.4;

  /** A step this short shows that the point is far from the central path. */
  private static final double SHORT_STEP = 0.1;

  /** The ratio of κ to τ, in the unit of the cost, below which there seems to be an optimum. */
  private static final double NEAR_OPTIMUM = 1e-2;

  private static final double RECENTRING = 0.8;
  private static final double NO_STEP = 1e-8;

  /** The gap from which τ may be held. */
  private static final double IN_SIGHT = 1e-2;

  /** A step with τ held that is shorter than this is a setback. */
  private static final double SETBACK = 0.5;

  private static final int MOST_SETBACKS = 5;

  /** The centring that leaves room for a whole step with τ held. */
  private static final double LEAST_CENTRING = 0.1;

  private final List<StandardForm.Block> blocks;
  private final SparseMatrix matrix;
  private final Cone[] cones;
  private final int degree;
  private final Squares squares;
  private final NewtonSystem system;
  private final Iterate point;
  private final Iterate direction;
  private final Residuals residuals;
  private final Directions directions;
  private final double[] target;

  private int setbacks;

  /** Whether a step with τ held was whole. */
  private boolean isFeasible;

  private @Nullable Iterate turningPoint;

  InteriorPoint(StandardForm pattern, Runnable checkpoint) {
    blocks = pattern.blocks;
    cones = new Cone[1 + blocks.size()];
    Arrays.setAll(
        cones, i -> i == 0 ? new ZeroCone(0, pattern.equations) : cone(blocks.get(i - 1)));
    Squares.Builder declared = new Squares.Builder();
    int degrees = 1;
    for (Cone cone : cones) {
      cone.declare(declared);
      degrees += cone.degree();
    }
    degree = degrees;
    matrix = pattern.matrix;
    squares = declared.build(matrix.rows);
    system = new NewtonSystem(squares, matrix, checkpoint);
    point = new Iterate(matrix);
    direction = new Iterate(matrix);
    residuals = new Residuals(matrix);
    directions = new Directions(squares.vectors(), system, point, residuals);
    target = new double[matrix.rows];
  }

  private static Cone cone(StandardForm.Block block) {
    return switch (block.kind()) {
      case LINEAR -> new NonnegativeCone(block.from(), block.to());
      case SECOND_ORDER_CONE -> new SecondOrderCone(block.from(), block.to());
      case ROTATED_CONE -> new RotatedCone(block.from());
      case EXPONENTIAL_CONE -> new ExponentialCone(block.from());
      case POWER_CONE -> new PowerCone(block.from(), block.weight());
      case SEMIDEFINITE_CONE ->
          new SemidefiniteCone(block.from(), block.shape(), block.ownsVariables());
      default -> throw new IllegalArgumentException(block.kind() + " is not a cone of conic's");
    };
  }

  boolean suits(StandardForm form) {
    return matrix.hasPatternOf(form.matrix) && blocks.equals(form.blocks);
  }

  long size() {
    return system.size();
  }

  /**
   * Iterates until a referee has seen enough.
   *
   * @param earlier the best point of an earlier attempt, to take the sizes from
   * @param checkpoint is run at least once in each iteration, and may throw to end the solve
   */
  void solve(StandardForm form, double @Nullable [] earlier, Referee referee, Runnable checkpoint) {
    Equilibration sizes = new Equilibration(form, cones, earlier);
    system.setUnits(sizes.variableSizes, sizes.costSize);
    Arrays.fill(point.variables, 0);
    for (Cone cone : cones) {
      cone.start(sizes.rowSizes, sizes.costSize, point.sides);
    }
    // A matrix of variables starts at its slacks and so stays there, which keeps it semidefinite.
    for (StandardForm.Block block : blocks) {
      for (int row = block.from(); block.ownsVariables() && row < block.to(); row++) {
        int entry = matrix.starts[row];
        point.variables[matrix.columnOf[entry]] =
            (point.sides.slack[row] - form.constants[row]) / form.matrix.values[entry];
      }
    }
    point.tau = 1;
    point.kappa = sizes.costSize;
    setbacks = 0;
    turningPoint = null;
    isFeasible = false;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      residuals.measure(form, point);
      Errors errors = Errors.of(form, point, residuals, sizes);
      if (referee.hasSeenEnough(point, residuals, errors, sizes)) {
        return;
      }
      checkpoint.run();
      chooseCourse(form, errors, sizes, referee);

      if (!step(form, sizes, checkpoint)) {
        return;
      }
    }
  }

  /**
   * The embedding lowers residuals only as fast as the gap. What is left of them can put a matrix
   * of duals outside its cone, and then they prove nothing. So once an optimum is in sight, τ is
   * held and each step aims to remove them whole. That needs points inside both cones, and where
   * there seem to be none the embedding goes on from where it was left.
   */
  private void chooseCourse(
      StandardForm form, Errors errors, Equilibration sizes, Referee referee) {
    if (point.kappa > 0
        && turningPoint == null
        && !squares.congruences().isEmpty()
        && errors.gap() < IN_SIGHT
        && nearsOptimum(sizes)) {
      turningPoint = new Iterate(matrix);
      turningPoint.set(point);
      point.kappa = 0;
    } else if (point.kappa == 0 && !isFeasible && setbacks == MOST_SETBACKS) {
      point.set(Objects.requireNonNull(turningPoint));
      residuals.measure(form, point);
      referee.forgetProgress();
    }
  }

  private boolean nearsOptimum(Equilibration sizes) {
    return point.kappa < NEAR_OPTIMUM * point.tau * sizes.costSize;
  }

  /** Takes one step, and returns false if none can be taken. */
  private boolean step(StandardForm form, Equilibration sizes, Runnable checkpoint) {
    for (Cone cone : cones) {
      cone.scale(point.sides, squares.vectors().values);
    }
    double mu = residuals.complementarity / degree;
    system.factor(form.matrix, checkpoint);
    directions.predict(form, nearsOptimum(sizes), direction);
    double shortfall = 1 - longestStep(1);
    double centring = shortfall * Math.min(shortfall, MOST_CENTRING);
    centring = point.kappa == 0 && !isFeasible ? Math.max(centring, LEAST_CENTRING) : centring;
    double step = aim(form, centring, mu);
    if (!(step > SHORT_STEP)) {
      // The corrector misleads there, so the step goes without it.
      Arrays.fill(direction.sides.slack, 0);
      Arrays.fill(direction.sides.dual, 0);
      direction.tau = 0;
      step = aim(form, RECENTRING, mu);
    }
    if (!(step > NO_STEP)) {
      return false;
    }
    double taken = Math.min(1, step * (CAREFUL + (BOLD - CAREFUL) * Math.min(1, step)));
    point.add(taken, direction);
    setbacks += point.kappa == 0 && taken < SETBACK ? 1 : 0;
    isFeasible |= point.kappa == 0 && taken > 1 - NO_STEP;
    return true;
  }

  /** Turns the predicted direction into one toward the central path, and returns its reach. */
  private double aim(StandardForm form, double centring, double mu) {
    for (Cone cone : cones) {
      cone.target(point.sides, direction.sides, centring * mu, target);
    }
    directions.correct(
        form,
        point.kappa == 0 ? 1 : 1 - centring,
        target,
        centring * mu - direction.tau * direction.kappa,
        mu,
        direction);
    return Double.isFinite(direction.tau) ? longestStep(1 / BOLD) : 0;
  }

  private double longestStep(double limit) {
    double step = NonnegativeCone.beforeZero(point.tau, direction.tau, limit);
    step = NonnegativeCone.beforeZero(point.kappa, direction.kappa, step);
    for (Cone cone : cones) {
      step = cone.longestStep(point.sides, direction.sides, step);
    }
    return step;
  }
}
