package io.swipt.internal.arrays;

import io.swipt.ModelResult;
import io.swipt.Problem;
import io.swipt.Result;
import io.swipt.Role;
import io.swipt.Solution;
import io.swipt.Status;
import io.swipt.Values;
import io.swipt.internal.linalg.ComplexMatrix;
import io.swipt.internal.linalg.SingularVectors;
import io.swipt.internal.study.Outline;
import io.swipt.internal.study.Summary;
import io.swipt.internal.study.Sweep;
import io.swipt.internal.text.Spelling;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Names the arrays of results. */
public final class ResultArrays {
  private ResultArrays() {}

  /**
   * Returns a link's channel as the problem sees it, and the matrices that send a solution over it.
   */
  public static Map<String, Saved> of(Result result) {
    Problem problem = result.problem();
    Map<String, Saved> arrays = arrays(result, matrix(problem).orElseGet(() -> diagonal(problem)));
    result.solution().ifPresent(solution -> addFigures(solution, arrays));
    addOutcome(result.status(), result.objectiveValue(), result.bound(), arrays);
    return arrays;
  }

  /**
   * Returns only the vectors and matrices of those. A channel of eigenvalues alone gets no matrices
   * here, which would be diagonal and can be huge.
   */
  public static Map<String, Saved> withoutFigures(Result result) {
    return arrays(result, matrix(result.problem()).orElse(null));
  }

  private static Map<String, Saved> arrays(Result result, @Nullable ComplexMatrix channel) {
    Problem problem = result.problem();
    Map<String, Saved> arrays = new LinkedHashMap<>();
    if (channel != null) {
      arrays.put("channel", Saved.matrix(channel));
    }
    arrays.put(
        "eigenvalues",
        Saved.vector(
            IntStream.range(0, problem.channel().size())
                .mapToDouble(problem::eigenvalue)
                .toArray()));
    result.solution().ifPresent(solution -> addSolution(solution, channel, arrays));
    return arrays;
  }

  private static void addSolution(
      Solution solution, @Nullable ComplexMatrix channel, Map<String, Saved> arrays) {
    List<Solution.Eigenchannel> channels = solution.channels();
    double[] powers = channels.stream().mapToDouble(Solution.Eigenchannel::power).toArray();
    double[] decoded =
        channels.stream().mapToDouble(each -> each.role() == Role.ENERGY ? 0 : 1).toArray();
    double[] charging =
        channels.stream().flatMapToDouble(each -> each.energyPhasePower().stream()).toArray();
    if (channel != null) {
      SingularVectors vectors = SingularVectors.of(channel);
      arrays.put("precoder", precoder(vectors.right(), powers));
      arrays.put("combiner", Saved.matrix(vectors.left()));
      if (charging.length > 0) {
        arrays.put("energy_phase_precoder", precoder(vectors.right(), charging));
      }
    }
    arrays.put("power", Saved.vector(powers));
    arrays.put("information", new Saved.Array(new int[] {decoded.length}, decoded, null, true));
    if (charging.length > 0) {
      arrays.put("energy_phase_power", Saved.vector(charging));
    }
  }

  private static void addFigures(Solution solution, Map<String, Saved> arrays) {
    solution.share().ifPresent(share -> arrays.put("share", Saved.number(share)));
    arrays.put("total_power", Saved.number(solution.totalPower()));
    arrays.put("rate", Saved.number(solution.rate()));
    arrays.put("harvest", Saved.number(solution.harvest()));
  }

  /** A channel of which only the eigenvalues are known is diagonal. */
  private static ComplexMatrix diagonal(Problem problem) {
    int size = problem.channel().size();
    ComplexMatrix diagonal = new ComplexMatrix(size, size);
    IntStream.range(0, size).forEach(i -> diagonal.set(i, i, Math.sqrt(problem.eigenvalue(i)), 0));
    return diagonal;
  }

