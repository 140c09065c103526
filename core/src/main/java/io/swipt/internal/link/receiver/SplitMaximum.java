package io.swipt.internal.link.receiver;

import io.swipt.internal.link.receiver.SplitFrontier.Goal;
import io.swipt.internal.link.receiver.SplitFrontier.Place;
import io.swipt.internal.link.receiver.SplitFrontier.Point;
import io.swipt.internal.link.water.Logs;
import io.swipt.spi.Deadline;
import io.swipt.spi.Instance;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds the most rate or harvest under power splitting. It proves nothing: one solve for the least
 * power does that afterwards.
 *
 * <p>At a rate and an added noise v, the rectifier gets S·u/(1 + u), where u = v − s·P = 1/ρ − 1.
 * That is log-concave along the {@link SplitFrontier} and in v, so two nested searches give the
 * most harvest. The powers that give it are the best for their own harvest, so turning ρ until they
 * just meet the demanded one is a Newton step towards the most rate.
 */
public final class SplitMaximum {
  private static final double FIRST_GAP = 1e-3;
  private static final int MOST_ROUNDS = 30;

  /** A smaller share is mostly the rounding of 1 − input/S. */
  private static final double LEAST_SHARE = 1e-8;

  /** How often the search for a first usable noise may step towards the lowest. */
  private static final int MOST_RETREATS = 20;

  private final Instance instance;
  private final double[] gain;
  private final double peak;
  private final double leakage;
  private final SplitFrontier frontier;
  private final Deadline deadline;

  /** The powers of the most harvest that was last found, with their share. */
  private @Nullable Place best;

  private double bestShare;
  private double bestInput;

  private SplitMaximum(Instance instance, Deadline deadline) {
    this.instance = instance;
    this.deadline = deadline;
    gain = instance.gains();
    peak = Math.min(instance.peakPower(), instance.powerBudget());
    leakage = instance.size() * instance.interference();
    frontier = new SplitFrontier(gain, peak);
  }

  /** Returns an allocation within about a gap of the most harvest, or null if it finds none. */
  public static @Nullable SharedAllocation ofHarvest(
      Instance instance, double gap, Deadline deadline) {
    SplitMaximum search = new SplitMaximum(instance, deadline);
    if (instance.rate() == 0) {
      return search.allocation(0, search.strongestFirst());
    }
    double[] powers = search.mostHarvest(instance.rate() * Logs.LN_2, 0, gap);
    return powers == null ? null : search.allocation(search.bestShare, powers);
  }

  /** Does the same for the most rate. */
  public static @Nullable SharedAllocation ofRate(
      Instance instance, double gap, Deadline deadline) {
    SplitMaximum search = new SplitMaximum(instance, deadline);
    Point point = search.roomyStart();
    double nats = search.nats(point);
    double tolerance = FIRST_GAP;
    for (int round = 0; round < MOST_ROUNDS && nats > 0; round++) {
      double[] powers = search.mostHarvest(nats, search.noise(point), tolerance);
      Point next = powers == null ? point : search.frontier.point(powers);
      double gained = search.nats(next) / nats - 1;
      if (gained > 0) {
        point = next;
        nats = search.nats(next);
      }
      if (tolerance <= gap && !(gained * gained > gap)) {
        break;
      }
      tolerance = Math.max(gap, Math.min(tolerance, Math.pow(Math.max(0, gained), 4)));
    }
    return nats > 0 && search.share(point) > LEAST_SHARE
        ? search.allocation(search.share(point), point.powers())
        : null;
  }

  /** Returns the powers that leave the rectifier most at a rate, given a noise that may serve. */
  private double @Nullable [] mostHarvest(double nats, double guess, double gap) {
    best = null;
    bestInput = 0;
    double highest = frontier.mostNoise(nats);
    double lowest = instance.interference() * frontier.start(nats, 0).total();
    DoubleUnaryOperator inverse = noise -> 1 / input(nats, noise, gap / 10);
    double inside = guess > lowest && guess < highest ? guess : (lowest + highest) / 2;
    for (int retreats = 0; Double.isInfinite(inverse.applyAsDouble(inside)); retreats++) {
      if (retreats == MOST_RETREATS || !(lowest < highest)) {
        return null;
      }
      inside = lowest + (inside - lowest) / 2;
    }
    new ConvexSearch(inverse, deadline, lowest, inside, highest)
        .closeGap(gap, Double.POSITIVE_INFINITY);
    return best == null ? null : best.powers();
  }

  /** Returns the most that the rectifier can get at a rate and a noise, and keeps the best. */
  private double input(double nats, double noise, double flat) {
    double interference = instance.interference();
    double budget = instance.powerBudget();
    Point start = frontier.start(nats, noise);
    if (start.total() > budget || noise <= interference * start.total()) {
      return 0;
    }
    Goal goal =
        (total, direct, totalStep, directStep) -> {
          double odds = noise - interference * total;
          return total >= budget
              || odds <= 0
              || (directStep + leakage * totalStep) * odds * (1 + odds)
                  <= interference * totalStep * (direct + leakage * total);
        };
    Place place = frontier.walk(start, nats, noise, goal, flat);
    if (place.total() > budget) {
      Point left = place.left();
      place =
          new Place(
              left,
              place.right(),
              (budget - left.total()) / (place.right().total() - left.total()));
    }
    double odds = Math.max(0, noise - interference * place.total());
    double input = (place.direct() + leakage * place.total()) * odds / (1 + odds);
    if (input > bestInput) {
      best = place;
      bestInput = input;
      bestShare = 1 / (1 + odds);
    }
    return input;
  }

  /** Returns powers between the most harvest and equal ones, with harvest to spare if any has. */
  private Point roomyStart() {
    Point most = frontier.point(strongestFirst());
    double[] equal = new double[gain.length];
    Arrays.fill(equal, most.total() / gain.length);
    Point even = frontier.point(equal);
    double spare = received(most) - instance.rectifierInput();
    double along =
        spare > 0 ? Math.min(0.5, spare / 2 / Math.abs(received(most) - received(even))) : 0;
    return frontier.point(new Place(most, even, along).powers());
  }

  private double[] strongestFirst() {
    double[] powers = new double[gain.length];
    Arrays.setAll(powers, i -> Math.max(0, Math.min(peak, instance.powerBudget() - i * peak)));
    return powers;
  }

  private double received(Point point) {
    return point.direct() + leakage * point.total();
  }

  /** Returns the largest share that leaves the rectifier its demand. */
  private double share(Point point) {
    double input = instance.rectifierInput();
    return input == 0 ? 1 : Math.nextDown(1 - input / received(point));
  }

  private double noise(Point point) {
    return 1 / share(point) - 1 + instance.interference() * point.total();
  }

  private double nats(Point point) {
    if (!(share(point) > 0)) {
      return 0;
    }
    double noise = 1 + noise(point);
    double nats = 0;
    for (int i = 0; i < gain.length; i++) {
      nats += Logs.log1p(point.powers()[i] * gain[i] / noise);
    }
    return nats;
  }

  /** Takes off what rounding has put above the budget. */
  private SharedAllocation allocation(double share, double[] powers) {
    SharedAllocation allocation = SharedAllocation.split(share, powers);
    double excess = allocation.information().totalPower() / instance.powerBudget();
    if (excess <= 1) {
      return allocation;
    }
    double scale = (1 - powers.length * Math.ulp(1.0)) / excess;
    return SharedAllocation.split(
        share, Arrays.stream(powers).map(power -> scale * power).toArray());
  }
}
