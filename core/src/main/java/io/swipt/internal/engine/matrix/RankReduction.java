package io.swipt.internal.engine.matrix;

import io.swipt.internal.engine.cone.Tangent;
import io.swipt.internal.engine.convexity.ConvexForm;
import io.swipt.internal.engine.formula.Evaluation;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.MatrixVariable;
import io.swipt.internal.engine.formula.Refusal;
import io.swipt.internal.engine.formula.Requirement;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.linalg.Basis;
import io.swipt.internal.linalg.ComplexMatrix;
import io.swipt.internal.linalg.Definiteness;
import io.swipt.internal.linalg.HermitianEigen;
import io.swipt.internal.linalg.Triangle;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Lowers the ranks of a relaxation's solution, and keeps every linear form that binds it (Huang and
 * Palomar, 2010). With X = V·Vᴴ, those forms are blind to some Hermitian Δ in V·(I − Δ)·Vᴴ as long
 * as the squares of the ranks add up to more than their number. Δ is scaled to cancel a column.
 */
final class RankReduction {
  /** A column that gives each form less than this share of its terms is what a solver left of 0. */
  private static final double FAINT = 1e-6;

  /** Forms this near to depending on others do, as the objective does on those that bind. */
  private static final double DEPENDENT = 1e-6;

  /** The numbers that the forms may take up. */
  private static final long MOST_NUMBERS = 8_000_000;

  private final List<Beam> beams;

  /**
   * A form's coefficients on each beam, in units of its largest term, and how far it may still
   * fall.
   */
  private static final class LinearForm {
    final Map<Integer, ComplexMatrix> parts = new TreeMap<>();
    double slack;
  }

  private final List<LinearForm> forms = new ArrayList<>();

  private final List<List<ComplexMatrix>> columns = new ArrayList<>();
  private final SplittableRandom random = new SplittableRandom(1);

  private RankReduction(List<Beam> beams) {
    this.beams = beams;
  }

  /** Returns for each beam a V of few columns, given a solution of the lifted model. */
  static List<ComplexMatrix> of(Lifted lifted, double[] point) {
    RankReduction reduction = new RankReduction(lifted.beams());
    boolean knowsForms = reduction.findForms(lifted, point);
    for (int i = 0; i < reduction.beams.size(); i++) {
      ComplexMatrix value = reduction.beams.get(i).matrix().valueAt(point);
      reduction.columns.add(
          reduction.significant(
              i, Definiteness.roots(value, Definiteness.diagonal(value)), knowsForms));
    }
    boolean goesOn = knowsForms;
    while (goesOn
        && reduction.columns.stream().anyMatch(own -> own.size() > 1)
        && !Thread.currentThread().isInterrupted()) {
      goesOn = reduction.step();
    }
    return IntStream.range(0, reduction.beams.size())
        .mapToObj(
            i ->
                ComplexMatrix.ofColumns(
                    reduction.beams.get(i).shape().order(), reduction.columns.get(i)))
        .toList();
  }

  /** With the other variables held and the objective as a requirement, the forms are the rows. */
  private boolean findForms(Lifted lifted, double[] point) {
    WrittenModel model = lifted.model();
    Map<Integer, Double> held = new HashMap<>();
    IntStream.range(0, lifted.source().variables().size()).forEach(i -> held.put(i, point[i]));
    List<Requirement> requirements = new ArrayList<>(model.requirements());
    requirements.add(
        new Requirement(
            "objective",
            "the objective",
            model.objective(),
            model.maximize() ? Requirement.Sign.AT_LEAST : Requirement.Sign.AT_MOST,
            Formula.of(new Evaluation(point).value(model.objective())),
            () -> "the objective"));
    ConvexForm form;
    try {
      form =
          ConvexForm.of(
              model
                  .holding(held)
                  .withObjective(Formula.of(0), false)
                  .withRequirements(requirements),
              ConvexForm.Use.MODEL);
    } catch (Refusal hasNoRows) {
      return false;
    }
    double[] whole = form.completed(point);
    List<String> own = beams.stream().map(beam -> beam.matrix().name()).toList();
    for (Constraint constraint : form.model().constraints()) {
      if (constraint instanceof Constraint.Linear row) {
        Affine surplus =
            Double.isFinite(row.lower())
                ? row.expression().plus(-row.lower())
                : row.expression().times(-1).plus(row.upper());
        add(
            surplus,
            row.lower() < row.upper()
                && surplus.terms().stream()
                    .allMatch(term -> term.variable().index() < point.length),
            whole);
      } else if (constraint instanceof Constraint.Cone cone && !own.contains(cone.name())) {
        cone.sides().forEach(side -> add(side, false, whole));
      }
      if (forms.stream()
              .flatMap(each -> each.parts.values().stream())
              .mapToLong(part -> part.real.length)
              .sum()
          > MOST_NUMBERS) {
        return false;
      }
    }
    return true;
  }

