package io.swipt.internal.engine.matrix;

import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.MatrixVariable;
import io.swipt.internal.engine.formula.Normalizer;
import io.swipt.internal.engine.formula.Origin;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.Ranges;
import io.swipt.internal.engine.formula.Refusal;
import io.swipt.internal.engine.formula.Requirement;
import io.swipt.internal.engine.formula.Scaled;
import io.swipt.internal.engine.formula.Shapes;
import io.swipt.internal.engine.formula.Trace;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.engine.function.Norm;
import io.swipt.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A model with the matrix z·zᴴ in the place of each vector z of complex variables that multiply
 * each other. What is quadratic or affine in z is linear in that matrix. Asking only that it be
 * semidefinite, and not of rank 1, relaxes the model.
 */
public final class Lifted {
  private final WrittenModel source;
  private final Algebra algebra = new Algebra(false);
  private final Normalizer normalizer;
  private final Couplings couplings;
  private final boolean keepsNorms;
  private final List<Variable> variables;
  private final Map<Integer, Beam> beams;
  private final Map<Integer, List<Formula>> entries = new HashMap<>();

  /** Each sum of products that was found, by the groups of its variables. */
  private final Map<List<Quadratic.Term>, Map<Integer, Quadratic>> quadratics = new HashMap<>();

  /** The variables of the equations that a change of scale would break. */
  private final Set<Integer> inEquations = new HashSet<>();

  private final IdentityHashMap<Formula, Boolean> withParts = new IdentityHashMap<>();
  private final Set<@Nullable Origin> origins = new HashSet<>();
  private final WrittenModel model;

  /**
   * Lifts a model. Its own variables keep their indices, and those that are lifted are held at 0.
   *
   * @param keepsNorms whether a norm that is compared with more than a number stays convex, and is
   *     taken of the matrix's first column
   */
  public Lifted(WrittenModel source, boolean keepsNorms) {
    this.source = source;
    this.keepsNorms = keepsNorms;
    normalizer = new Normalizer(source.variables(), algebra);
    couplings = new Couplings(source);
    rebuild(new Survey());
    couplings.checkSizes();
    variables = new ArrayList<>(source.variables());
    beams = couplings.beams(sortQuadratics(), variables);
    beams.forEach(
        (group, beam) ->
            entries.put(
                group, beam.matrix().entries(variables).stream().map(Formula::of).toList()));
    WrittenModel rebuilt = rebuild(new Entries());
    List<Requirement> requirements = new ArrayList<>(rebuilt.requirements());
    requirements.stream()
        .filter(own -> own.sign() == Requirement.Sign.EQUAL && !own.right().isZero())
        .flatMap(own -> own.surplus().parts().stream())
        .filter(part -> part.is(Formula.Kind.VARIABLE))
        .forEach(part -> inEquations.add(part.variable().index()));
    List<MatrixVariable> matrices = new ArrayList<>(source.shapes().matrices());
    Map<Integer, Double> held = new HashMap<>();
    for (Beam beam : beams.values()) {
      matrices.add(beam.matrix());
      beam.complexes().forEach(real -> held.putAll(Map.of(real, 0.0, real + 1, 0.0)));
      if (beam.hasOne()) {
        String name = beam.matrix().name() + " holds 1";
        Formula corner = Formula.of(variables.get(beam.matrix().first()));
        requirements.add(
            new Requirement(
                beam.matrix().name() + ".one",
                name,
                corner,
                Requirement.Sign.EQUAL,
                Formula.of(1),
                () -> name));
      }
    }
    model =
        new WrittenModel(
                variables,
                rebuilt.objective(),
                source.maximize(),
                requirements,
                new Shapes(source.shapes().complexes(), matrices))
            .holding(held);
  }

  public WrittenModel model() {
    return model;
  }

