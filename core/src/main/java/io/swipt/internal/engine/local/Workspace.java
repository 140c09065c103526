package io.swipt.internal.engine.local;

import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.smooth.Angles;
import io.swipt.internal.engine.smooth.Derivatives;
import io.swipt.internal.engine.smooth.SmoothModel;
import io.swipt.internal.engine.smooth.Tape;
import io.swipt.model.Variable;
import io.swipt.spi.Deadline;
import java.util.Arrays;
import java.util.List;

/**
 * A smooth model laid out for searches within some ranges, which all its starts share. Not
 * thread-safe.
 */
final class Workspace {
  /** Ends a search at its deadline. */
  static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Stopped() {
      super(null, null, false, false);
    }
  }

  final Tape tape;
  final Derivatives derivatives;

  /**
   * For each column its range, which is everything for an angle; how much of it matters; and how
   * far it can go.
   */
  final List<Range> ranges;

  final double[] sizes;
  final double[] widths;
  private final Angles angles;
  private final Deadline deadline;

  /** Takes a model's variables with their ranges for now, and their sizes. */
  Workspace(
      SmoothModel model,
      List<Variable> variables,
      Angles angles,
      double[] allSizes,
      Deadline deadline) {
    this.angles = angles;
    this.deadline = deadline;
    tape = new Tape(model, variables);
    derivatives = new Derivatives(tape, this::checkpoint);
    List<Variable> columns = tape.columns();
    ranges = columns.stream().map(own -> angles.has(own) ? Range.ALL : Range.of(own)).toList();
    widths = columns.stream().mapToDouble(angles::width).toArray();
    sizes = new double[widths.length];
    Arrays.setAll(sizes, i -> Math.min(widths[i], allSizes[columns.get(i).index()]));
  }

  void checkpoint() {
    if (deadline.reached().isPresent()) {
      throw new Stopped();
    }
  }

  /**
   * Returns the columns of a point of all variables, each at least a share of its size from its
   * ends.
   */
  double[] inside(double[] point, double share) {
    double[] inside = new double[sizes.length];
    for (int i = 0; i < inside.length; i++) {
      Range range = ranges.get(i);
      double value = range.nearest(point[tape.columns().get(i).index()]);
      double room = Math.min(value - range.lower(), range.upper() - value);
      // A value that is small but not at its end may be of the size that matters.
      double margin =
          Math.min(
              widths[i] / 2,
              Math.max(
                  4 * Math.ulp(value),
                  share
                      * Math.min(
                          sizes[i], room > 1e-7 * sizes[i] ? room / (10 * share) : sizes[i])));
      inside[i] = new Range(range.lower() + margin, range.upper() - margin).nearest(value);
    }
    return inside;
  }

  /** Returns a point of all variables with other values in its columns. */
  double[] replace(double[] point, double[] columns) {
    double[] whole = point.clone();
    for (int i = 0; i < sizes.length; i++) {
      Variable own = tape.columns().get(i);
      whole[own.index()] = angles.wrap(own, columns[i]);
    }
    return whole;
  }

  /**
   * Returns the most by which a row fails, as a share of its size, where the tape was last
   * evaluated.
   */
  double violation(double[] rowSizes) {
    double worst = 0;
    for (int j = 0; j < rowSizes.length; j++) {
      worst =
          Math.max(
              worst, (tape.isEquation(j) ? Math.abs(tape.value(j)) : -tape.value(j)) / rowSizes[j]);
    }
    return worst;
  }
}
