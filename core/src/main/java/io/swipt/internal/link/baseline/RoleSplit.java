package io.swipt.internal.link.baseline;

import io.swipt.internal.link.water.LinkNumbers;
import io.swipt.internal.link.water.Logs;
import io.swipt.spi.Deadline;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds roles that meet both demands when every eigenchannel has one power p. As a stream a channel
 * gives ln(1 + p·g / (1 + s·N·p)), and to the rectifier p·(g + s·N), so this is a knapsack problem,
 * searched depth first under Dantzig's bound. Not thread-safe.
 */
final class RoleSplit {
  /** How many channels the bounds of one search may look at. */
  private static final long EFFORT = 20_000_000;

  private final LinkNumbers link;
  private final Deadline deadline;
  private final double[] nats;
  private final double[] input;

  /** For each place in the order, the input of the channels from there on. */
  private final double[] inputFrom;

  /** The channels, by falling rate for the input that they forgo. */
  private int[] order = new int[0];

  private boolean[] information = new boolean[0];
  private long effort;

  RoleSplit(LinkNumbers link, Deadline deadline) {
    this.link = link;
    this.deadline = deadline;
    nats = new double[link.size];
    input = new double[link.size];
    inputFrom = new double[link.size + 1];
  }

  /** Returns the roles, unless there are none or the search {@link #gaveUp}. */
  Optional<boolean[]> at(double power) {
    Arrays.setAll(nats, channel -> nats(channel, power));
    Arrays.setAll(input, channel -> power * inputGain(channel));
    order =
        IntStream.range(0, link.size)
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    channel -> nats[channel] == 0 ? 0 : -nats[channel] / inputGain(channel)))
            .mapToInt(channel -> channel)
            .toArray();
    for (int place = link.size - 1; place >= 0; place--) {
      inputFrom[place] = inputFrom[place + 1] + input[order[place]];
    }
    information = new boolean[link.size];
    effort = deadline.reached().isPresent() ? EFFORT : 0;
    double met = 1 - LinkNumbers.SLACK;
    return search(0, met * link.nats, met * link.input)
        ? Optional.of(information)
        : Optional.empty();
  }

  boolean gaveUp() {
    return effort >= EFFORT;
  }

  private double nats(int channel, double power) {
    return Logs.log1p(link.gain[channel] / (1 / power + link.interference * link.size));
  }

  private double inputGain(int channel) {
    return link.gain[channel] + link.interference * link.size;
  }

  private boolean search(int first, double natsNeeded, double inputNeeded) {
    int end = first;
    double lacking = natsNeeded;
    while (lacking > 0 && end < link.size) {
      lacking -= nats[order[end++]];
    }
    effort += 1 + end - first;
    if (lacking > 0) {
      return false;
    } else if (inputFrom[end] >= inputNeeded) {
      for (int place = first; place < end; place++) {
        information[order[place]] = true;
      }
      return true;
    }
    double spare = end == first ? 0 : input[order[end - 1]] * (-lacking / nats[order[end - 1]]);
    if (inputFrom[end] + spare < inputNeeded || gaveUp()) {
      return false;
    }
    int channel = order[first];
    // Of equal channels, the streams may as well come first.
    boolean repeats =
        first > 0
            && !information[order[first - 1]]
            && link.gain[order[first - 1]] == link.gain[channel];
    information[channel] = !repeats;
    if (!repeats && search(first + 1, natsNeeded - nats[channel], inputNeeded)) {
      return true;
    }
    information[channel] = false;
    return search(first + 1, natsNeeded, inputNeeded - input[channel]);
  }

  /** Returns the least power at which some roles meet the demands, given one at which they do. */
  double leastPower(boolean[] roles, double enough) {
    double harvesting =
        IntStream.range(0, link.size)
            .filter(channel -> !roles[channel])
            .mapToDouble(this::inputGain)
            .sum();
    double least = link.input == 0 ? 0 : Math.min(enough, link.input / harvesting);
    // Doubles that are not negative sort as their bits do, so this takes at most 63 steps.
    long tooLow = Double.doubleToLongBits(least) - 1;
    long high = Double.doubleToLongBits(enough);
    for (long middle = tooLow + 1; high - tooLow > 1; middle = (tooLow + high) >>> 1) {
      double rate = 0;
      for (int channel = 0; channel < link.size; channel++) {
        rate += roles[channel] ? nats(channel, Double.longBitsToDouble(middle)) : 0;
      }
      if (rate >= link.nats) {
        high = middle;
      } else {
        tooLow = middle;
      }
    }
    return Double.longBitsToDouble(high);
  }
}