  private void add(Affine expression, boolean mayFall, double[] point) {
    LinearForm form = new LinearForm();
    double largest = Tangent.largestTerm(expression, point);
    double reach = reach(expression, point);
    double size = largest > FAINT * reach ? largest : reach;
    for (int i = 0; i < beams.size() && size > 0; i++) {
      MatrixVariable matrix = beams.get(i).matrix();
      double[] packed = new double[matrix.shape().size()];
      for (Affine.Term term : expression.terms()) {
        int place = term.variable().index() - matrix.first();
        if (place >= 0 && place < packed.length) {
          packed[place] = term.coefficient() / size;
        }
      }
      if (Arrays.stream(packed).anyMatch(weight -> weight != 0)) {
        form.parts.put(i, matrix.shape().unpack(packed, 2));
      }
    }
    if (!form.parts.isEmpty()) {
      form.slack = mayFall ? expression.valueAt(point) / size : 0;
      forms.add(form);
    }
  }

  /** Returns how large a term may become at a lower rank, even one whose entry is 0 now. */
  private double reach(Affine expression, double[] point) {
    double reach = 0;
    for (Beam beam : beams) {
      Triangle shape = beam.shape();
      int first = beam.matrix().first();
      for (Affine.Term term : expression.terms()) {
        int place = term.variable().index() - first;
        if (place >= 0 && place < shape.size()) {
          double row = point[first + shape.diagonal(shape.row(place))];
          double column = point[first + shape.diagonal(shape.column(place))];
          reach = Math.max(reach, Math.abs(term.coefficient()) * Math.sqrt(Math.abs(row * column)));
        }
      }
    }
    return reach;
  }

  private List<ComplexMatrix> significant(int beam, ComplexMatrix roots, boolean knowsForms) {
    List<ComplexMatrix> kept = new ArrayList<>();
    for (int k = 0; k < roots.columns; k++) {
      ComplexMatrix column = roots.column(k);
      boolean counts =
          knowsForms
              ? forms.stream()
                  .map(form -> form.parts.get(beam))
                  .anyMatch(part -> part != null && Math.abs(part.within(column).real[0]) > FAINT)
              : column.norm() > Math.sqrt(FAINT) * roots.norm();
      if (counts || k == 0) {
        kept.add(column);
      }
    }
    return kept;
  }

  /**
   * Takes out a column, or makes one more form bind, if the forms allow. It works on the last few
   * of each beam, which is enough.
   */
  private boolean step() {
    int most = (int) Math.sqrt(forms.size()) + 1;
    List<Triangle> shapes = new ArrayList<>();
    List<ComplexMatrix> parts = new ArrayList<>();
    int[] starts = new int[beams.size() + 1];
    for (int i = 0; i < beams.size(); i++) {
      List<ComplexMatrix> own = columns.get(i);
      shapes.add(new Triangle(Math.min(most, own.size()), beams.get(i).shape().complex()));
      parts.add(
          ComplexMatrix.ofColumns(
              beams.get(i).shape().order(),
              own.subList(own.size() - shapes.get(i).order(), own.size())));
      starts[i + 1] = starts[i] + shapes.get(i).size();
    }
    Basis seen = new Basis(starts[beams.size()]);
    Map<LinearForm, double[]> idle = new LinkedHashMap<>();
    for (LinearForm form : forms) {
      ComplexMatrix row = new ComplexMatrix(starts[beams.size()], 1);
      form.parts.forEach(
          (i, part) -> shapes.get(i).pack(part.within(parts.get(i)), 2, row.real, starts[i]));
      if (form.slack > FAINT) {
        idle.put(form, row.real);
      } else {
        seen.add(row, DEPENDENT);
      }
    }
    ComplexMatrix blind = new ComplexMatrix(starts[beams.size()], 1);
    Arrays.setAll(blind.real, k -> random.nextDouble(-1, 1));
    if (!seen.add(blind, DEPENDENT)) {
      return false;
    }
    double[] change = seen.vector(seen.dimension() - 1).real;
    List<HermitianEigen> changes = new ArrayList<>();
    double furthest = 0;
    for (int i = 0; i < beams.size(); i++) {
      changes.add(
          HermitianEigen.of(
              shapes.get(i).unpack(Arrays.copyOfRange(change, starts[i], starts[i + 1]), 1)));
      for (double value : changes.get(i).values) {
        furthest = Math.abs(value) > Math.abs(furthest) ? value : furthest;
      }
    }
    double divisor = shortened(furthest, change, idle);
    for (int i = 0; i < beams.size(); i++) {
      replace(columns.get(i), parts.get(i), changes.get(i), divisor);
    }
    return true;
  }

  /** Returns what to divide a change by, so that it stops where an idle form begins to bind. */
  private static double shortened(
      double furthest, double[] change, Map<LinearForm, double[]> idle) {
    Map<LinearForm, Double> falls = new LinkedHashMap<>();
    idle.forEach(
        (form, row) ->
            falls.put(
                form,
                IntStream.range(0, row.length).mapToDouble(k -> row[k] * change[k]).sum()
                    / furthest));
    double excess =
        falls.entrySet().stream()
            .mapToDouble(fall -> fall.getValue() / fall.getKey().slack)
            .reduce(1, Math::max);
    falls.forEach((form, fall) -> form.slack -= fall / excess);
    return furthest * excess;
  }

  private static void replace(
      List<ComplexMatrix> columns, ComplexMatrix last, HermitianEigen change, double divisor) {
    columns.subList(columns.size() - last.columns, columns.size()).clear();
    for (int k = 0; k < last.columns; k++) {
      double left = 1 - change.values[k] / divisor;
      if (left > 0) {
        ComplexMatrix column = last.times(change.vector(k));
        column.scale(Math.sqrt(left));
        columns.add(column);
      }
    }
  }
}
