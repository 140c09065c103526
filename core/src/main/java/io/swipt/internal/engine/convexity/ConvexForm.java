package io.swipt.internal.engine.convexity;

import io.swipt.internal.engine.bounds.Substitution;
import io.swipt.internal.engine.convexity.rule.Mismatch;
import io.swipt.internal.engine.formula.Curvature;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Origin;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.Refusal;
import io.swipt.internal.engine.formula.Requirement;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A written model that has been recognised as convex, once its whole variables are held, and its
 * model of cones. The written variables come first there, and the objective is a cost to minimise.
 */
public final class ConvexForm {
  /** Who asks, which decides what is kept apart and what a refusal can suggest. */
  public enum Use {
    MODEL,
    /** A demand on a sum of like logarithms stays one constraint, for the steps that take those. */
    FORMULATION,
    /** The same without such constraints, which need bounded variables. */
    UNBOUNDED_FORMULATION
  }

  private final NormalModel normal;
  private final Model model;
  private final Map<Integer, Multiple> multiples;
  private final List<Affine> domains;
  private final List<RequiredRow> rows = new ArrayList<>();
  private final IdentityHashMap<Constraint, Integer> matrixRequirements = new IdentityHashMap<>(0);
  private final Map<Integer, ToDoubleFunction<double[]>> definitions;

  private final List<Supplier<List<String>>> recognitions = new ArrayList<>();

  private ConvexForm(NormalModel normal, Use use) {
    this.normal = normal;
    WrittenModel written = normal.written();
    Recognizer recognizer = normal.recognizer();
    ConeModel cones = new ConeModel(normal.variables(), recognizer.ranges());
    Map<String, Refusal.Reason> reasons = new LinkedHashMap<>();
    try {
      cones.begin("objective", written.objective().origin());
      Formula shaped =
          recognizer.shape(
              normal.objective(), written.maximize() ? Curvature.CONCAVE : Curvature.CONVEX);
      cones.minimize(recognizer.algebra().times(written.flip(1), shaped));
      keepSteps("objective", List.of(written.objective()));
    } catch (Mismatch mismatch) {
      reasons.put(
          "",
          new Explanations(normal, List.of(written.objective()))
              .reason(mismatch, written.objective().origin(), use == Use.MODEL));
    }
    Conditions conditions = new Conditions(recognizer, use == Use.FORMULATION);
    for (int i = 0; i < written.requirements().size(); i++) {
      Requirement requirement = written.requirements().get(i);
      List<Formula> sides = List.of(requirement.left(), requirement.right());
      if (!reasons.containsKey(requirement.statement())) {
        try {
          recognizer.steps().clear();
          add(i, conditions.of(normal.surpluses().get(i), normal.isEquation(i)), cones);
          keepSteps(requirement.name(), sides);
        } catch (Mismatch mismatch) {
          reasons.put(
              requirement.statement(),
              new Explanations(normal, sides)
                  .reason(mismatch, requirement.origin(), use == Use.MODEL));
        }
      }
    }
    if (!reasons.isEmpty()) {
      throw new Refusal(List.copyOf(reasons.values()));
    }
    for (int i = 0; i < normal.domains().size(); i++) {
      cones.add(
          "domain[" + (i + 1) + "]", new Condition.Surplus(normal.domains().get(i), false), false);
    }
    written.freeMatrices().forEach(cones::add);
    domains = normal.domains().stream().map(cones::affine).toList();
    model = cones.build();
    definitions = cones.definitions();
    multiples = cones.multiples();
    for (Constraint constraint : model.constraints()) {
      if (constraint instanceof Constraint.Product product) {
        definitions.put(
            product.result().index(),
            point -> point[product.binary().index()] * product.factor().valueAt(point));
      }
    }
  }

  /** Recognises a model, or throws a {@link Refusal} that says where it is not convex. */
  public static ConvexForm of(WrittenModel written, Use use) {
    try {
      return new ConvexForm(new NormalModel(written, true), use);
    } catch (Refusal refusal) {
      // Within a shared sum, a term can hide that would cancel or give a sign.
      return new ConvexForm(new NormalModel(written, false), use);
    }
  }

  /** Does the same for a model whose variables are parameters from an index on. */
  public static ConvexForm withParameters(WrittenModel written, int firstParameter) {
    return new ConvexForm(new NormalModel(written, true, firstParameter), Use.MODEL);
  }

