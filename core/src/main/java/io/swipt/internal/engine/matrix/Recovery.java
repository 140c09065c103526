package io.swipt.internal.engine.matrix;

import io.swipt.internal.engine.formula.MatrixVariable;
import io.swipt.internal.engine.formula.Refusal;
import io.swipt.internal.engine.formula.Requirement;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.engine.search.Candidate;
import io.swipt.internal.engine.search.Findings;
import io.swipt.internal.linalg.ComplexMatrix;
import io.swipt.internal.linalg.HermitianEigen;
import io.swipt.model.Variable;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds vectors from the solution of a lifted model: by its leading eigenvectors, then the same
 * after {@link RankReduction}, and then by seeded draws that have its matrices as their covariance.
 * Each guess is moved onto the requirements, and has its powers and the other variables solved
 * again.
 */
public final class Recovery {
  private final Lifted lifted;
  private final WrittenModel source;
  private final List<Beam> beams;
  private final double[] relaxed;
  private final Function<WrittenModel, Findings> convex;
  private final List<Requirement> equations;
  private List<ComplexMatrix> factors = List.of();
  private @Nullable Candidate best;
  private boolean unbounded;

  /**
   * Prepares the search.
   *
   * @param convex solves a convex model, or throws a {@link Refusal}
   */
  public Recovery(Lifted lifted, double[] relaxed, Function<WrittenModel, Findings> convex) {
    this.lifted = lifted;
    this.relaxed = relaxed;
    this.convex = convex;
    source = lifted.source();
    beams = lifted.beams();
    equations =
        source.requirements().stream().filter(own -> own.sign() == Requirement.Sign.EQUAL).toList();
  }

  /** Searches until a test of the best solution so far says that it is enough. */
  public void run(int samples, int seed, Predicate<@Nullable Candidate> isEnough) {
    BooleanSupplier done = () -> unbounded || isEnough.test(best);
    guess(i -> leading(beams.get(i), beams.get(i).matrix().valueAt(relaxed)), done);
    if (done.getAsBoolean()) {
      return;
    }
    factors = RankReduction.of(lifted, relaxed);
    guess(this::reduced, done);
    if (beams.stream().anyMatch(Beam::hasOne) && !done.getAsBoolean()) {
      guess(i -> beams.get(i).hasOne() ? mean(factors.get(i)) : reduced(i), done);
    }
    SplittableRandom random = new SplittableRandom(seed);
    boolean varies = factors.stream().anyMatch(factor -> factor.columns > 1);
    for (int sample = 0; sample < samples && varies && !done.getAsBoolean(); sample++) {
      guess(i -> draw(beams.get(i), factors.get(i), random), done);
    }
  }

  /** Tries a seeded direction for each beam, as an unbounded relaxation may have only 0 to show. */
  public void tryAnyDirections(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    guess(
        i -> draw(beams.get(i), ComplexMatrix.identity(beams.get(i).shape().order()), random),
        () -> false);
  }

  public @Nullable Candidate best() {
    return best;
  }

  /** Returns whether more power along the best directions improves the objective without end. */
  public boolean isUnbounded() {
    return unbounded;
  }

  /**
   * Returns the rank of each beam's matrix in a solution of the relaxation.
   *
   * @param isTight whether the best vectors are one
   */
  public Map<String, Integer> ranks(boolean isTight) {
    if (!isTight && factors.isEmpty()) {
      factors = RankReduction.of(lifted, relaxed);
    }
    Map<String, Integer> ranks = new LinkedHashMap<>();
    for (int i = 0; i < beams.size(); i++) {
      ranks.put(beams.get(i).name(), isTight ? 1 : factors.get(i).columns);
    }
    return Collections.unmodifiableMap(ranks);
  }