  /** Returns a refusal of the lifted model, which says so where it speaks of what was lifted. */
  public Refusal explained(Refusal refusal) {
    return new Refusal(
        refusal.reasons().stream()
            .map(
                reason ->
                    reason.origin() != null && origins.contains(reason.origin())
                        ? new Refusal.Reason(
                            reason.origin(),
                            "with the vectors lifted to matrices, " + reason.message(),
                            reason.hint())
                        : reason)
            .toList());
  }

  public boolean keepsNorms() {
    return keepsNorms;
  }

  WrittenModel source() {
    return source;
  }

  List<Beam> beams() {
    return List.copyOf(beams.values());
  }

  /** Returns whether equations, such as abs(v) = 1, leave a beam's power no room. */
  boolean isPinned(Beam beam) {
    return IntStream.range(beam.matrix().first(), beam.matrix().end())
        .anyMatch(inEquations::contains);
  }

  /** Returns whether any continuous variable is free besides the beams. */
  boolean hasOtherVariables() {
    return model.variables().subList(0, source.variables().size()).stream()
        .anyMatch(own -> own.lower() < own.upper() && !own.integer());
  }

  /** Returns a line for each matrix that says what it stands for. */
  public List<String> legend() {
    return beams.values().stream()
        .map(
            beam ->
                beam.matrix().name()
                    + " stands for z @ adjoint(z), where the column z holds "
                    + (beam.hasOne() ? "1 and then " : "")
                    + (beam.shape().complex() ? "" : "the real and imaginary parts of ")
                    + beam.name())
        .toList();
  }

  /** Splits each sum of products by the groups, and returns those that need a real matrix. */
  private Set<Integer> sortQuadratics() {
    Set<Integer> real = new HashSet<>();
    quadratics.forEach(
        (terms, parts) ->
            terms.stream()
                .collect(
                    Collectors.groupingBy(
                        term -> couplings.groupOf(term.variables().findFirst().orElseThrow())))
                .forEach(
                    (group, own) -> {
                      algebra.spend(
                          (long)
                              Math.pow(
                                  (double)
                                      own.stream()
                                          .flatMapToInt(Quadratic.Term::variables)
                                          .distinct()
                                          .count(),
                                  2));
                      Quadratic part = new Quadratic(own, couplings::realPartOf);
                      parts.put(group, part);
                      if (!part.isHermitian()) {
                        real.add(group);
                      }
                    }));
    return real;
  }

  private WrittenModel rebuild(QuadraticFinder.Replacement replacement) {
    QuadraticFinder lifting = new QuadraticFinder(couplings, algebra, replacement, false);
    QuadraticFinder usual =
        keepsNorms ? new QuadraticFinder(couplings, algebra, replacement, true) : lifting;
    Formula objective = side(source.objective(), source.objective().origin(), usual);
    List<Requirement> requirements = new ArrayList<>();
    int next = 0;
    while (next < source.requirements().size()) {
      Requirement own = source.requirements().get(next);
      List<Quadratic.Term> squares = complexEquation(next, lifting);
      next += squares.isEmpty() ? 1 : 2;
      if (squares.isEmpty()) {
        boolean againstNumber =
            Stream.of(own.left(), own.right()).anyMatch(side -> side.is(Formula.Kind.CONSTANT));
        QuadraticFinder finder = againstNumber ? lifting : usual;
        requirements.add(
            own.with(
                side(own.left(), own.origin(), finder), side(own.right(), own.origin(), finder)));
        if (keepsNorms && !againstNumber) {
          chord(own, lifting).ifPresent(requirements::add);
        }
      } else {
        requirements.add(own.with(replacement.quadratic(squares), Formula.of(0)));
      }
    }
    return source.withObjective(objective, source.maximize()).withRequirements(requirements);
  }

