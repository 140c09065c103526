package io.swipt.internal.language.model;

import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Requirement;
import io.swipt.internal.engine.formula.Semidefinite;
import io.swipt.internal.engine.function.Norm;
import io.swipt.internal.language.evaluation.Budget;
import io.swipt.internal.language.evaluation.Hermitian;
import io.swipt.internal.language.evaluation.Indices;
import io.swipt.internal.language.evaluation.Lists;
import io.swipt.internal.language.evaluation.Located;
import io.swipt.internal.language.evaluation.Parts;
import io.swipt.internal.language.evaluation.Scope;
import io.swipt.internal.language.evaluation.Symbols;
import io.swipt.internal.language.evaluation.Value;
import io.swipt.internal.language.evaluation.Written;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Name;
import io.swipt.internal.syntax.Span;
import io.swipt.internal.syntax.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the {@code require} statements of one block. */
final class Requirements {
  private final Scope scope;
  private final boolean isModel;
  private final Budget budget;
  private final Map<String, Span> labels = new HashMap<>();
  private final List<Requirement> all = new ArrayList<>();
  private int comparisons;

  /** What the requirements of one statement share. */
  private record Heading(String name, @Nullable String label, Scope scope, Span span) {}

  private record Sides(Value left, Value right) implements Value.Opaque {
    @Override
    public String describe() {
      return "a comparison";
    }
  }

  Requirements(Scope scope, boolean isModel) {
    this.scope = scope;
    this.isModel = isModel;
    budget = Objects.requireNonNull(scope.budget());
  }

  static String suffix(String indices) {
    return indices.isEmpty() ? "" : "[" + indices + "]";
  }

  List<Requirement> all() {
    return List.copyOf(all);
  }

  void add(Requirement requirement) {
    all.add(requirement);
  }

  void add(Statement.Require require) {
    Heading heading = heading(require.label(), require.span());
    Requirement.Sign sign = Requirement.Sign.valueOf(require.relation().name());
    Indices.forEach(
        require.bindings(),
        heading.scope,
        inner -> {
          Located left = inner.evaluate("each side", require.left());
          Located right = inner.evaluate("each side", require.right());
          String indices = inner.indices();
          Lists.forEachEntry(
              Lists.pair(left.value(), right.value(), heading.span, Sides::new),
              indices,
              (own, entry) -> {
                budget.spend(
                    require.bindings().isEmpty() || !own.equals(indices) ? 1 : 0, 0, heading.span);
                Sides sides = (Sides) entry;
                compare(
                    heading,
                    own,
                    left.part(left.purpose(), sides.left),
                    sign,
                    right.part(right.purpose(), sides.right));
              });
        });
  }

  void add(Statement.RequireSemidefinite require) {
    Heading heading = heading(require.label(), require.span());
    Indices.forEach(
        require.bindings(),
        heading.scope,
        inner -> {
          Hermitian matrix =
              Hermitian.of(inner.evaluate("the argument of psd", require.matrix()), inner);
          Formula test = matrix.into(new Semidefinite(matrix.shape()), require.span());
          add(heading, "", inner.indices(), test, Requirement.Sign.AT_LEAST, Formula.of(0));
        });
  }

  private Heading heading(@Nullable Name label, Span span) {
    comparisons++;
    Span first = label == null ? null : labels.putIfAbsent(label.text(), span);
    if (label != null && first != null && !first.equals(span)) {
      throw new DiagnosticException(
          label.span(),
          "the label '" + label.text() + "' appears twice",
          "the first is on line " + first.line() + "; rename one");
    }
    return new Heading(
        label == null
            ? "require" + comparisons
            : label.text() + (first == null ? "" : "." + comparisons),
        label == null ? null : label.text(),
        isModel ? scope.givenTo(label == null ? null : label.text(), span) : scope,
        span);
  }

  /** An equation of complex numbers is one of their real parts and one of their imaginary parts. */
  private void compare(
      Heading heading, String indices, Located left, Requirement.Sign sign, Located right) {
    List<Formula> nulled =
        sign != Requirement.Sign.AT_LEAST
                && right.value() instanceof Value.Quantity limit
                && limit.value() == 0
            ? entriesOfNorm(left)
            : List.of();
    if (!nulled.isEmpty()) {
      for (int i = 0; i < nulled.size(); i++) {
        add(
            heading,
            ".entry" + (i + 1),
            indices,
            nulled.get(i),
            Requirement.Sign.EQUAL,
            Formula.of(0));
      }
      return;
    } else if (sign != Requirement.Sign.EQUAL) {
      add(heading, "", indices, Symbols.formula(left), sign, Symbols.formula(right));
      return;
    }
    Parts first = Parts.of(left);
    Parts second = Parts.of(right);
    boolean real = first.isReal() && second.isReal();
    add(heading, real ? "" : ".real", indices, first.real(), sign, second.real());
    if (!real) {
      add(heading, ".imag", indices, first.imaginary(), sign, second.imaginary());
    }
  }

  /** A norm of 0 has no term to measure a tolerance by, but each of its entries has. */
  private static List<Formula> entriesOfNorm(Located side) {
    Formula norm = Parts.of(side).real();
    if (norm.is(Formula.Kind.PRODUCT) && norm.size() == 1 && norm.exponent(0) > 0) {
      norm = norm.operand(0);
    }
    return norm.calls(Norm.ATOM) && Parts.of(side).isReal() ? norm.operands() : List.of();
  }

  private void add(
      Heading heading,
      String part,
      String indices,
      Formula left,
      Requirement.Sign sign,
      Formula right) {
    if (!Double.isNaN(left.constant() - right.constant())) {
      all.add(
          new Requirement(
              heading.name + part + suffix(indices),
              heading.label == null ? "line " + heading.span.line() : heading.label,
              left,
              sign,
              right,
              new Written(heading.span),
              heading.label == null
                  ? null
                  : new Requirement.Label(
                      heading.label,
                      indices.isEmpty() ? List.of() : List.of(indices.split(",", -1)))));
    } else if (sign == Requirement.Sign.EQUAL) {
      throw new DiagnosticException(heading.span, "both sides of this are infinite");
    }
  }
}
