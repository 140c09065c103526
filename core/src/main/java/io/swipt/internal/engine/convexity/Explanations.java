package io.swipt.internal.engine.convexity;

import io.swipt.internal.engine.convexity.rule.Mismatch;
import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.Curvature;
import io.swipt.internal.engine.formula.Factor;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Origin;
import io.swipt.internal.engine.formula.Refusal;
import io.swipt.internal.engine.formula.Shared;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.text.Spelling;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Words what was recognised, and what was not, in terms of the model as written. */
final class Explanations {
  /** A part as it was written, and 1 or −1 as it follows its normal form or opposes it. */
  private record Written(Formula formula, Origin origin, int sign) {}

  private final NormalModel model;
  private final IdentityHashMap<Formula, Written> byNormalForm = new IdentityHashMap<>();
  private final Set<Formula> visited = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Prepares to speak of the parts of some written formulas. */
  Explanations(NormalModel model, List<Formula> written) {
    this.model = model;
    written.forEach(this::index);
  }

  private void index(Formula written) {
    if (!visited.add(written)) {
      return;
    }
    written.operands().forEach(this::index);
    Formula normal = model.normal(written);
    Origin origin = written.origin();
    if (origin != null) {
      byNormalForm.putIfAbsent(normal, new Written(written, origin, 1));
      if (normal.is(Formula.Kind.SUM) && normal.size() == 1) {
        byNormalForm.putIfAbsent(
            normal.operand(0), new Written(written, origin, normal.weight(0) > 0 ? 1 : -1));
      }
    }
  }

  /** Returns a line for each form that was recognised. */
  List<String> lines(String name, List<Recognizer.Step> steps) {
    Set<String> lines = new LinkedHashSet<>();
    steps.stream()
        .filter(Recognizer.Step::isRestatement)
        .forEach(step -> lines.add(name + " is " + step.finding()));
    for (Recognizer.Step step : steps) {
      Written written = byNormalForm.get(step.formula());
      if (written != null && !step.isRestatement()) {
        lines.add(name + ": " + written.origin.text() + " is " + step.finding());
      }
    }
    return List.copyOf(lines);
  }

  /**
   * Returns the reason for a mismatch, at the smallest part that was written.
   *
   * @param mayHold whether the user can hold variables with {@code fixing}, on which the caller
   *     advises
   */
  Refusal.Reason reason(Mismatch mismatch, @Nullable Origin whole, boolean mayHold) {
    List<Mismatch.Need> path =
        mismatch.path().stream()
            .filter(need -> byNormalForm.containsKey(need.formula()))
            .distinct()
            .toList();
    Mismatch.Need need = path.isEmpty() ? mismatch.path().get(0) : path.get(0);
    Written written = byNormalForm.get(need.formula());
    int sign = written == null ? 1 : written.sign;
    Origin origin = written == null ? whole : written.origin;
    Formula unsigned = mismatch.unsigned();
    if (unsigned != null) {
      Formula shown = oriented(unsigned);
      return new Refusal.Reason(
          origin,
          "this is convex only if " + shown + " keeps one sign, but it can be negative",
          "if it is meant to be positive, say so in a range or with require " + shown + " >= 0");
    }
    Curvature found = found(need.formula());
    Curvature wanted = need.wanted().times(sign);
    String cause =
        "this is "
            + (found == Curvature.NEITHER
                ? "neither convex nor concave as far as the rules can tell"
                : Spelling.word(found.times(sign)));
    Written outer =
        path.stream()
            .skip(1)
            .map(Mismatch.Need::formula)
            .filter(formula -> !formula.is(Formula.Kind.SUM))
            .map(byNormalForm::get)
            .findFirst()
            .orElse(null);
    String place =
        outer == null || outer.equals(written) ? "here" : "inside " + outer.origin.text();
    return new Refusal.Reason(
        origin,
        cause + ", but " + place + " it must be " + Spelling.word(wanted),
        hint(need.formula(), found.times(sign), wanted, outer == null, mayHold));
  }

  /** A primitive sum may have been turned round, so the user's own sign is looked for. */
  private Formula oriented(Formula part) {
    Algebra algebra = model.analysis().algebra();
    return byNormalForm.keySet().stream()
        .filter(
            known ->
                !byNormalForm.containsKey(part) && algebra.primitive(known).formula().isSame(part))
        .min(Comparator.comparing(Formula::toString))
        .orElse(part);
  }

  private Curvature found(Formula formula) {
    return Stream.of(Curvature.CONVEX, Curvature.CONCAVE)
        .filter(each -> model.analysis().has(formula, each))
        .findFirst()
        .orElse(Curvature.NEITHER);
  }

  private static @Nullable String hint(
      Formula formula, Curvature found, Curvature wanted, boolean outermost, boolean mayHold) {
    String rule = null;
    if (outermost && found != Curvature.NEITHER) {
      rule =
          wanted == Curvature.AFFINE
              ? "an equation must be affine, so use "
                  + (found == Curvature.CONVEX ? "<=" : ">=")
                  + " if the optimum presses on that side"
              : found == Curvature.CONVEX
                  ? "what is convex can be minimized or have an upper limit"
                  : "what is concave can be maximized or have a lower limit";
    }
    if (mayHold) {
      return rule;
    }
    return (rule == null ? "" : rule + "; otherwise ")
        + "put a number"
        + (formula.is(Formula.Kind.PRODUCT) && formula.size() > 1 ? " or a binary variable" : "")
        + " in the place of "
        + String.join(" and ", names(formula));
  }

  /**
   * Returns variables without which a formula no longer bends: those of all but one plain factor.
   */
  private static List<String> names(Formula formula) {
    List<Factor> factors = Factor.of(formula);
    for (Factor kept : factors) {
      Set<String> others = new LinkedHashSet<>();
      factors.stream()
          .filter(factor -> !factor.equals(kept))
          .forEach(factor -> addNames(factor.base(), others));
      Set<String> own = new LinkedHashSet<>();
      addNames(kept.base(), own);
      if (kept.exponent() == 1
          && kept.base().depth() <= 2
          && !kept.base().is(Formula.Kind.CALL)
          && !others.isEmpty()
          && Collections.disjoint(own, others)) {
        return List.copyOf(others);
      }
    }
    Set<String> all = new LinkedHashSet<>();
    addNames(formula, all);
    return List.copyOf(all);
  }

  private static void addNames(Formula formula, Set<String> names) {
    for (Formula part : formula.parts()) {
      if (part.is(Formula.Kind.VARIABLE)) {
        names.add(WrittenModel.arrayOf(part.variable()));
      } else if (part.is(Formula.Kind.CALL) && part.atom() instanceof Shared) {
        addNames(part.operand(0), names);
      }
    }
  }
}