  private static Optional<ComplexMatrix> matrix(Problem problem) {
    return problem.channel().matrix().map(rows -> scaled(rows, problem));
  }

  private static ComplexMatrix scaled(Values rows, Problem problem) {
    ComplexMatrix matrix =
        ComplexMatrix.ofRows(
            rows.elements().stream().map(Values::toArray).toArray(double[][]::new),
            rows.imaginary().elements().stream().map(Values::toArray).toArray(double[][]::new));
    // A problem scales a draw to suit its estimation error.
    double strongest = problem.channel().eigenvalues()[0];
    matrix.scale(strongest == 0 ? 1 : Math.sqrt(problem.eigenvalue(0) / strongest));
    return matrix;
  }

  private static Saved precoder(ComplexMatrix directions, double[] powers) {
    ComplexMatrix scaled = directions.copy();
    for (int entry = 0; entry < scaled.real.length; entry++) {
      double amplitude = Math.sqrt(powers[entry % scaled.columns]);
      scaled.real[entry] *= amplitude;
      scaled.imaginary[entry] *= amplitude;
    }
    return Saved.matrix(scaled);
  }

  /** Returns a model's variables and reports. */
  public static Map<String, Saved> of(ModelResult result) {
    Map<String, Saved> arrays = new LinkedHashMap<>();
    result.variables().forEach((name, values) -> add(name, values, arrays));
    result.reports().forEach((name, values) -> add(name, values, arrays));
    addOutcome(result.status(), result.objectiveValue(), result.bound(), arrays);
    return arrays;
  }

  /** Lists of unequal lengths are stored one by one. */
  private static void add(String name, Values values, Map<String, Saved> arrays) {
    Optional<Saved.Array> whole = Saved.of(values);
    whole.ifPresent(array -> putNew(name, array, arrays));
    for (int index = 0; whole.isEmpty() && index < values.elements().size(); index++) {
      add(name + "_" + (index + 1), values.elements().get(index), arrays);
    }
  }

  private static void addOutcome(
      Status status, OptionalDouble objective, OptionalDouble bound, Map<String, Saved> arrays) {
    putNew("status", new Saved.Text(Spelling.word(status)), arrays);
    putNew("objective_value", Saved.number(objective.orElse(Double.NaN)), arrays);
    putNew("bound", Saved.number(bound.orElse(Double.NaN)), arrays);
  }

  /**
   * Returns the swept values, and each figure with an axis for each sweep and one for the
   * strategies.
   */
  public static Map<String, Saved> of(Summary summary) {
    Outline outline = summary.outline();
    Map<String, Saved> arrays = new LinkedHashMap<>();
    for (Sweep sweep : outline.sweeps()) {
      arrays.put(
          sweep.name(),
          sweep.values().stream().anyMatch(Sweep.Value::isWord)
              ? new Saved.Text(
                  sweep.values().stream().map(Sweep.Value::cell).collect(Collectors.joining("\n")))
              : Saved.vector(sweep.values().stream().mapToDouble(Sweep.Value::number).toArray()));
    }
    arrays.put("strategy", new Saved.Text(String.join("\n", outline.strategies())));
    int strategies = outline.strategies().size();
    int[] shape =
        IntStream.concat(
                outline.sweeps().stream().mapToInt(sweep -> sweep.values().size()),
                IntStream.of(strategies))
            .toArray();
    for (String column : summary.columns().figures()) {
      double[] values = new double[outline.pointCount() * strategies];
      Arrays.setAll(values, line -> summary.value(line / strategies, line % strategies, column));
      arrays.put(column, new Saved.Array(shape, values, null, false));
    }
    return arrays;
  }

  /** Adds a value, with underscores after its name until that is free. */
  public static void putNew(String name, Saved value, Map<String, Saved> arrays) {
    String free = name;
    while (arrays.putIfAbsent(free, value) != null) {
      free += "_";
    }
  }
}
