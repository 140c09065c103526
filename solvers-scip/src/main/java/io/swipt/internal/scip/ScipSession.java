package io.swipt.internal.scip;

import io.swipt.internal.progress.Gauge;
import java.util.Optional;

/**
 * All that the back end asks of a binding: one silent SCIP instance with one problem. Variables are
 * numbered in the order in which they are added, and no number exceeds {@link #INFINITY}.
 */
interface ScipSession extends AutoCloseable {
  /** SCIP's stand-in for infinity. */
  double INFINITY = 1e20;

  /** The types of variable. */
  enum VariableType {
    BINARY,
    INTEGER,
    CONTINUOUS
  }

  /** How a solve ended, whatever number this version of SCIP gives it. */
  enum Ending {
    GAP_REACHED,
    INFEASIBLE,
    UNBOUNDED,
    INFEASIBLE_OR_UNBOUNDED,
    NODES_SPENT,
    STOPPED,
    FAILED
  }

  void set(String parameter, boolean value);

  void set(String parameter, int value);

  void set(String parameter, double value);

  void addVariable(double lower, double upper, double cost, VariableType type);

  void addLinear(int[] variables, double[] coefficients, double lower, double upper);

  /** Adds Σ coefficient × left × right ≤ 0. */
  void addQuadratic(int[] left, int[] right, double[] coefficients);

  /** Offers a point to complete, with NaN for the values that are open. */
  void addStart(double[] values);

  /** Shows a gauge how the solve goes, if this binding can. */
  default void showProgress(Gauge gauge) {}

  Ending solve();

  /** Asks a running solve to stop. This alone may be called from another thread. */
  void interrupt();

  Optional<double[]> bestPoint();

  double dualBound();

  @Override
  void close();
}
