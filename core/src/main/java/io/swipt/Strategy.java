package io.swipt;

import io.swipt.spi.Method;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which methods to run, on which back ends, with which options. Immutable. */
public sealed interface Strategy {
  /**
   * Returns the default strategy for problems. {@link ModelBlock#solve()} picks one for a model.
   */
  static Step standard() {
    return method("exact");
  }

  /** Returns the registered method of this name. */
  static Step method(String name) {
    return new Step(name, null, Map.of(), null, Map.of(), Map.of(), Map.of());
  }

  /** Returns a method that need not be registered. */
  static Step method(Method method) {
    return new Step(method.name(), method, Map.of(), null, Map.of(), Map.of(), Map.of());
  }

  /** Runs this, warm-starts the other from its answer, and keeps the better. */
  default Strategy then(Strategy next) {
    return new Then(this, next);
  }

  /** Runs the other only when this ends unknown or is unavailable. */
  default Strategy orElse(Strategy fallback) {
    return new Else(this, fallback);
  }

  /** Returns its steps, in the order in which they are written. */
  default List<Step> steps() {
    if (this instanceof Then then) {
      return Stream.concat(then.first().steps().stream(), then.second().steps().stream()).toList();
    }
    return this instanceof Else pair
        ? Stream.concat(pair.first().steps().stream(), pair.second().steps().stream()).toList()
        : List.of((Step) this);
  }

  /** The strategy {@code first then second}. */
  record Then(Strategy first, Strategy second) implements Strategy {}

  /** The strategy {@code first else second}. */
  record Else(Strategy first, Strategy second) implements Strategy {}

  /** One method. Option values are those that {@link io.swipt.spi.Option#accept} takes. */
  final class Step implements Strategy {
    private final String name;
    private final @Nullable Method unregistered;
    private final Map<String, Object> options;
    private final @Nullable String backend;
    private final Map<String, Object> backendOptions;
    private final Map<String, Object> fixed;
    private final Map<String, Object> start;

    private Step(
        String name,
        @Nullable Method unregistered,
        Map<String, Object> options,
        @Nullable String backend,
        Map<String, Object> backendOptions,
        Map<String, Object> fixed,
        Map<String, Object> start) {
      this.start = Collections.unmodifiableMap(new LinkedHashMap<>(start));
      this.fixed = Collections.unmodifiableMap(new LinkedHashMap<>(fixed));
      this.name = name;
      this.unregistered = unregistered;
      this.options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
      this.backend = backend;
      this.backendOptions = Collections.unmodifiableMap(new LinkedHashMap<>(backendOptions));
    }

    /** Sets one of the method's options. */
    public Step with(String option, Object value) {
      Map<String, Object> changed = new LinkedHashMap<>(options);
      changed.put(option, value);
      return new Step(name, unregistered, changed, backend, backendOptions, fixed, start);
    }

    /** Chooses the back end. */
    public Step on(String backend) {
      return on(backend, Map.of());
    }

    /** Chooses the back end and its options. */
    public Step on(String backend, Map<String, Object> backendOptions) {
      return new Step(name, unregistered, options, backend, backendOptions, fixed, start);
    }

    /**
     * Holds a variable of a model still. The result is then restricted.
     *
     * @param value a number, which fills an array; or arrays or lists of numbers, nested as the
     *     variable's indices are
     */
    public Step fixing(String variable, Object value) {
      Map<String, Object> changed = new LinkedHashMap<>(fixed);
      changed.put(variable, value);
      return new Step(name, unregistered, options, backend, backendOptions, changed, start);
    }

    /**
     * Gives a variable of a model a value to start from, in any form that {@link #fixing} takes.
     */
    public Step starting(String variable, Object value) {
      Map<String, Object> changed = new LinkedHashMap<>(start);
      changed.put(variable, value);
      return new Step(name, unregistered, options, backend, backendOptions, fixed, changed);
    }

    /** Returns the variables that have a value to start from, with those values. */
    public Map<String, Object> start() {
      return start;
    }

    /** Returns the variables that are held, with their values. */
    public Map<String, Object> fixed() {
      return fixed;
    }

    /** Returns the method's name. */
    public String name() {
      return name;
    }

    /** Returns the method itself, if it was given rather than named. */
    public Optional<Method> unregistered() {
      return Optional.ofNullable(unregistered);
    }

    /** Returns the method's options that were set. */
    public Map<String, Object> options() {
      return options;
    }

    /** Returns the back end, if one was chosen. */
    public Optional<String> backend() {
      return Optional.ofNullable(backend);
    }

    /** Returns the back end's options that were set. */
    public Map<String, Object> backendOptions() {
      return backendOptions;
    }

    @Override
    public String toString() {
      return backend == null ? name : name + " on " + backend;
    }
  }
}
