package io.swipt.internal.cli.output;

import io.swipt.Status;
import io.swipt.StopReason;
import io.swipt.internal.arrays.Saved;
import io.swipt.internal.language.solve.Solve;
import io.swipt.internal.text.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What one strategy found, for a problem or a model, as the outputs show it. */
public abstract class ShownResult {
  private final Solve solve;
  private final String label;

  ShownResult(Solve solve, String label) {
    this.solve = solve;
    this.label = label;
  }

  final String label() {
    return label;
  }

  abstract Status status();

  abstract StopReason stopReason();

  abstract List<String> notes();

  abstract double seconds();

  abstract Optional<String> backend();

  abstract boolean restricted();

  /** Returns how the status of a restricted result is qualified. */
  abstract String restriction();

  /** Returns the figures that follow the status. */
  abstract Map<String, @Nullable Object> figures();

  /** Returns what was optimised, and what else describes the solve. */
  abstract Map<String, @Nullable Object> description();

  /** Returns the lists and objects that only JSON has. */
  abstract Map<String, @Nullable Object> details();

  /** Returns the single values that stand for those in CSV. */
  abstract Map<String, @Nullable Object> cells();

  /** Adds the rows for people that follow the status. */
  abstract void summarise(Table summary);

  /** Returns the objective after each round of an iterative method. */
  List<Double> history() {
    return List.of();
  }

  /** Returns the vectors and matrices that a client gets for a link, which has no variables. */
  public Map<String, Saved> linkArrays() {
    return Map.of();
  }

  /** Returns what {@code --save} stores. */
  abstract Map<String, Saved> arrays();

  /** Returns the solution, in tables for people. */
  abstract List<String> tables();

  /** Returns the single values that JSON and CSV share: texts, numbers, booleans and nulls. */
  final Map<String, @Nullable Object> fields() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("problem", solve.name());
    fields.put("strategy", label);
    fields.put("status", Spelling.word(status()));
    fields.putAll(figures());
    fields.put("seconds", seconds());
    fields.put("stop_reason", Spelling.word(stopReason()));
    fields.put("backend", backend().orElse(null));
    fields.put("restricted", restricted());
    fields.put("arguments", solve.arguments());
    fields.put("line", solve.span().line());
    fields.putAll(description());
    return fields;
  }

  static @Nullable Double finite(OptionalDouble number) {
    return number.isPresent() && Double.isFinite(number.getAsDouble())
        ? number.getAsDouble()
        : null;
  }
}
