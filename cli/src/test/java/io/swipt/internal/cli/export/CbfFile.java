package io.swipt.internal.cli.export;

import static org.assertj.core.api.Assertions.assertThat;

import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/**
 * A file in the Conic Benchmark Format, read from the format's own definitions.
 *
 * @param model minimises the file's objective times the sign
 */
record CbfFile(Model model, int sign) {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  static CbfFile read(Path file) throws IOException {
    try (InputStream bytes = Files.newInputStream(file)) {
      byte[] all =
          (file.toString().endsWith(".gz") ? new GZIPInputStream(bytes) : bytes).readAllBytes();
      return new Reader(new String(all, StandardCharsets.US_ASCII)).read();
    }
  }

  private static final class Reader {
    private final Iterator<String> words;
    private final List<Double> weights = new ArrayList<>();
    private final Set<Integer> whole = new HashSet<>();
    private final Map<Integer, Map<Integer, Double>> entries = new HashMap<>();
    private final Map<Integer, Double> constants = new HashMap<>();
    private List<Map.Entry<String, Integer>> variableCones = List.of();
    private List<Map.Entry<String, Integer>> rowCones = List.of();
    private final List<Integer> orders = new ArrayList<>();
    private int sign = 1;

    Reader(String text) {
      words =
          text.lines()
              .filter(line -> !line.startsWith("#") && !line.isBlank())
              .flatMap(line -> Arrays.stream(line.strip().split("\\s+")))
              .iterator();
    }

    /** The objective is kept as the row −1. */
    CbfFile read() {
      while (words.hasNext()) {
        String keyword = words.next();
        switch (keyword) {
          case "VER" -> count();
          case "OBJSENSE" -> sign = words.next().equals("MAX") ? -1 : 1;
          case "POWCONES" -> readWeights();
          case "VAR" -> variableCones = cones();
          case "CON" -> rowCones = cones();
          case "PSDCON" -> repeat(() -> orders.add(count()));
          case "HCOORD" ->
              repeat(
                  () -> {
                    int matrix = count();
                    int variable = count();
                    row(entry(matrix)).put(variable, number());
                  });
          case "DCOORD" -> repeat(() -> constants.put(entry(count()), number()));
          case "INT" -> repeat(() -> whole.add(count()));
          case "OBJACOORD" -> repeat(() -> row(-1).put(count(), number()));
          case "OBJBCOORD" -> constants.put(-1, number());
          case "ACOORD" -> repeat(() -> row(count()).put(count(), number()));
          case "BCOORD" -> repeat(() -> constants.put(count(), number()));
          default -> throw new UnsupportedOperationException(keyword);
        }
      }
      Model.Builder model = Model.builder();
      List<Affine> variables = new ArrayList<>();
      for (Map.Entry<String, Integer> cone : variableCones) {
        for (int i = 0; i < cone.getValue(); i++) {
          String name = "x" + variables.size();
          variables.add(
              Affine.of(
                  whole.contains(variables.size())
                      ? model.integer(name, -INFINITY, INFINITY)
                      : model.continuous(name, -INFINITY, INFINITY)));
        }
      }
      constrain(variableCones, variables::get, model);
      constrain(rowCones, row -> affine(row, variables), model);
      for (int matrix = 0; matrix < orders.size(); matrix++) {
        int first = firstEntry(matrix);
        model.add(
            new Constraint.SemidefiniteCone(
                "PSD",
                orders.get(matrix),
                false,
                IntStream.range(0, firstEntry(matrix + 1) - first)
                    .mapToObj(place -> affine(-2 - first - place, variables))
                    .toList()));
      }
      return new CbfFile(model.minimize(affine(-1, variables).times(sign)).build(), sign);
    }

    /** Reads a place in a matrix. Those are kept as the rows from −2 down. */
    private int entry(int matrix) {
      int row = count();
      int column = count();
      assertThat(column).isLessThanOrEqualTo(row);
      return -2 - firstEntry(matrix) - row * (row + 1) / 2 - column;
    }

    private int firstEntry(int matrix) {
      return orders.stream().limit(matrix).mapToInt(order -> order * (order + 1) / 2).sum();
    }

    private void readWeights() {
      int cones = count();
      count();
      for (int i = 0; i < cones; i++) {
        if (count() != 2) {
          throw new UnsupportedOperationException("a power cone of more than two factors");
        }
        double first = number();
        weights.add(first / (first + number()));
      }
    }

    private List<Map.Entry<String, Integer>> cones() {
      int size = count();
      List<Map.Entry<String, Integer>> cones = new ArrayList<>();
      repeat(() -> cones.add(Map.entry(words.next(), count())));
      assertThat(cones.stream().mapToInt(Map.Entry::getValue).sum()).isEqualTo(size);
      return cones;
    }

    private void constrain(
        List<Map.Entry<String, Integer>> cones, IntFunction<Affine> side, Model.Builder model) {
      int next = 0;
      for (Map.Entry<String, Integer> cone : cones) {
        List<Affine> sides = IntStream.range(next, next + cone.getValue()).mapToObj(side).toList();
        next += sides.size();
        String name = cone.getKey();
        switch (name.replaceFirst("@\\d+:", "")) {
          case "F" -> {}
          case "L+" -> sides.forEach(row -> model.atLeast(name, row, 0));
          case "L-" -> sides.forEach(row -> model.atMost(name, row, 0));
          case "L=" -> sides.forEach(row -> model.equal(name, row, 0));
          case "Q" ->
              model.add(
                  new Constraint.SecondOrderCone(
                      name, sides.get(0), sides.subList(1, sides.size())));
          case "QR" -> model.add(rotated(name, sides));
          case "EXP" ->
              model.add(
                  new Constraint.ExponentialCone(name, sides.get(2), sides.get(1), sides.get(0)));
          case "POW" ->
              model.add(
                  new Constraint.PowerCone(
                      name,
                      sides.get(0),
                      sides.get(1),
                      weights.get(Integer.parseInt(name.replaceAll("\\D", ""))),
                      sides.get(2)));
          default -> throw new UnsupportedOperationException(name);
        }
      }
    }

    /** 2·p·q ≥ ‖x‖² is p + q ≥ ‖(p − q, √2·x)‖. */
    private static Constraint rotated(String name, List<Affine> sides) {
      return sides.size() == 3
          ? new Constraint.RotatedCone(name, sides.get(0), sides.get(1).times(2), sides.get(2))
          : new Constraint.SecondOrderCone(
              name,
              sides.get(0).plus(sides.get(1)),
              Stream.concat(
                      Stream.of(sides.get(0).minus(sides.get(1))),
                      sides.stream().skip(2).map(entry -> entry.times(Math.sqrt(2))))
                  .toList());
    }

    private Affine affine(int row, List<Affine> variables) {
      return Affine.sum(
              row(row).entrySet().stream()
                  .map(entry -> variables.get(entry.getKey()).times(entry.getValue()))
                  .toList())
          .plus(constants.getOrDefault(row, 0.0));
    }

    private Map<Integer, Double> row(int index) {
      return entries.computeIfAbsent(index, row -> new HashMap<>());
    }

    private void repeat(Runnable entry) {
      for (int left = count(); left > 0; left--) {
        entry.run();
      }
    }

    private int count() {
      return Integer.parseInt(words.next());
    }

    private double number() {
      return Double.parseDouble(words.next());
    }
  }
}
