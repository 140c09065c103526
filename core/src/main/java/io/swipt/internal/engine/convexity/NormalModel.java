package io.swipt.internal.engine.convexity;

import io.swipt.internal.engine.bounds.Bounds;
import io.swipt.internal.engine.bounds.Substitution;
import io.swipt.internal.engine.convexity.rule.Analysis;
import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.Curvature;
import io.swipt.internal.engine.formula.Evaluation;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Normalizer;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.Ranges;
import io.swipt.internal.engine.formula.Requirement;
import io.swipt.internal.engine.formula.Scaled;
import io.swipt.internal.engine.formula.Shared;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.model.Affine;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** A written model in normal form, with the bounds that its requirements imply. */
public final class NormalModel {
  private final WrittenModel written;
  private final int firstParameter;
  private final IdentityHashMap<Formula, Boolean> inParameters = new IdentityHashMap<>(0);
  private final Algebra algebra;
  private final Normalizer normalizer;
  private final Formula objective;
  private final List<Formula> surpluses = new ArrayList<>();
  private final List<Formula> domains;
  private final List<Variable> variables;
  private final Recognizer recognizer;

  /** Brings a model to normal form, with its {@link Shared} sums kept or else opened. */
  public NormalModel(WrittenModel written, boolean sharesSums) {
    this(written, sharesSums, written.variables().size());
  }

  /** Does the same for a model whose variables are parameters from an index on. */
  NormalModel(WrittenModel written, boolean sharesSums, int firstParameter) {
    this.written = written;
    this.firstParameter = firstParameter;
    algebra = new Algebra(sharesSums);
    normalizer = new Normalizer(written.variables(), algebra);
    objective = normalizer.of(written.objective());
    normalizer.noteDomains(written.objective());
    for (Requirement requirement : written.requirements()) {
      Formula surplus = requirement.surplus();
      surpluses.add(normalizer.of(surplus));
      normalizer.noteDomains(surplus);
    }
    Ranges declared = new Ranges(written.variables(), algebra);
    domains =
        normalizer.domains().stream()
            .filter(domain -> isLinear(domain) && !declared.of(domain).isNotNegative())
            .toList();
    List<Formula> notNegative = new ArrayList<>(domains);
    for (int i = 0; i < surpluses.size(); i++) {
      notNegative.add(surpluses.get(i));
      if (isEquation(i)) {
        notNegative.add(algebra.times(-1, surpluses.get(i)));
      }
    }
    notNegative.removeIf(
        surplus -> !Double.isFinite(surplus.constant()) || surplus.is(Formula.Kind.CONSTANT));
    variables = derivedBounds(notNegative, declared);
    Ranges ranges = new Ranges(variables, algebra);
    notNegative.stream().filter(NormalModel::isLinear).forEach(ranges::requireNotNegative);
    recognizer =
        new Recognizer(
            algebra,
            ranges,
            formula -> firstParameter < variables.size() && isInParameters(formula));
  }

  private boolean isInParameters(Formula formula) {
    Boolean known = inParameters.get(formula);
    if (known == null) {
      known =
          formula.is(Formula.Kind.VARIABLE)
              ? formula.variable().index() >= firstParameter
              : formula.operands().stream().allMatch(this::isInParameters);
      inParameters.put(formula, known);
    }
    return known;
  }

  public WrittenModel written() {
    return written;
  }

  public Analysis analysis() {
    return recognizer;
  }

  public Formula objective() {
    return objective;
  }

  /** Returns each requirement's surplus. */
  public List<Formula> surpluses() {
    return surpluses;
  }

  public boolean isEquation(int requirement) {
    return written.requirements().get(requirement).sign() == Requirement.Sign.EQUAL;
  }

  /** Returns the variables with their derived bounds. */
  public List<Variable> variables() {
    return variables;
  }

  /** Returns the linear formulas that the functions' domains need not to be negative. */
  List<Formula> domains() {
    return domains;
  }

  /** Returns all that the functions' domains need not to be negative, linear or not. */
  public List<Formula> allDomains() {
    return normalizer.domains();
  }

  Recognizer recognizer() {
    return recognizer;
  }

  public Formula normal(Formula writtenPart) {
    return normalizer.of(writtenPart);
  }

  /** Returns whether a point meets the requirements as written, and in normal form too. */
  public boolean allows(double[] point) {
    return written.allows(point) && meetsNormalForms(point);
  }

  /** In normal form, large terms that cancel no longer widen the tolerance. */
  public boolean meetsNormalForms(double[] point) {
    Evaluation at = new Evaluation(point);
    for (int i = 0; i < surpluses.size(); i++) {
      if (!at.meets(surpluses.get(i), isEquation(i)) && !Double.isNaN(at.value(surpluses.get(i)))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isLinear(Formula formula) {
    return Scaled.termsOf(formula).stream()
        .map(Scaled::formula)
        .allMatch(
            term ->
                term.is(Formula.Kind.VARIABLE)
                    || (term.is(Formula.Kind.CALL) && term.atom().curvature() == Curvature.AFFINE));
  }

  /**
   * Tightens the bounds by each surplus, with every term that is not a variable at its greatest.
   */
  private List<Variable> derivedBounds(List<Formula> notNegative, Ranges declared) {
    Model.Builder rows = Model.builder();
    List<Variable> copies =
        written.variables().stream()
            .map(own -> Substitution.copy(own, own.name(), own.lower(), own.upper(), rows))
            .toList();
    for (Formula surplus : notNegative) {
      List<Affine> terms = new ArrayList<>();
      Range rest = Range.of(surplus.constant());
      for (Scaled term : Scaled.termsOf(surplus)) {
        if (term.formula().is(Formula.Kind.VARIABLE)) {
          terms.add(copies.get(term.formula().variable().index()).times(term.weight()));
        } else {
          rest = rest.plus(declared.of(term.formula()).times(term.weight()));
        }
      }
      if (Double.isFinite(rest.upper()) && !terms.isEmpty()) {
        rows.atLeast("", Affine.sum(terms), -rest.upper());
      }
    }
    return Bounds.tighten(rows.build()).variables();
  }
}
