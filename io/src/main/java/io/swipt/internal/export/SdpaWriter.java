package io.swipt.internal.export;

import io.swipt.InvalidInputException;
import io.swipt.internal.engine.bounds.Substitution;
import io.swipt.internal.text.Numbers;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes SDPA's sparse format, as the problem that CSDP calls primal: the greatest trace(F₀·Y) with
 * trace(Fᵢ·Y) = cᵢ, for a semidefinite Y of blocks. That has an equation for each requirement,
 * where the other reading would have an unknown for each entry of a matrix.
 *
 * <p>Each cone is a block, whose entries stand for the variables that are its sides. Slacks and the
 * other variables are on a diagonal block.
 */
final class SdpaWriter {
  /** An entry of Y, counted from 1. Block 0 stands for the diagonal one, which comes last. */
  private record Cell(int block, int row, int column) {}

  private final Model model;
  private final StringBuilder text;
  private final List<Integer> orders = new ArrayList<>();
  private final Map<Cell, Variable> variables = new HashMap<>();
  private final List<Cell> cells = new ArrayList<>();
  private final @Nullable Affine[] standIns;
  private final Substitution substitution;

  /** Expressions in the cells that are 0. */
  private final List<Affine> equations = new ArrayList<>();

  private int diagonal;

  SdpaWriter(Model model, StringBuilder text) {
    this.model = model;
    this.text = text;
    standIns = new Affine[model.variables().size()];
    substitution = new Substitution(this::standIn);
  }

  void write() {
    if (model.variables().stream().anyMatch(Variable::integer)) {
      throw new InvalidInputException("SDPA's format has no whole variables", "export to .cbf");
    }
    Map<Boolean, List<Constraint>> byKind =
        model.constraints().stream()
            .collect(Collectors.partitioningBy(Constraint.SemidefiniteCone.class::isInstance));
    byKind.getOrDefault(true, List.of()).forEach(this::add);
    byKind.getOrDefault(false, List.of()).stream()
        .filter(own -> !(own instanceof Constraint.Linear))
        .forEach(this::add);
    model.constraints().stream().filter(Constraint.Linear.class::isInstance).forEach(this::add);
    model.variables().forEach(own -> addLimits(standIn(own), own.lower(), own.upper()));
    Affine gain = substitution.in(model.objective()).times(-1);
    if (gain.constant() != 0 || equations.isEmpty()) {
      Affine one = slack();
      equations.add(one.plus(-1));
      gain = gain.plus(one.times(gain.constant()));
    }
    if (diagonal > 0) {
      orders.add(-diagonal);
    }
    text.append(equations.size()).append('\n').append(orders.size()).append('\n');
    text.append(orders.stream().map(String::valueOf).collect(Collectors.joining(" "))).append('\n');
    text.append(
            equations.stream()
                .map(row -> Numbers.exact(0 - row.constant()))
                .collect(Collectors.joining(" ")))
        .append('\n');
    writeMatrix(0, gain);
    for (int i = 0; i < equations.size(); i++) {
      writeMatrix(i + 1, equations.get(i));
    }
  }

  private void add(Constraint constraint) {
    if (constraint instanceof Constraint.Linear row) {
      addLimits(substitution.in(row.expression()), row.lower(), row.upper());
      return;
    }
    List<Affine> forms = block(constraint);
    text.append("* block ")
        .append(orders.size())
        .append(": ")
        .append(Names.comment(constraint.name()))
        .append('\n');
    List<Affine> sides = ((Constraint.Cone) constraint).sides();
    for (int i = 0; i < sides.size(); i++) {
      Affine side = sides.get(i);
      Affine.Term only = side.terms().size() == 1 ? side.terms().get(0) : null;
      if (only != null && standIns[only.variable().index()] == null) {
        standIns[only.variable().index()] =
            forms.get(i).plus(-side.constant()).times(1 / only.coefficient());
      } else {
        addLimits(substitution.in(side).minus(forms.get(i)), 0, 0);
      }
    }
  }

  /** Adds a cone's block, and returns linear forms of it that take all the values of its sides. */
  private List<Affine> block(Constraint constraint) {
    if (constraint instanceof Constraint.SemidefiniteCone cone) {
      int order = cone.order();
      orders.add(cone.complex() ? 2 * order : order);
      List<Affine> forms = new ArrayList<>();
      for (int i = 1; i <= order; i++) {
        for (int j = 1; j <= i; j++) {
          // The mean of Y and of Y turned by a right angle is the real form of a Hermitian matrix.
          forms.add(
              cone.complex() ? cell(i, j).plus(cell(order + i, order + j)).times(0.5) : cell(i, j));
          if (cone.complex() && j < i) {
            forms.add(cell(order + i, j).minus(cell(order + j, i)).times(0.5));
          }
        }
      }
      return forms;
    } else if (constraint instanceof Constraint.RotatedCone) {
      orders.add(2);
      return List.of(cell(1, 1), cell(2, 2), cell(2, 1));
    } else if (constraint instanceof Constraint.SecondOrderCone cone) {
      // Twice the norm of the rest of a first column is at most the trace.
      int order = cone.sides().size();
      orders.add(order);
      Affine trace = Affine.sum(IntStream.rangeClosed(1, order).mapToObj(i -> cell(i, i)).toList());
      return Stream.concat(
              Stream.of(trace), IntStream.rangeClosed(2, order).mapToObj(i -> cell(i, 1).times(2)))
          .toList();
    }
    throw new InvalidInputException(
        "SDPA's format has no logarithms, exponentials or general powers, which "
            + constraint.name()
            + " needs",
        "export to .cbf");
  }

  private Affine standIn(Variable variable) {
    Affine known = standIns[variable.index()];
    if (known == null) {
      if (variable.lower() == variable.upper()) {
        known = Affine.of(variable.lower());
      } else if (Double.isFinite(variable.lower())) {
        known = slack().plus(variable.lower());
      } else {
        known =
            (Double.isFinite(variable.upper()) ? Affine.of(variable.upper()) : slack())
                .minus(slack());
      }
      standIns[variable.index()] = known;
    }
    return known;
  }

  /** Adds those limits that the signs on Y's diagonal do not keep already. */
  private void addLimits(Affine form, double lower, double upper) {
    if (lower == upper && !form.terms().isEmpty()) {
      equations.add(form.plus(-lower));
      return;
    }
    if (form.lower() < lower) {
      equations.add(form.plus(-lower).minus(slack()));
    }
    if (form.upper() > upper) {
      equations.add(form.plus(-upper).plus(slack()));
    }
  }

  private Affine slack() {
    diagonal++;
    return entry(new Cell(0, diagonal, diagonal));
  }

  private Affine cell(int row, int column) {
    return entry(new Cell(orders.size(), row, column));
  }

  private Affine entry(Cell cell) {
    return Affine.of(
        variables.computeIfAbsent(
            cell,
            added -> {
              cells.add(added);
              double lower = added.row == added.column ? 0 : Double.NEGATIVE_INFINITY;
              return new Variable(cells.size() - 1, "", lower, Double.POSITIVE_INFINITY, false);
            }));
  }

  private void writeMatrix(int number, Affine form) {
    for (Affine.Term term : form.terms()) {
      Cell cell = cells.get(term.variable().index());
      text.append(number)
          .append(' ')
          .append(cell.block == 0 ? orders.size() : cell.block)
          .append(' ');
      text.append(cell.column).append(' ').append(cell.row).append(' ');
      text.append(Numbers.exact(term.coefficient() / (cell.row == cell.column ? 1 : 2)))
          .append('\n');
    }
  }
}
