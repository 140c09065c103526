package io.swipt.internal.cli.export;

import io.swipt.internal.linalg.Triangle;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads SDPA's sparse format, which states two problems of one optimum: the least cᵀx with Σ xᵢ·Fᵢ
 * − F₀ semidefinite, and the greatest trace(F₀·Y) with trace(Fᵢ·Y) = cᵢ.
 */
final class SdpaFile {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private record Entry(int matrix, int block, int place, double value) {}

  private final int[] orders;
  private final double[] costs;
  private final List<Entry> entries = new ArrayList<>();

  SdpaFile(Path file) throws IOException {
    List<String[]> lines =
        Files.readAllLines(file).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("*") && !line.startsWith("\""))
            .map(line -> line.replaceAll("[{}(),]", " ").strip().split("\\s+"))
            .toList();
    orders =
        Arrays.stream(lines.get(2))
            .limit(Integer.parseInt(lines.get(1)[0]))
            .mapToInt(Integer::parseInt)
            .toArray();
    costs = Arrays.stream(lines.get(3)).mapToDouble(Double::parseDouble).toArray();
    for (String[] line : lines.subList(4, lines.size())) {
      int block = Integer.parseInt(line[1]) - 1;
      int column = Integer.parseInt(line[2]) - 1;
      int row = Integer.parseInt(line[3]) - 1;
      entries.add(
          new Entry(
              Integer.parseInt(line[0]),
              block,
              orders[block] < 0 ? row : shape(block).place(row, column),
              Double.parseDouble(line[4])));
    }
  }

  Model asInequality() {
    Model.Builder model = Model.builder();
    List<Affine> weights = new ArrayList<>(List.of(Affine.of(-1)));
    List<Affine> cost = new ArrayList<>();
    for (double own : costs) {
      weights.add(Affine.of(model.continuous("x" + weights.size(), -INFINITY, INFINITY)));
      cost.add(weights.get(weights.size() - 1).times(own));
    }
    Affine[][] sides = sides(() -> Affine.of(0));
    for (Entry entry : entries) {
      sides[entry.block][entry.place] =
          sides[entry.block][entry.place].plus(weights.get(entry.matrix).times(entry.value));
    }
    return withCones(model, sides).minimize(Affine.sum(cost)).build();
  }

  /** Its optimum is the negative of the file's. */
  Model inMatrixVariables() {
    Model.Builder model = Model.builder();
    Affine[][] sides = sides(() -> Affine.of(model.continuous("y", -INFINITY, INFINITY)));
    List<List<Affine>> traces =
        Stream.<List<Affine>>generate(ArrayList::new).limit(costs.length + 1L).toList();
    for (Entry entry : entries) {
      boolean once = orders[entry.block] < 0 || shape(entry.block).isDiagonal(entry.place);
      traces
          .get(entry.matrix)
          .add(sides[entry.block][entry.place].times((once ? 1 : 2) * entry.value));
    }
    for (int i = 0; i < costs.length; i++) {
      model.equal("row" + i, Affine.sum(traces.get(i + 1)), costs[i]);
    }
    return withCones(model, sides).minimize(Affine.sum(traces.get(0)).times(-1)).build();
  }

  private Triangle shape(int block) {
    return new Triangle(orders[block], false);
  }

  private Affine[][] sides(Supplier<Affine> side) {
    return IntStream.range(0, orders.length)
        .mapToObj(
            block ->
                Stream.generate(side)
                    .limit(orders[block] < 0 ? -orders[block] : shape(block).size())
                    .toArray(Affine[]::new))
        .toArray(Affine[][]::new);
  }

  private Model.Builder withCones(Model.Builder model, Affine[][] sides) {
    for (int block = 0; block < orders.length; block++) {
      if (orders[block] < 0) {
        Arrays.stream(sides[block]).forEach(side -> model.atLeast("diagonal", side, 0));
      } else {
        model.add(
            new Constraint.SemidefiniteCone("block", orders[block], false, List.of(sides[block])));
      }
    }
    return model;
  }
}
