package io.swipt.internal.benchmarks.nonconvex;

import io.swipt.ModelBlock;
import io.swipt.Strategy;
import io.swipt.Swipt;
import io.swipt.Values;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * An example model of any size n, with Rayleigh channels at its scale and a demand that binds on
 * most draws.
 */
enum SmoothFamily {
  INTERFERENCE_SUM_RATE(
      """
      let h = rayleigh(rx = n, tx = n)
      let g = (1 + 3 * eye(n)) * abs(h)^2
      var p[k in 1..n] in 0..10
      maximize sum(k in 1..n) log2(1 + g[k, k] * p[k] / (1 + sum(j in 1..n where j != k) g[k, j] * p[j]))""",
      "g",
      "p"),
  BEAMS_SUM_RATE(
      """
      let h = sqrt(2) * rayleigh(rx = 3, tx = n); let g = sqrt(2) * rayleigh(rx = 1, tx = n)[1]
      let demand = 3 * norm(g)^2
      var w[k in 1..3, i in 1..n] complex
      let leak[k in 1..3] = sum(j in 1..3 where j != k) abs(h[k] @ w[j])^2
      maximize sum(k in 1..3) log2(1 + abs(h[k] @ w[k])^2 / (0.5 + leak[k]))
      require sum(k in 1..3) abs(g @ w[k])^2 >= demand; require norm(w)^2 <= 6
      report spare = sum(k in 1..3) abs(g @ w[k])^2 / demand - 1""",
      "h g demand",
      "w"),
  SURFACE_AND_BEAM(
      """
      let G = sqrt(2) * rayleigh(rx = n, tx = 3); let direct = sqrt(2) * rayleigh(rx = 1, tx = 3)[1]
      let to_decoder = sqrt(2) * rayleigh(rx = 1, tx = n)[1]; let to_harvester = sqrt(2) * rayleigh(rx = 1, tx = n)[1]
      let demand = 0.4 * n * gains(diag(to_harvester) @ G)[1]
      var phase[i in 1..n]; var w[m in 1..3] complex
      let v = exp(1i * phase)
      maximize log2(1 + abs((direct + (to_decoder * v) @ G) @ w)^2)
      require abs((to_harvester * v) @ G @ w)^2 >= demanded * demand; require norm(w) <= 1
      report spare = abs((to_harvester * v) @ G @ w)^2 / demand - 1""",
      "G direct to_decoder to_harvester demand",
      "phase w");

  private static final Swipt SWIPT = Swipt.create();

  /**
   * One draw: its model, its seeded start, and both as benchmarks/nonconvex_peers.py reads them.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Draw(ModelBlock model, Map<String, Values> start, double[] numbers) {
    Strategy.Step fromItsStart(Strategy.Step plain) {
      Strategy.Step step = plain;
      for (Map.Entry<String, Values> each : start.entrySet()) {
        step = step.starting(each.getKey(), each.getValue());
      }
      return step;
    }
  }

  private final String statements;
  private final String data;
  private final String variables;

  SmoothFamily(String statements, String data, String variables) {
    this.statements = statements;
    this.data = data;
    this.variables = variables;
  }

  Draw draw(int size, long trial) {
    String opening = "model m(demanded = 1, n = " + size + ") {\n" + statements + "\n";
    List<String> names = List.of(data.split(" ", -1));
    String numbersAlone =
        opening
                .lines()
                .filter(line -> !line.matches("(var|maximize|require|report|let v |let leak).*"))
                .collect(Collectors.joining("\n"))
            + names.stream()
                .map(name -> "\nreport " + name + " = " + name)
                .collect(Collectors.joining())
            + "\nminimize 0 }";
    Map<String, Values> drawn = SWIPT.model(numbersAlone).inTrial(trial).solve().reports();
    SplittableRandom random = new SplittableRandom(trial);
    Map<String, Values> start = new LinkedHashMap<>();
    for (String name : variables.split(" ", -1)) {
      start.put(name, start(name, size, random));
    }
    double[] numbers =
        DoubleStream.concat(
                DoubleStream.of(size),
                Stream.concat(drawn.values().stream(), start.values().stream())
                    .flatMapToDouble(SmoothFamily::flat))
            .toArray();
    return new Draw(SWIPT.model(opening + "}").inTrial(trial), start, numbers);
  }

  private Values start(String variable, int size, SplittableRandom random) {
    Supplier<Values> entry =
        () -> Values.of(random.nextDouble(-0.6, 0.6), random.nextDouble(-0.6, 0.6));
    return switch (variable) {
      case "p" -> list(size, () -> Values.of(random.nextDouble(10)));
      case "phase" -> list(size, () -> Values.of(random.nextDouble(-Math.PI, Math.PI)));
      default -> list(3, this == BEAMS_SUM_RATE ? () -> list(size, entry) : entry);
    };
  }

  private static Values list(int size, Supplier<Values> entry) {
    return Values.of(Stream.generate(entry).limit(size).toList());
  }

  private static DoubleStream flat(Values values) {
    return DoubleStream.concat(
        Arrays.stream(values.toArray()),
        values.isComplex() ? Arrays.stream(values.imaginary().toArray()) : DoubleStream.empty());
  }
}
