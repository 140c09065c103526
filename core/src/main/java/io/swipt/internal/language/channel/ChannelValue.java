package io.swipt.internal.language.channel;

import io.swipt.Channel;
import io.swipt.internal.language.evaluation.Budget;
import io.swipt.internal.language.evaluation.Scope;
import io.swipt.internal.language.evaluation.Value;
import io.swipt.internal.syntax.Span;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The value of a channel function: one channel, or one for each trial of an experiment. */
public interface ChannelValue extends Value.Numeric, TrialInput {
  /** Returns the channel of a single solve. */
  Channel first();

  /** Returns a channel of the right size that is quick to get. */
  default Channel sketch() {
    return first();
  }

  /** Returns whether every eigenvalue is below a variance, which suggests a slip of units. */
  default boolean isWeakerThan(double variance) {
    return first().eigenvalues()[0] < variance;
  }

  /** Returns the channels of an experiment, whose own seed wins if it has one. */
  Draws draws(OptionalLong seed);

  /** Returns what tells an experiment how it follows the trials. */
  default TrialInput input() {
    return this;
  }

  /** Returns the number of eigenchannels. */
  default int size() {
    return first().size();
  }

  @Override
  default boolean followsTrials() {
    return false;
  }

  /** Returns the channel of the trial in which a scope is evaluated. */
  default Channel in(Scope scope, Span span) {
    Trial trial = Trial.of(scope);
    if (trial == null && followsTrials()) {
      throw Scope.needsTrial(span);
    } else if (trial == null) {
      return first();
    }
    trial.use(input());
    return draws(trial.seed()).channel(trial.number());
  }

  @Override
  default Value numbers(Scope scope, Span span) {
    Supplier<Value> rows =
        () -> {
          Channel channel = in(scope, span);
          Budget budget = scope.budget();
          if (budget != null) {
            budget.spend(entries(), 0, span);
          }
          return Matrices.numbers(channel).orElse(this);
        };
    Trial trial = Trial.of(scope);
    return trial == null ? rows.get() : trial.remembered(this, rows);
  }

  /** Returns about how many entries its matrix has. */
  default long entries() {
    return size();
  }

  @Override
  default String describe() {
    return "a channel";
  }

  /** Eigenvalues or a matrix that stand in the text. */
  record Fixed(Channel first) implements ChannelValue {
    @Override
    public Draws draws(OptionalLong seed) {
      return Draws.fixed(first);
    }
  }

  /**
   * The matrices of a file.
   *
   * @param index the one that was picked, from 1, or 0 for all
   */
  record Stored(ChannelFiles.Contents file, int index, Channel first, Span span)
      implements ChannelValue {
    public int count() {
      return index == 0 ? file.matrices().size() : 1;
    }

    @Override
    public boolean followsTrials() {
      return count() > 1;
    }

    @Override
    public Draws draws(OptionalLong seed) {
      return count() == 1 ? Draws.fixed(first) : Draws.stack(file.matrices());
    }

    /** One matrix of a stack may lie in a deep fade, so a few more are asked. */
    @Override
    public boolean isWeakerThan(double variance) {
      return ChannelValue.super.isWeakerThan(variance)
          && IntStream.range(0, Math.min(4, file.matrices().size()))
              .allMatch(other -> file.matrices().get(other).eigenvalues()[0] < variance);
    }
  }
}
