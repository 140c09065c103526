package io.swipt.internal.language.channel;

import io.swipt.internal.language.binding.Report;
import io.swipt.internal.language.evaluation.Occasion;
import io.swipt.internal.language.evaluation.Scope;
import io.swipt.internal.language.evaluation.Value;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One use of a model or a problem: which draws it gets, and which it has asked for. Not
 * thread-safe.
 */
public final class Trial implements Occasion {
  private final long number;
  private final OptionalLong seed;
  private final Report report;
  private final IdentityHashMap<Object, Value> remembered = new IdentityHashMap<>();
  private final Set<TrialInput> used = new LinkedHashSet<>();

  /**
   * Starts a trial, counted from 1.
   *
   * @param seed the experiment's own seed, which replaces those of the draws
   */
  public Trial(long number, OptionalLong seed, Report report) {
    this.number = number;
    this.seed = seed;
    this.report = report;
  }

  /** Returns the trial in which a scope is evaluated, if it is in one. */
  static @Nullable Trial of(Scope scope) {
    return (Trial) scope.occasion();
  }

  long number() {
    return number;
  }

  OptionalLong seed() {
    return seed;
  }

  public Report report() {
    return report;
  }

  void use(TrialInput input) {
    used.add(input);
  }

  /** Returns the draws and the channels whose numbers have been asked for. */
  public List<TrialInput> inputs() {
    return List.copyOf(used);
  }

  @Override
  public Value remembered(Object key, Supplier<Value> work) {
    Value known = remembered.get(key);
    if (known == null) {
      known = work.get();
      remembered.put(key, known);
    }
    return known;
  }

  /** Returns whether anything that was asked for so far would differ in another trial. */
  public boolean hasDrawn() {
    return used.stream().anyMatch(TrialInput::followsTrials);
  }
}
