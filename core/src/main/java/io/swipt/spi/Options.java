package io.swipt.spi;

import io.swipt.InvalidInputException;
import io.swipt.internal.text.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The checked values of a plugin's options, with its defaults filled in. Immutable. */
public final class Options {
  private final Map<String, Object> values;

  private Options(Map<String, Object> values) {
    this.values = values;
  }

  /**
   * Checks values against what a plugin declares.
   *
   * @throws InvalidInputException if one is unknown, wrong, or required and missing
   */
  public static Options of(Plugin plugin, Map<String, ?> given) {
    List<Option<?>> declared = plugin.options();
    List<String> names = declared.stream().map(Option::name).toList();
    for (String name : given.keySet()) {
      if (!names.contains(name)) {
        throw new InvalidInputException(
            plugin.name() + " has no option '" + name + "'", Spelling.hint(name, names));
      }
    }
    Map<String, Object> values = new HashMap<>();
    for (Option<?> option : declared) {
      Object value = given.get(option.name());
      if (value != null) {
        values.put(option.name(), option.accept(value));
      } else if (option.required()) {
        throw new InvalidInputException(
            plugin.name() + " needs the option '" + option.name() + "'", option.description());
      } else {
        option.defaultValue().ifPresent(fallback -> values.put(option.name(), fallback));
      }
    }
    return new Options(values);
  }

  /** Returns the value of an option that is required or has a default. */
  public <T> T get(Option<T> option) {
    return find(option)
        .orElseThrow(() -> new IllegalStateException("option " + option.name() + " has no value"));
  }

  /** Returns an option's value, if it was given or has a default. */
  public <T> Optional<T> find(Option<T> option) {
    Object value = values.get(option.name());
    return value == null ? option.defaultValue() : Optional.of(option.accept(value));
  }
}
