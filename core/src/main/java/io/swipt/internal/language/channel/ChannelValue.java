package io.swipt.internal.language.channel;

import io.swipt.Channel;
import io.swipt.internal.channel.Fading;
import io.swipt.internal.language.evaluation.Budget;
import io.swipt.internal.language.evaluation.Scope;
import io.swipt.internal.language.evaluation.Value;
import io.swipt.internal.syntax.Span;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The value of a channel function: one channel, or one for each trial of an experiment. */
public sealed interface ChannelValue extends Value.Numeric {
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

  /** Returns whether an experiment gives each trial another channel. */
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
    trial.use(this);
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
          return channel.matrix().map(Matrices::rows).orElse(this);
        };
    Trial trial = Trial.of(scope);
    return trial == null ? rows.get() : trial.remembered(this, rows);
  }

  /** Returns about how many entries its matrix has. */
  default long entries() {
    return first().size();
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

  /** Seeded draws, of which a stated trial picks one for good. */
  final class Drawn implements ChannelValue {
    /** Past this size, checking a file would wait noticeably for the eigenvalues. */
    private static final int QUICK_ENTRIES = 64 * 64;

    private final int rx;
    private final int tx;
    private final double kFactor;
    private final long seed;
    private final OptionalLong trial;

    /** What gives it a stream of its own inside a model, and is empty elsewhere. */
    private final String stream;

    private @Nullable Channel drawn;

    Drawn(int rx, int tx, double kFactor, long seed, OptionalLong trial, String stream) {
      this.stream = stream;
      this.rx = rx;
      this.tx = tx;
      this.kFactor = kFactor;
      this.seed = seed;
      this.trial = trial;
    }

    /** A draw is scaled to suit its error. */
    @Override
    public boolean isWeakerThan(double variance) {
      return false;
    }

    public long seed() {
      return seed;
    }

    public Drawn reseeded(OptionalLong experimentSeed) {
      return followsTrials()
          ? new Drawn(rx, tx, kFactor, experimentSeed.orElse(seed), trial, stream)
          : this;
    }

    /** Returns all that decides its draws. Stored rows are found by it, so it must not change. */
    public String law() {
      return "rician %s %s %s %s %s %s"
          .formatted(rx, tx, Double.toHexString(kFactor), seed, trial.orElse(0), stream);
    }

    public String stream() {
      return stream;
    }

    @Override
    public long entries() {
      return (long) rx * tx;
    }

    private long ownSeed(long given) {
      return stream.isEmpty() ? given : Fading.streamSeed(given, stream);
    }

    @Override
    public boolean followsTrials() {
      return trial.isEmpty();
    }

    @Override
    public synchronized Channel first() {
      if (drawn == null) {
        drawn = Channel.rician(rx, tx, kFactor, ownSeed(seed), trial.orElse(1));
      }
      return drawn;
    }

    @Override
    public Channel sketch() {
      if (rx * tx <= QUICK_ENTRIES) {
        return first();
      }
      double[] standIn = new double[Math.min(rx, tx)];
      Arrays.setAll(standIn, index -> index + 1.0);
      return Channel.ofEigenvalues(standIn);
    }

    @Override
    public Draws draws(OptionalLong experimentSeed) {
      return followsTrials()
          ? Draws.fading(rx, tx, kFactor, ownSeed(experimentSeed.orElse(seed)))
          : anyTrial -> first();
    }
  }
}
