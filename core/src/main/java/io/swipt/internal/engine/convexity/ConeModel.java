package io.swipt.internal.engine.convexity;

import io.swipt.internal.engine.bounds.Substitution;
import io.swipt.internal.engine.formula.Atom;
import io.swipt.internal.engine.formula.Complement;
import io.swipt.internal.engine.formula.ConeWriter;
import io.swipt.internal.engine.formula.Evaluation;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.MatrixVariable;
import io.swipt.internal.engine.formula.Origin;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.Ranges;
import io.swipt.internal.engine.formula.Refusal;
import io.swipt.internal.engine.formula.Scaled;
import io.swipt.internal.engine.formula.Semidefinite;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Writes formulas in shape as rows and cones, and remembers what each new variable stands for. */
final class ConeModel {
  /** Covers the rounding in a range, so that a variable can take the value that it stands for. */
  private static final double ROUNDING = 1e-12;

  /** A weight this many times a constant would cost that constant its last digits. */
  private static final double SWAMPING = 1e4;

  /** A value this large leaves no room for the arithmetic on it. */
  private static final double BEYOND_DOUBLES = 1e300;

  private static final Affine ONE = Affine.of(1);

  private final Model.Builder model = Model.builder();
  private final Ranges ranges;
  private final List<Variable> stated = new ArrayList<>();
  private final IdentityHashMap<Formula, Affine> written = new IdentityHashMap<>();
  private final IdentityHashMap<Formula, Affine> ownComplements = new IdentityHashMap<>();
  private final Map<Integer, ToDoubleFunction<double[]>> definitions = new HashMap<>();
  private final Map<Integer, Multiple> multiples = new HashMap<>();
  private final Map<String, Integer> counts = new HashMap<>();

  private String owner = "";
  private @Nullable Origin origin;

  ConeModel(List<Variable> variables, Ranges ranges) {
    this.ranges = ranges;
    variables.forEach(
        own -> stated.add(Substitution.copy(own, own.name(), own.lower(), own.upper(), model)));
  }

  /** Names what is written from here on after a requirement or the objective. */
  void begin(String name, @Nullable Origin place) {
    owner = name;
    origin = place;
  }

  Model build() {
    return model.build();
  }

  Map<Integer, ToDoubleFunction<double[]>> definitions() {
    return definitions;
  }

  Map<Integer, Multiple> multiples() {
    return multiples;
  }

  void minimize(Formula cost) {
    model.minimize(affine(cost));
  }

  /** Adds a condition and returns it. A row keeps the sign ≤ if it was written with it. */
  Constraint add(String name, Condition condition, boolean atMost) {
    Constraint constraint =
        condition instanceof Condition.Rate rate
            ? new Constraint.LogSum(
                name,
                rate.numerators().stream().map(this::affine).toList(),
                affine(rate.denominator()),
                rate.bits())
            : row(name, (Condition.Surplus) condition, atMost);
    model.add(constraint);
    return constraint;
  }

  void add(MatrixVariable matrix) {
    model.add(
        new Semidefinite(matrix.shape())
            .cone(matrix.name(), matrix.entries(stated).stream().map(Affine::of).toList()));
  }

  private Constraint row(String name, Condition.Surplus surplus, boolean atMost) {
    Formula formula = surplus.formula();
    if (formula.is(Formula.Kind.CALL) && formula.atom() instanceof Semidefinite test) {
      return test.cone(name, formula.operands().stream().map(this::affine).toList());
    }
    Affine row = affine(formula);
    Affine terms = row.plus(-row.constant());
    double limit = 0 - row.constant();
    if (atMost && !surplus.isZero()) {
      return new Constraint.Linear(name, terms.times(-1), Double.NEGATIVE_INFINITY, row.constant());
    }
    return new Constraint.Linear(
        name, terms, limit, surplus.isZero() ? limit : Double.POSITIVE_INFINITY);
  }

  Affine affine(Formula formula) {
    Affine known = written.get(formula);
    if (known == null) {
      known =
          switch (formula.kind()) {
            case CONSTANT -> Affine.of(finite(formula.constant()));
            case VARIABLE -> Affine.of(stated.get(formula.variable().index()));
            case SUM -> sum(formula);
            case CALL -> new Call(formula).write();
            case PRODUCT -> throw new IllegalStateException(formula + " is not in shape");
          };
      written.put(formula, known);
    }
    return known;
  }

