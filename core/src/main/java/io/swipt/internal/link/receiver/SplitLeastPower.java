package io.swipt.internal.link.receiver;

import io.swipt.internal.link.receiver.SplitFrontier.Goal;
import io.swipt.internal.link.receiver.SplitFrontier.Place;
import io.swipt.internal.link.receiver.SplitFrontier.Point;
import io.swipt.internal.link.water.Logs;
import io.swipt.spi.Instance;

/**
 * The least power under power splitting at a fixed added noise v.
 *
 * <p>With S received in all, the rectifier leaves the share ρ = 1 − input/S, so a point causes the
 * noise s·P + input/(S − input), which is convex along the {@link SplitFrontier}. The answer is the
 * first point that causes at most v.
 */
final class SplitLeastPower {
  private static final double FLAT = 1e-13;

  /**
   * The answer at one noise.
   *
   * @param totalPower the least total, or infinity if every point causes too much noise
   * @param excessNoise by how much the best point then overshoots; otherwise 0
   */
  record Answer(double totalPower, double excessNoise) {}

  private final Instance instance;
  private final SplitFrontier frontier;
  private final double nats;
  private final double input;
  private final double leakage;

  SplitLeastPower(Instance instance) {
    this.instance = instance;
    frontier = new SplitFrontier(instance.gains(), instance.peakPower());
    nats = instance.rate() * Logs.LN_2;
    input = instance.rectifierInput();
    leakage = instance.size() * instance.interference();
  }

  double mostNoise() {
    return frontier.mostNoise(nats);
  }

  Answer at(double noise) {
    Place place = place(noise);
    double excess = excess(place.total(), place.direct(), noise);
    return excess <= 0
        ? new Answer(place.total(), 0)
        : new Answer(Double.POSITIVE_INFINITY, excess);
  }

  /** Returns the allocation at a noise where there is one. */
  SharedAllocation allocate(double noise) {
    Point point = frontier.point(place(noise).powers());
    // The two expressions for ρ meet at the optimum. Each keeps its digits at one end of the range.
    double share = 1 / (1 + noise - instance.interference() * point.total());
    if (share > 0.5) {
      share = Math.nextDown(1 - input / (point.direct() + leakage * point.total()));
    }
    return SharedAllocation.split(share, point.powers());
  }

  private Place place(double noise) {
    Point start = frontier.start(nats, noise);
    if (excess(start.total(), start.direct(), noise) <= 0) {
      return new Place(start, start, 1);
    }
    // Far enough is feasible, or where going on only adds noise.
    Goal goal =
        (total, direct, totalStep, directStep) -> {
          double spare = direct + leakage * total - input;
          return spare > 0
              && (excess(total, direct, noise) <= 0
                  || instance.interference() * totalStep
                      >= input / spare * (directStep + leakage * totalStep) / spare);
        };
    return frontier.walk(start, nats, noise, goal, FLAT);
  }

  private double excess(double total, double direct, double noise) {
    double spare = direct + leakage * total - input;
    return spare > 0
        ? instance.interference() * total + input / spare - noise
        : Double.POSITIVE_INFINITY;
  }
}