  /** A norm that is at most some r from a to b has a square of at most (a + b)·r − a·b. */
  private Optional<Requirement> chord(Requirement own, QuadraticFinder lifting) {
    boolean atMost = own.sign() == Requirement.Sign.AT_MOST;
    Formula norm = normalizer.of(atMost ? own.left() : own.right());
    Formula limit = normalizer.of(atMost ? own.right() : own.left());
    Range range = new Ranges(source.variables(), algebra).of(limit).within(Range.NOT_NEGATIVE);
    if (own.sign() == Requirement.Sign.EQUAL
        || !norm.calls(Norm.ATOM)
        || !norm.operands().stream().allMatch(lifting::isAffine)
        || hasParts(limit)
        || Double.isInfinite(range.upper())) {
      return Optional.empty();
    }
    return Optional.of(
        new Requirement(
            own.name() + ".chord",
            own.statement(),
            lifting.rebuild(algebra.power(norm, 2)),
            Requirement.Sign.AT_MOST,
            algebra.plus(
                algebra.times(range.lower() + range.upper(), limit),
                -range.lower() * range.upper()),
            own.origin()));
  }

  private boolean hasParts(Formula written) {
    Boolean known = withParts.get(written);
    if (known == null) {
      known = couplings.isPart(written) || written.operands().stream().anyMatch(this::hasParts);
      if (written.size() > 0) {
        withParts.put(written, known);
      }
    }
    return known;
  }

  private Formula side(Formula written, @Nullable Origin whole, QuadraticFinder finder) {
    if (!hasParts(written)) {
      return written;
    }
    Formula rebuilt = finder.rebuild(normalizer.of(written));
    origins.add(written.origin());
    origins.add(whole);
    return rebuilt.is(Formula.Kind.CONSTANT)
        ? rebuilt
        : Formula.sum(
            0,
            new double[] {1},
            new Formula[] {rebuilt},
            written.origin() == null ? whole : written.origin());
  }

  /**
   * Returns the squares of two equations that make a complex one, such as h @ w = 0. That they add
   * up to 0 binds the whole matrix, where the equations would bind only its first column.
   */
  private List<Quadratic.Term> complexEquation(int first, QuadraticFinder finder) {
    List<Quadratic.Term> squares = new ArrayList<>();
    for (Requirement own :
        source.requirements().subList(first, Math.min(first + 2, source.requirements().size()))) {
      Formula surplus =
          own.sign() == Requirement.Sign.EQUAL ? normalizer.of(own.surplus()) : Formula.of(0);
      if (finder.isAffine(surplus) && surplus.size() <= 2 * MatrixVariable.LARGEST_ORDER) {
        squares.add(new Quadratic.Term(1, surplus, surplus));
      }
    }
    return squares.size() == 2 && new Quadratic(squares, couplings::realPartOf).isHermitian()
        ? squares
        : List.of();
  }

  /** The first pass, which only takes note. */
  private final class Survey implements QuadraticFinder.Replacement {
    @Override
    public Formula quadratic(List<Quadratic.Term> terms) {
      terms.forEach(couplings::note);
      quadratics.put(terms, new TreeMap<>());
      return Formula.of(0);
    }

    @Override
    public Formula part(Formula variable) {
      couplings.noteAffine(variable.variable().index());
      return variable;
    }
  }

  /** The second pass, which puts in the matrices' entries. */
  private final class Entries implements QuadraticFinder.Replacement {
    @Override
    public Formula quadratic(List<Quadratic.Term> terms) {
      List<Scaled> traces = new ArrayList<>();
      Objects.requireNonNull(quadratics.get(terms))
          .forEach(
              (group, part) -> {
                Beam beam = Objects.requireNonNull(beams.get(group));
                traces.add(
                    new Scaled(
                        1,
                        Trace.of(
                            beam.matrix(),
                            Objects.requireNonNull(entries.get(group)),
                            part.weightsIn(beam),
                            null)));
              });
      return Scaled.sum(0, traces, null);
    }

    @Override
    public Formula part(Formula variable) {
      int index = variable.variable().index();
      int real = couplings.realPartOf(index);
      Beam beam = beams.get(couplings.groupOf(index));
      return beam == null
          ? variable
          : Objects.requireNonNull(entries.get(couplings.groupOf(index)))
              .get(beam.placeOfPart(beam.indexOf(real), index - real));
    }
  }
}
