package io.swipt.spi;

import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Turns one kind of constraint into simpler ones. One object serves every thread.
 *
 * <p>A step only adds variables, so a point of the new model maps back by dropping them.
 */
public interface Reformulation extends Plugin {
  /** How the points that a step allows compare with those of the constraint that it replaces. */
  enum Fidelity {
    /** The same points. */
    EXACT,
    /** More points: bounds and infeasibility carry back, but a point need not. */
    RELAXATION,
    /** Fewer points: a point carries back, but no bound and no infeasibility. */
    RESTRICTION
  }

  /** What a step works with. Only swipt implements this. */
  interface Context {
    /** Returns the model before this step. */
    Model source();

    /** Returns the new model, which has the source's variables and its other constraints. */
    Model.Builder target();

    /** Returns the method's options, which include the step's own. */
    Options options();

    /**
     * Returns the back end's answers in earlier rounds of this solve, oldest first, for an
     * approximation to sharpen itself around. Variables are matched by name, and an expression with
     * a variable that a round did not have is NaN there.
     */
    List<ToDoubleFunction<Affine>> earlierPoints();
  }

  /** Returns the kind of constraint that it replaces. */
  Constraint.Kind takes();

  /**
   * Returns whether swipt may choose it by itself. If not, it runs only where the option {@code
   * via} names it.
   */
  default boolean runsUnasked() {
    return false;
  }

  /** Returns what it keeps of a constraint under these options. */
  Fidelity fidelity(Options options);

  /**
   * Adds to the target what stands for one constraint of its kind.
   *
   * @throws io.swipt.InvalidInputException if it cannot, say for want of a bound
   */
  void rewrite(Constraint constraint, Context context);
}