  /** Returns what a variable stands for, if a parameter's value is needed to say. */
  public @Nullable Multiple multiple(Variable variable) {
    return multiples.get(variable.index());
  }

  private void add(int index, List<Condition> parts, ConeModel cones) {
    Requirement requirement = normal.written().requirements().get(index);
    cones.begin(requirement.name(), requirement.origin());
    for (int i = 0; i < parts.size(); i++) {
      Constraint added =
          cones.add(
              requirement.name() + (parts.size() == 1 ? "" : ".part[" + (i + 1) + "]"),
              parts.get(i),
              requirement.sign() == Requirement.Sign.AT_MOST);
      if (added instanceof Constraint.Linear row
          && parts.get(i) instanceof Condition.Surplus surplus) {
        rows.add(new RequiredRow(index, row, surplus.rewritings()));
      } else if (added instanceof Constraint.SemidefiniteCone) {
        matrixRequirements.put(added, index);
      }
    }
  }

  private void keepSteps(String name, List<Formula> written) {
    List<Recognizer.Step> steps = List.copyOf(normal.recognizer().steps());
    if (!steps.isEmpty()) {
      recognitions.add(() -> new Explanations(normal, written).lines(name, steps));
    }
  }

  public NormalModel normal() {
    return normal;
  }

  public Model model() {
    return model;
  }

  public List<RequiredRow> rows() {
    return rows;
  }

  /** Returns the index of the requirement that a constraint is the matrix inequality of, or −1. */
  public int matrixRequirement(Constraint constraint) {
    return matrixRequirements.getOrDefault(constraint, -1);
  }

  /** Returns the model with the written ranges alone. Its rows and cones imply the others. */
  public Model withDeclaredRanges() {
    int count = model.variables().size();
    return Substitution.withBounds(
        model,
        IntStream.range(0, count).mapToDouble(i -> declaredRange(i).lower()).toArray(),
        IntStream.range(0, count).mapToDouble(i -> declaredRange(i).upper()).toArray());
  }

  public Range declaredRange(int variable) {
    List<Variable> declared = normal.written().variables();
    return variable < declared.size() ? Range.of(declared.get(variable)) : Range.ALL;
  }

  /**
   * Returns the model with each function's domain drawn in a little near a point, if it has any.
   */
  public Optional<Model> insideDomains(double[] point) {
    Model.Builder inside = model.toBuilder();
    for (int i = 0; i < domains.size(); i++) {
      Affine domain = domains.get(i);
      double size =
          domain.terms().stream()
              .mapToDouble(term -> Math.abs(term.coefficient() * point[term.variable().index()]))
              .sum();
      inside.atLeast("domain.inside[" + (i + 1) + "]", domain, WrittenModel.TOLERANCE * size);
    }
    return domains.isEmpty() ? Optional.empty() : Optional.of(inside.build());
  }

  /** Returns a line for each printed form that took more than the composition rules. */
  public List<String> recognitions() {
    return recognitions.stream().flatMap(lines -> lines.get().stream()).toList();
  }

  /** Returns the smallest written product that holds both factors of a product of the model. */
  public @Nullable Origin origin(Constraint.Product product) {
    WrittenModel written = normal.written();
    Set<Integer> needed = new HashSet<>(Set.of(product.binary().index()));
    product.factor().terms().stream()
        .map(term -> term.variable().index())
        .filter(index -> index < written.variables().size())
        .forEach(needed::add);
    return Stream.concat(
            Stream.of(written.objective()),
            written.requirements().stream().map(Requirement::surplus))
        .flatMap(formula -> formula.parts().stream())
        .filter(part -> part.is(Formula.Kind.PRODUCT))
        .filter(
            part ->
                part.parts().stream()
                    .filter(leaf -> leaf.is(Formula.Kind.VARIABLE))
                    .map(leaf -> leaf.variable().index())
                    .toList()
                    .containsAll(needed))
        .min(Comparator.comparingInt(Formula::depth))
        .map(Formula::origin)
        .orElse(null);
  }

  /**
   * Returns a point of the model of cones in which each new variable is exactly what it stands for.
   * Where that is not finite it keeps its value, if the point has one.
   */
  public double[] completed(double[] point) {
    double[] whole = Arrays.copyOf(point, model.variables().size());
    for (int i = normal.variables().size(); i < whole.length; i++) {
      double value = Objects.requireNonNull(definitions.get(i)).applyAsDouble(whole);
      whole[i] = Double.isFinite(value) ? value : whole[i];
    }
    return whole;
  }
}
