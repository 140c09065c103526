package io.swipt.internal.conic;

import io.swipt.internal.engine.cone.MatrixVariables;
import io.swipt.internal.engine.cone.SemidefiniteGeometry;
import io.swipt.internal.linalg.ComplexMatrix;
import io.swipt.internal.linalg.Definiteness;
import io.swipt.internal.linalg.Triangle;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import io.swipt.spi.BackendAnswer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A model in which each matrix variable X is U·Y·Uᴴ, for a smaller Y and the basis U of the {@link
 * InvariantSpan} of its coefficients. So a beam for K users costs the same with any number of
 * antennas.
 */
final class Subspaces {
  /** A subspace is used if it has at most this share of the dimensions. */
  private static final double WORTHWHILE = 0.8;

  /** A cap counts as narrow at this share of the size that another row gives its matrix. */
  private static final double NARROW = 1e-4;

  /** A matrix with more rows on it than this many times its order is not looked at. */
  private static final int MOST_ROWS_FOR_EACH = 8;

  /** The numbers that the coefficients of one matrix may take up while it is looked at. */
  private static final long MOST_NUMBERS = 4_000_000;

  /** A coefficient below this share of its matrix's largest is what rounding left of 0. */
  private static final double ROUNDING = 1e-14;

  /** One matrix variable, whose entries are consecutive variables. */
  private static final class Matrix {
    final int constraint;
    final int first;
    final Triangle shape;

    /** Its coefficients in each expression that has any. */
    final IdentityHashMap<Affine, ComplexMatrix> coefficients = new IdentityHashMap<>();

    final List<Affine> entries = new ArrayList<>();
    ComplexMatrix basis = new ComplexMatrix(0, 0);

    Matrix(int constraint, Constraint.SemidefiniteCone cone) {
      this.constraint = constraint;
      first = cone.sides().get(0).terms().get(0).variable().index();
      shape = SemidefiniteGeometry.shape(cone);
    }

    Triangle smaller() {
      return new Triangle(basis.columns, shape.complex());
    }

    /** Returns the place among an expression's terms of the first from a variable on. */
    static int seek(Affine expression, int variable) {
      int low = 0;
      for (int high = expression.terms().size(); low < high; ) {
        int middle = (low + high) >>> 1;
        if (expression.terms().get(middle).variable().index() < variable) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return low;
    }

    List<Affine.Term> termsIn(Affine expression) {
      return expression
          .terms()
          .subList(seek(expression, first), seek(expression, first + shape.size()));
    }
  }

  private final Model source;
  private final List<Matrix> matrices;

  /** Each variable of the source in the reduced model, or null if its matrix has shrunk. */
  private final @Nullable Variable[] kept;

  private final Model reduced;

  private Subspaces(Model source, List<Matrix> matrices) {
    this.source = source;
    this.matrices = matrices;
    kept = new Variable[source.variables().size()];
    BitSet gone = new BitSet();
    matrices.forEach(matrix -> gone.set(matrix.first, matrix.first + matrix.shape.size()));
    Model.Builder target = Model.builder();
    for (Variable own : source.variables()) {
      kept[own.index()] =
          gone.get(own.index()) ? null : target.continuous(own.name(), own.lower(), own.upper());
    }
    Constraint[] constraints = new Constraint[source.constraints().size()];
    for (Matrix matrix : matrices) {
      String name = source.constraints().get(matrix.constraint).name();
      for (int place = 0; place < matrix.smaller().size(); place++) {
        matrix.entries.add(
            Affine.of(target.continuous(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)));
      }
      constraints[matrix.constraint] =
          new Constraint.SemidefiniteCone(
              name, matrix.basis.columns, matrix.shape.complex(), matrix.entries);
    }
    for (int i = 0; i < constraints.length; i++) {
      target.add(constraints[i] == null ? reduce(source.constraints().get(i)) : constraints[i]);
    }
    reduced = target.minimize(reduce(source.objective())).build();
  }

