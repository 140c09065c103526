package io.swipt.internal.language.experiment;

import io.swipt.internal.language.binding.Report;
import io.swipt.internal.language.binding.Setting;
import io.swipt.internal.language.channel.ChannelFiles;
import io.swipt.internal.language.channel.ChannelValue;
import io.swipt.internal.language.channel.DrawnChannel;
import io.swipt.internal.language.channel.Draws;
import io.swipt.internal.language.channel.Seeding;
import io.swipt.internal.language.channel.TrialInput;
import io.swipt.internal.language.evaluation.Located;
import io.swipt.internal.study.Outline;
import io.swipt.internal.syntax.DiagnosticException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Settles an experiment's trials and seed from its settings and the channels of its points. */
final class Trials {
  private final Set<ChannelFiles.Contents> files = new HashSet<>();
  private @Nullable Located statedCount;
  private @Nullable Located statedSeed;
  private long count = 1;
  private boolean drawsAnew;
  private boolean walksFile;
  private OptionalLong seed = OptionalLong.empty();

  /** The seed of the first draw that was met. */
  private OptionalLong firstSeed = OptionalLong.empty();

  /** For each stream of draws, the seed that the experiment's own replaces. */
  private final Map<String, Long> replacedSeeds = new HashMap<>();

  void set(Setting setting, Located given) {
    if (setting == Setting.TRIALS) {
      count = given.asWhole(1, Outline.MAX_TRIALS);
      statedCount = given;
    } else {
      seed = OptionalLong.of(given.asWhole(Long.MIN_VALUE, Long.MAX_VALUE));
      statedSeed = given;
    }
  }

  /**
   * Takes a draw or a channel of one point into account, and adds its file to the experiment's
   * inputs.
   *
   * @param isLink whether it is a problem's channel, so that a file of one matrix is the one trial
   */
  void add(TrialInput input, boolean isLink, Map<String, String> inputs) {
    if (input instanceof Seeding drawn) {
      drawsAnew |= drawn.followsTrials();
      firstSeed = OptionalLong.of(firstSeed.orElse(drawn.seed()));
      if (statedSeed != null
          && drawn.followsTrials()
          && drawn.seed()
              != replacedSeeds.computeIfAbsent(drawn.stream(), stream -> drawn.seed())) {
        throw new DiagnosticException(
            statedSeed.span(),
            "this seed would replace the channels' own, which differ",
            "remove this line");
      }
    } else if (input instanceof ChannelValue.Stored stored) {
      if (files.add(stored.file())) {
        inputs.merge(
            "file " + stored.file().name(), stored.file().digest(stored.span()), String::concat);
      }
      if (stored.index() == 0 && (stored.followsTrials() || isLink)) {
        fitTo(stored);
        walksFile = true;
      }
    }
  }

  /** Call once every point is added. */
  void warnOfIdleSettings(Report report) {
    if (statedCount != null && count > 1 && !drawsAnew && !walksFile) {
      report.warn(
          statedCount.span(),
          "trials has no effect but to repeat one solve, because the channel is fixed",
          "use a draw such as rayleigh without 'trial', or a file without 'index'; or remove this line");
    }
    if (statedSeed != null && !drawsAnew) {
      report.warn(
          statedSeed.span(),
          "seed has no effect, because the trials draw no channel",
          "remove this line");
    }
  }

  long count() {
    return count;
  }

  long seed() {
    return seed.orElse(firstSeed.orElse(1));
  }

  OptionalLong statedSeed() {
    return seed;
  }

  Draws draws(ChannelValue channel) {
    return channel.draws(seed);
  }

  /** Returns a channel value whose single solve is the experiment's first trial. */
  ChannelValue firstOf(ChannelValue channel) {
    return channel instanceof DrawnChannel drawn ? drawn.reseeded(seed) : channel;
  }

  private void fitTo(ChannelValue.Stored stack) {
    String holds = stack.file().name() + " holds " + stack.count();
    if (statedCount != null && count > stack.count()) {
      throw statedCount.mustBe("at most the number of matrices", holds);
    }
    if (statedCount == null && walksFile && count != stack.count()) {
      throw new DiagnosticException(
          stack.span(),
          holds + " matrices, but another file of the sweep holds " + count,
          "set trials to at most the smaller number");
    }
    count = statedCount == null ? stack.count() : count;
  }
}
