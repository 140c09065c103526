package io.swipt.internal.benchmarks;

import io.swipt.Channel;
import io.swipt.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Demands that grow with N: the rate with N, and the harvest with N². The efficiency is 0.3. */
public enum Regime {
  PAPER(1.25, 10.0 / 64, 0.1, 2),
  BALANCED(0.6, 0.15, 0.1, 2),
  RATE_HEAVY(1.25, 0.03, 0.1, 2),
  BOTH_TIGHT(1.25, 0.15, 0.1, 2),
  HARVEST_HEAVY(0.8, 0.36, 0.1, 2),
  LOW_PEAK(1.5, 0.075, 0.01, 0.5),
  HARD(1.5, 614 * 0.3 / (64 * 64), 0, 0.25);

  static final List<Regime> FIVE =
      List.of(BALANCED, RATE_HEAVY, BOTH_TIGHT, HARVEST_HEAVY, LOW_PEAK);

  private static final Map<Integer, List<Channel>> DRAWS = new HashMap<>();

  private final double ratePerChannel;
  private final double harvestPerSquare;
  private final double estimationError;
  private final double peakPower;

  Regime(double ratePerChannel, double harvestPerSquare, double estimationError, double peakPower) {
    this.ratePerChannel = ratePerChannel;
    this.harvestPerSquare = harvestPerSquare;
    this.estimationError = estimationError;
    this.peakPower = peakPower;
  }

  /** Returns this regime on the first draws of seed 1. */
  List<Problem> problems(int size, int draws) {
    List<Channel> channels = DRAWS.computeIfAbsent(size, unused -> new ArrayList<>());
    while (channels.size() < draws) {
      channels.add(Channel.rayleigh(size, size, 1, channels.size() + 1L));
    }
    return channels.stream().limit(draws).map(this::problem).toList();
  }

  Problem problem(Channel channel) {
    int size = channel.size();
    return Problem.builder(channel)
        .estimationError(estimationError)
        .peakPower(peakPower)
        .efficiency(0.3)
        .rateDemand(ratePerChannel * size)
        .harvestDemand(harvestPerSquare * size * size)
        .build();
  }

  /** Returns whether links of this size are mostly feasible. */
  boolean suits(int size) {
    return this == HARD ? size >= 64 : this != LOW_PEAK || size >= 16;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