  /** Returns the smaller model, if any matrix shrinks. */
  static Optional<Subspaces> of(Model model) {
    MatrixVariables variables = new MatrixVariables(model);
    List<Matrix> shrunk = new ArrayList<>();
    for (int index : variables.constraints) {
      Constraint.SemidefiniteCone cone =
          (Constraint.SemidefiniteCone) model.constraints().get(index);
      Matrix matrix = new Matrix(index, cone);
      if (isPlain(cone, matrix.first, variables) && findBasis(matrix, model)) {
        shrunk.add(matrix);
      }
    }
    return shrunk.isEmpty() ? Optional.empty() : Optional.of(new Subspaces(model, shrunk));
  }

  private static boolean isPlain(Constraint.Cone cone, int first, MatrixVariables variables) {
    int next = first;
    for (Affine side : cone.sides()) {
      Affine.Term term = side.terms().get(0);
      if (term.variable().index() != next++
          || term.coefficient() != 1
          || side.constant() != 0
          || Double.isFinite(variables.neededLower(term.variable()))
          || Double.isFinite(term.variable().upper())) {
        return false;
      }
    }
    return true;
  }

  private static boolean findBasis(Matrix matrix, Model model) {
    List<Affine> touching = new ArrayList<>();
    for (int i = -1; i < model.constraints().size(); i++) {
      List<Affine> own = i < 0 ? List.of(model.objective()) : sides(model.constraints().get(i));
      for (int k = 0; k < own.size() && i != matrix.constraint; k++) {
        if (!matrix.termsIn(own.get(k)).isEmpty()) {
          touching.add(own.get(k));
        }
      }
    }
    int order = matrix.shape.order();
    if (touching.size() > MOST_ROWS_FOR_EACH * order
        || (long) touching.size() * order * order > MOST_NUMBERS) {
      return false;
    }
    touching.sort(Comparator.comparingInt(expression -> matrix.termsIn(expression).size()));
    List<ComplexMatrix> data = new ArrayList<>();
    for (Affine expression : touching) {
      double[] packed = new double[matrix.shape.size()];
      for (Affine.Term term : matrix.termsIn(expression)) {
        packed[term.variable().index() - matrix.first] = term.coefficient();
      }
      data.add(matrix.shape.unpack(packed, 2));
      matrix.coefficients.put(expression, data.get(data.size() - 1));
    }
    List<ComplexMatrix> narrow = narrowCaps(matrix, model);
    ComplexMatrix basis =
        InvariantSpan.of(
            Stream.concat(narrow.stream(), data.stream()).toList(),
            narrow.size(),
            matrix.shape,
            narrow.isEmpty() ? (int) (WORTHWHILE * order) : order);
    matrix.basis = basis == null ? matrix.basis : basis;
    return basis != null;
  }