  private Affine sum(Formula sum) {
    List<Affine> parts = new ArrayList<>(sum.size() + 1);
    parts.add(Affine.of(finite(sum.constant())));
    for (Scaled term : Scaled.termsOf(sum)) {
      boolean swamps =
          term.formula().calls(Complement.ATOM)
              && sum.constant() != 0
              && Math.abs(term.weight()) > SWAMPING * Math.abs(sum.constant());
      parts.add(
          (swamps
                  ? ownComplements.computeIfAbsent(term.formula(), this::ownComplement)
                  : affine(term.formula()))
              .times(finite(term.weight())));
    }
    return Affine.sum(parts);
  }

  private Affine ownComplement(Formula complement) {
    Affine value = affine(complement);
    Variable own = model.binary("not." + complement.operand(0).variable().name());
    model.equal(own.name(), value.minus(Affine.of(own)), 0);
    definitions.put(own.index(), value::valueAt);
    return Affine.of(own);
  }

  private double finite(double number) {
    if (!Double.isFinite(number)) {
      throw Refusal.ofCoefficientNotFinite(origin);
    }
    return number;
  }

  private String numbered(String name) {
    return name + "[" + counts.merge(name, 1, Integer::sum) + "]";
  }

  /** The variables and constraints of one call. */
  private final class Call implements ConeWriter {
    private final Formula call;
    private final List<Affine> arguments;
    private @Nullable String name;
    private int constraints;

    Call(Formula call) {
      this.call = call;
      arguments = call.operands().stream().map(ConeModel.this::affine).toList();
    }

    Affine write() {
      return call.atom().write(arguments, ONE, this);
    }

    private String name() {
      if (name == null) {
        name = numbered(owner + "." + call.atom().name());
      }
      return name;
    }

    @Override
    public Affine level() {
      if (call.atom().domain().equals(Range.ALL) && ranges.of(call).lower() >= BEYOND_DOUBLES) {
        throw new Refusal(
            origin,
            "a value here is too large for a double, wherever its variables are",
            "check their ranges and units");
      }
      return variable(name(), ranges.of(call), this::valueAt);
    }

    private double valueAt(double[] point) {
      Atom atom = call.atom();
      Affine first = arguments.get(0);
      return arguments.size() == 1 && first.valueAt(point) > 0
          ? atom.valueOfSum(first.constant(), first.plus(-first.constant()).valueAt(point))
          : atom.value(
              arguments.stream()
                  .mapToDouble(argument -> atom.domain().nearest(argument.valueAt(point)))
                  .toArray());
    }

    @Override
    public Affine helper(Range range, ToDoubleFunction<double[]> value) {
      return variable(numbered(name() + ".part"), range, value);
    }

    private Affine variable(String own, Range range, ToDoubleFunction<double[]> value) {
      double lower = range.lower() - ROUNDING * Math.abs(range.lower());
      double upper = range.upper() + ROUNDING * Math.abs(range.upper());
      // A range with no finite value in it is left for the cones to show.
      boolean usable = range.lower() < Double.MAX_VALUE && range.upper() > -Double.MAX_VALUE;
      Variable variable =
          model.continuous(
              own,
              usable ? lower : Double.NEGATIVE_INFINITY,
              usable ? upper : Double.POSITIVE_INFINITY);
      definitions.put(variable.index(), value);
      return Affine.of(variable);
    }

    @Override
    public Affine define(String own, Affine expression) {
      Variable variable =
          model.define(
              counts.merge(own, 1, Integer::sum) == 1 ? own : own + "." + counts.get(own),
              expression);
      definitions.put(variable.index(), expression::valueAt);
      return Affine.of(variable);
    }

    @Override
    public Affine product(Affine gate, Affine factor) {
      Affine.Term binary = gate.terms().get(0);
      Affine product = model.product(binary.variable(), factor);

      return product.times(binary.coefficient()).plus(factor.times(gate.constant()));
    }

    @Override
    public Affine multiple(Formula factor, Affine base) {
      Affine variable =
          variable(
              name(),
              ranges.of(call),
              point -> new Evaluation(point).value(factor) * base.valueAt(point));
      multiples.put(variable.terms().get(0).variable().index(), new Multiple(factor, base));
      return variable;
    }

    @Override
    public void add(Function<String, Constraint> named) {
      model.add(named.apply(++constraints == 1 ? name() : name() + "." + constraints));
    }
  }
}