  /**
   * The 1 has a unit of its own, so the vector comes from the rest, and its phase from the 1's row.
   */
  private static ComplexMatrix leading(Beam beam, ComplexMatrix value) {
    ComplexMatrix rest = value.copy();
    for (int i = 0; i < value.rows && beam.hasOne(); i++) {
      rest.set(i, 0, 0, 0);
      rest.set(0, i, 0, 0);
    }
    HermitianEigen eigen = HermitianEigen.of(rest);
    int greatest = eigen.descending()[0];
    ComplexMatrix vector = eigen.vector(greatest);
    vector.scale(Math.sqrt(Math.max(0, eigen.values[greatest])));
    for (int i = 0; i < value.rows; i++) {
      // An antenna that is switched off has no term to measure a tolerance by.
      if (value.real[i * value.rows + i] == 0) {
        vector.set(i, 0, 0, 0);
      }
    }
    if (beam.hasOne()) {
      ComplexMatrix image = value.times(vector);
      vector.set(0, 0, image.real[0], image.imaginary[0]);
    }
    return vector;
  }

  /** Returns the leading vector of a beam's matrix after rank reduction. */
  private ComplexMatrix reduced(int beam) {
    ComplexMatrix factor = factors.get(beam);
    return leading(beams.get(beam), factor.times(factor.adjoint()));
  }

  private static ComplexMatrix mean(ComplexMatrix factor) {
    return factor.times(factor.adjoint().column(0));
  }

  private static ComplexMatrix draw(Beam beam, ComplexMatrix factor, SplittableRandom random) {
    ComplexMatrix weights = new ComplexMatrix(factor.columns, 1);
    for (int k = 0; k < factor.columns; k++) {
      weights.set(k, 0, random.nextGaussian(), beam.shape().complex() ? random.nextGaussian() : 0);
    }
    weights.scale(Math.sqrt(factor.columns) / weights.norm());
    return factor.times(weights);
  }

  private void guess(IntFunction<ComplexMatrix> vectors, BooleanSupplier done) {
    double[] raw = Arrays.copyOf(relaxed, source.variables().size());
    for (int i = 0; i < beams.size(); i++) {
      beams.get(i).write(vectors.apply(i), raw);
    }
    double[] point = project(equations, raw).orElse(raw);
    Optional<double[]> moved = project(source.requirements(), point);
    moved.ifPresent(this::keep);
    if (!done.getAsBoolean()) {
      solveAgain(moved.filter(own -> beams.stream().anyMatch(Beam::hasOne)).orElse(point));
    }
  }

  private Optional<double[]> project(List<Requirement> requirements, double[] point) {
    Projection projection = new Projection(source, point);
    beams.forEach(beam -> projection.join(beam.complexes()));
    return projection.onto(requirements);
  }

  /**
   * Solves the lifted model with each beam's direction held, or all of it where no power is free.
   */
  private void solveAgain(double[] point) {
    Map<MatrixVariable, Restriction.Place> places = new HashMap<>();
    beams.forEach(
        beam ->
            places.put(
                beam.matrix(),
                new Restriction.Place(beam.read(point), beam.hasOne() || lifted.isPinned(beam))));
    Map<Integer, Double> whole = new HashMap<>();
    source.variables().stream()
        .filter(Variable::integer)
        .forEach(own -> whole.put(own.index(), point[own.index()]));
    if (!lifted.hasOtherVariables()
        && places.values().stream().allMatch(Restriction.Place::isFixed)) {
      return;
    }
    Restriction powers = new Restriction(lifted.model().holding(whole), places);
    Findings found;
    try {
      found = convex.apply(powers.model().withoutConstantRequirements());
    } catch (Refusal ofThisGuess) {
      return;
    }
    Candidate solved = found.best();
    if (solved == null) {
      return;
    }
    double[] scaled = Arrays.copyOf(powers.restore(solved.point()), point.length);
    for (Beam beam : beams) {
      ComplexMatrix vector = beam.read(point);
      ComplexMatrix power = powers.inner(beam.matrix(), solved.point());
      vector.scale(power.rows == 0 ? 1 : Math.sqrt(power.real[0]));
      beam.write(vector, scaled);
    }
    if (keep(scaled)) {
      unbounded |= found.unbounded();
    } else {
      project(source.requirements(), scaled).ifPresent(this::keep);
    }
  }

  /** Takes in a point, and returns whether it is a solution. */
  public boolean keep(double[] point) {
    Candidate found = Candidate.checked(source, point);
    if (found != null && (best == null || found.cost() < best.cost())) {
      best = found;
    }
    return found != null;
  }
}