  /**
   * Returns the coefficients of the rows that cap a matrix far below the size that others give it,
   * as one on leakage does. Along an axis it keeps its digits, where in any other direction they
   * would cancel.
   */
  private static List<ComplexMatrix> narrowCaps(Matrix matrix, Model model) {
    Map<ComplexMatrix, Double> caps = new LinkedHashMap<>();
    double largest = 0;
    for (Constraint constraint : model.constraints()) {
      if (constraint instanceof Constraint.Linear row
          && matrix.coefficients.containsKey(row.expression())) {
        ComplexMatrix own = Objects.requireNonNull(matrix.coefficients.get(row.expression()));
        double limit = (own.trace() > 0 ? row.upper() : row.lower()) - row.expression().constant();
        double size =
            Math.abs(
                    (Double.isFinite(row.upper()) ? row.upper() : row.lower())
                        - row.expression().constant())
                / own.norm();
        largest = Double.isFinite(size) ? Math.max(largest, size) : largest;
        if (Double.isFinite(limit) && limit * own.trace() > 0) {
          caps.put(own, size);
        }
      }
    }
    double narrow = NARROW * largest;
    return caps.entrySet().stream()
        .filter(cap -> cap.getValue() < narrow && Definiteness.sign(cap.getKey()) != 0)
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  private static List<Affine> sides(Constraint constraint) {
    return constraint instanceof Constraint.Linear row
        ? List.of(row.expression())
        : ((Constraint.Cone) constraint).sides();
  }

  Model reduced() {
    return reduced;
  }

  private Constraint reduce(Constraint constraint) {
    return constraint instanceof Constraint.Linear row
        ? new Constraint.Linear(row.name(), reduce(row.expression()), row.lower(), row.upper())
        : ((Constraint.Cone) constraint)
            .withSides(sides(constraint).stream().map(this::reduce).toList());
  }

  private Affine reduce(Affine expression) {
    List<Affine> parts = new ArrayList<>(List.of(Affine.of(expression.constant())));
    for (Affine.Term term : expression.terms()) {
      Variable own = kept[term.variable().index()];
      if (own != null) {
        parts.add(own.times(term.coefficient()));
      }
    }
    for (Matrix matrix : matrices) {
      ComplexMatrix coefficients = matrix.coefficients.get(expression);
      if (coefficients != null) {
        ComplexMatrix within = coefficients.within(matrix.basis);
        double[] packed = matrix.smaller().pack(within, 2);
        double[] noise = noise(coefficients, matrix.basis);
        for (int place = 0; place < packed.length; place++) {
          if (Math.abs(packed[place])
              > Math.min(
                  noise[matrix.smaller().row(place)], noise[matrix.smaller().column(place)])) {
            parts.add(matrix.entries.get(place).times(packed[place]));
          }
        }
      }
    }
    return Affine.sum(parts);
  }

  /** Returns for each vector of a basis how large rounding can make an entry in its row. */
  private static double[] noise(ComplexMatrix coefficients, ComplexMatrix basis) {
    double[] noise = new double[basis.columns];
    for (int i = 0; i < basis.rows; i++) {
      double row = 0;
      for (int entry = i * basis.rows; entry < (i + 1) * basis.rows; entry++) {
        row += Math.abs(coefficients.real[entry]) + Math.abs(coefficients.imaginary[entry]);
      }
      for (int k = 0; k < noise.length; k++) {
        noise[k] +=
            ROUNDING
                * row
                * (Math.abs(basis.real[i * noise.length + k])
                    + Math.abs(basis.imaginary[i * noise.length + k]))
                / basis.rows;
      }
    }
    return noise;
  }

  /** Returns the reduced model's answer as one to the source. */
  BackendAnswer restore(BackendAnswer answer) {
    if (answer.isUnbounded()) {
      return answer.direction().map(this::restore).map(BackendAnswer::unbounded).orElse(answer);
    }
    BackendAnswer own =
        new BackendAnswer(
            answer.values().map(this::restore).orElse(null), answer.bound(), answer.stopReason());
    return answer
        .duals()
        .map(duals -> own.withDuals(restore(duals, answer.values().isPresent())))
        .orElse(own);
  }

  private double[] restore(double[] point) {
    double[] whole = new double[kept.length];
    for (int i = 0; i < whole.length; i++) {
      Variable own = kept[i];
      whole[i] = own == null ? 0 : point[own.index()];
    }
    for (Matrix matrix : matrices) {
      double[] packed =
          matrix.entries.stream().mapToDouble(entry -> entry.valueAt(point)).toArray();
      matrix.shape.pack(
          matrix.smaller().unpack(packed, 1).within(matrix.basis.adjoint()),
          1,
          whole,
          matrix.first);
    }
    return whole;
  }

  /** A matrix's own multipliers are what the others leave of its costs. */
  private List<double[]> restore(List<double[]> duals, boolean withCosts) {
    double[] left = new double[kept.length];
    add(source.objective(), withCosts ? 1 : 0, left);
    List<double[]> restored = new ArrayList<>(duals);
    matrices.forEach(matrix -> restored.set(matrix.constraint, new double[0]));
    for (int i = 0; i < restored.size(); i++) {
      List<Affine> sides = sides(source.constraints().get(i));
      for (int k = 0; k < restored.get(i).length; k++) {
        add(sides.get(k), -restored.get(i)[k], left);
      }
    }
    for (Matrix matrix : matrices) {
      restored.set(
          matrix.constraint,
          Arrays.copyOfRange(left, matrix.first, matrix.first + matrix.shape.size()));
    }
    return restored;
  }

  private static void add(Affine expression, double weight, double[] sum) {
    for (Affine.Term term : expression.terms()) {
      sum[term.variable().index()] += weight * term.coefficient();
    }
  }
}
