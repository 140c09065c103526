package io.swipt.internal.link.algorithm;

import io.swipt.StopReason;
import io.swipt.internal.link.algorithm.NodeLimits.Split;
import io.swipt.internal.link.water.LinkNumbers;
import io.swipt.internal.progress.Gauge;
import io.swipt.spi.Deadline;
import io.swipt.spi.Outcome;
import java.util.ArrayDeque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A depth-first search that proves that no assignment beats the incumbent by more than the gap.
 * docs/methods.md gives the argument.
 */
final class BranchAndBound {
  /** Proofs have a rounding margin, so a smaller gap could only be closed by enumeration. */
  private static final double LEAST_GAP = 5e-10;

  private static final int MOST_ROUNDS = 40;
  private static final double STALLED = 1e-3;
  private static final int BOUND_HALVINGS = 30;
  private static final int NODES_BETWEEN_SHOWINGS = 64;

  /** A limit to put on one count, with what the parent knew. */
  private record Node(
      int depth, int place, int least, int most, double highest, double level, double price) {}

  /** The limits that one count had before a node changed them. */
  private record Undo(int place, int least, int most) {}

  private final LinkNumbers link;
  private final Incumbent best;
  private final double lowest;
  private final double budget;
  private final double gap;
  private final NodeLimits limits;
  private final NodeBound bound;
  private final boolean[] charging;
  private final ArrayDeque<Node> open = new ArrayDeque<>();
  private final ArrayDeque<Undo> trail = new ArrayDeque<>();

  /**
   * Prepares a search of a link with a finite peak.
   *
   * @param lowest a lower bound on the total power
   * @param budget the total above which solutions are of no use
   */
  BranchAndBound(LinkNumbers link, Incumbent best, double lowest, double budget, double gap) {
    this.link = link;
    this.best = best;
    this.lowest = lowest;
    this.budget = budget;
    this.gap = Math.max(gap, LEAST_GAP);
    limits = new NodeLimits(link.gain);
    charging = new boolean[link.size];
    bound = new NodeBound(link, limits, lowest);
  }

  Outcome search(Deadline deadline, Gauge gauge) {
    explore(link.size * link.peak);
    for (long nodes = 1; !open.isEmpty(); nodes++) {
      if (nodes % NODES_BETWEEN_SHOWINGS == 0 && gauge.isWatched()) {
        // A search of its own leaves this one's limits and prices as they are.
        gauge.show(
            best.totalPower(),
            nodes > NODES_BETWEEN_SHOWINGS
                ? lowest
                : new BranchAndBound(link, best, lowest, budget, gap).rootBound());
      }
      Optional<StopReason> stop = deadline.reached();
      if (stop.isPresent()) {
        return Outcome.of(best.allocation(), rootBound(), stop.get());
      }
      Node node = open.pop();

      backtrack(node.depth());
      trail.push(new Undo(node.place(), limits.least[node.place()], limits.most[node.place()]));
      limits.least[node.place()] = node.least();
      limits.most[node.place()] = node.most();
      bound.level = node.level();
      bound.price = node.price();
      if (limits.mostPowered() == link.size || limits.chooseAny(charging)) {
        explore(node.highest());
      }
    }

    // With no solution and no budget the target is infinite, which proves infeasibility.
    double proved = best.totalPower() <= budget ? target() : Math.nextUp(budget);
    return Outcome.of(best.allocation(), Math.max(lowest, proved), StopReason.COMPLETED);
  }

  /** Returns the highest total that would still be worth finding. */
  private double target() {
    double power = best.totalPower();
    return power <= budget && Double.isFinite(power) ? power * (1 - gap) : budget;
  }

  /** Prunes the current node, whose solutions spend at most {@code highest}, or splits it. */
  private void explore(double highest) {
    boolean restarted = false;
    for (int round = 0; ; round++) {
      double total = Math.min(highest, target());
      if (total < lowest) {
        return;
      }
      highest = bound.exclude(lowest, total);
      if (highest < lowest) {
        return;
      }
      bound.offerMixture(best);
      boolean moved = total - Math.min(highest, target()) > STALLED * (total - lowest);
      Split split = bound.split();
      if (round < MOST_ROUNDS && (moved || (split == null && target() < total))) {
        continue;
      }
      if (restarted || (split != null && highest == total)) {
        branch(split, highest);
        return;
      }
      // Prices that ran off along one demand creep up to its limit and never see the other.
      bound.startAfresh(highest);
      restarted = true;
    }
  }

  private void branch(@Nullable Split fractional, double highest) {
    Split split = fractional != null ? fractional : limits.anySplit(link.interference > 0);
    if (split == null) {
      limits.chooseAny(charging);
      boolean[] information = new boolean[link.size];
      for (int i = 0; i < limits.mostPowered(); i++) {
        information[i] = !charging[i];
      }
      best.offer(information);
      return;
    }
    int place = split.place();
    int below = (int) split.count();
    int depth = trail.size();
    Node fewer =
        new Node(depth, place, limits.least[place], below, highest, bound.level, bound.price);
    Node more =
        new Node(depth, place, below + 1, limits.most[place], highest, bound.level, bound.price);
    boolean fewerFirst = split.count() - below < 0.5;
    open.push(fewerFirst ? more : fewer);
    open.push(fewerFirst ? fewer : more);
  }

  private void backtrack(int depth) {
    while (trail.size() > depth) {
      Undo undo = trail.pop();
      limits.least[undo.place()] = undo.least();
      limits.most[undo.place()] = undo.most();
    }
  }

  /** Returns the highest total up to which the root's relaxation excludes every solution. */
  private double rootBound() {
    backtrack(0);
    double proved = lowest;
    double unproved = Math.min(target(), link.size * link.peak);
    for (int halving = 0; halving < BOUND_HALVINGS && proved < unproved; halving++) {
      double total = (proved + unproved) / 2;
      if (bound.exclude(proved, total) < proved) {
        proved = total;
      } else {
        unproved = total;
      }
    }
    return proved;
  }
}
