package io.swipt.internal.cli.output;

import io.swipt.ModelResult;
import io.swipt.Status;
import io.swipt.StopReason;
import io.swipt.Values;
import io.swipt.internal.arrays.ResultArrays;
import io.swipt.internal.arrays.Saved;
import io.swipt.internal.language.solve.Solve;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The result of a model. */
final class ShownModel extends ShownResult {
  private static final int MOST_RANKS = 20;

  private final ModelResult result;

  ShownModel(Solve solve, String label, ModelResult result) {
    super(solve, label);
    this.result = result;
  }

  static String sense(boolean maximized) {
    return maximized ? "maximize" : "minimize";
  }

  @Override
  Status status() {
    return result.status();
  }

  @Override
  StopReason stopReason() {
    return result.stopReason();
  }

  @Override
  List<String> notes() {
    return result.notes();
  }

  @Override
  double seconds() {
    return result.seconds();
  }

  @Override
  Optional<String> backend() {
    return result.backend();
  }

  @Override
  List<Double> history() {
    return result.history();
  }

  @Override
  boolean restricted() {
    return result.restricted();
  }

  @Override
  String restriction() {
    return "with the held values";
  }

  @Override
  Map<String, @Nullable Object> figures() {
    Map<String, @Nullable Object> figures = new LinkedHashMap<>();
    figures.put("objective_value", finite(result.objectiveValue()));
    figures.put("bound", finite(result.bound()));
    return figures;
  }

  @Override
  Map<String, @Nullable Object> description() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("objective", sense(result.maximized()));
    fields.put("method", result.method());
    return fields;
  }

  @Override
  Map<String, @Nullable Object> details() {
    Map<String, @Nullable Object> details = new LinkedHashMap<>();
    details.put("variables", result.variables());
    details.put("reports", result.reports());
    details.put("prices", result.prices());
    details.put("ranks", result.ranks());
    details.put("conflict", result.conflict());
    details.put("history", result.history());
    details.put("proved", result.proved());
    return details;
  }

  @Override
  Map<String, @Nullable Object> cells() {
    Map<String, @Nullable Object> cells = new HashMap<>();
    cells.put("conflict", String.join("; ", result.conflict()));
    result
        .reports()
        .forEach(
            (name, value) ->
                cells.put(
                    CsvOutput.reportColumn(name),
                    value.isNumber() ? finite(OptionalDouble.of(value.number())) : null));
    return cells;
  }

  @Override
  void summarise(Table summary) {
    String bound = result.bound().isEmpty() ? "" : Quantities.plain(result.bound().getAsDouble());
    if (result.objectiveValue().isPresent()) {
      summary.add(
          "objective",
          Quantities.plain(result.objectiveValue().getAsDouble()),
          bound.isEmpty() ? "" : "bound " + bound);
    } else if (status() == Status.INFEASIBLE) {
      List<String> conflict = result.conflict();
      summary.add(
          "conflict",
          conflict.isEmpty()
              ? "the variables' ranges and the functions' domains"
              : String.join(", ", conflict));
    } else if (status() == Status.UNBOUNDED) {
      summary.add(
          "cause",
          "nothing keeps the objective from "
              + (result.maximized() ? "rising" : "falling")
              + " without end");
    } else if (!bound.isEmpty()) {
      summary.add("bound", bound);
    }
    result
        .reports()
        .forEach(
            (name, value) -> {
              if (value.isNumber()) {
                summary.add(name, value.toString());
              }
            });
    result
        .prices()
        .forEach(
            (label, price) -> {
              if (price.isNumber()) {
                summary.add("price of " + label, price.toString());
              }
            });
    if (!result.ranks().isEmpty()) {
      summary.add(
          "ranks",
          result.ranks().values().stream()
              .limit(MOST_RANKS)
              .map(String::valueOf)
              .collect(
                  Collectors.joining(", ", "", result.ranks().size() > MOST_RANKS ? ", ..." : "")));
    }
    if (status() == Status.FEASIBLE || status() == Status.UNKNOWN) {
      summary.add("proved", result.proved());
    }
    result.notes().forEach(note -> summary.add("note", note));
  }

  @Override
  Map<String, Saved> arrays() {
    return ResultArrays.of(result);
  }

  @Override
  List<String> tables() {
    List<Map.Entry<String, Values>> named = new ArrayList<>(result.variables().entrySet());
    result.reports().entrySet().stream()
        .filter(report -> !report.getValue().isNumber())
        .forEach(named::add);
    result
        .prices()
        .forEach(
            (label, prices) -> {
              if (!prices.isNumber()) {
                named.add(Map.entry("price of " + label, prices));
              }
            });
    return ValueTables.of(named);
  }
}
