package io.swipt.internal.link.algorithm;

/** A binary heap of channels that is filled, and then emptied in the order of their costs. */
final class CheapestFirst {
  private final int[] channels;
  private final double[] costs;
  private int size;

  CheapestFirst(int capacity) {
    channels = new int[capacity];
    costs = new double[capacity];
  }

  void clear() {
    size = 0;
  }

  void add(int channel, double cost) {
    channels[size] = channel;
    costs[size++] = cost;
  }

  /** Call between the last addition and the first taking. */
  void arrange() {
    for (int place = size / 2 - 1; place >= 0; place--) {
      sink(place, channels[place], costs[place]);
    }
  }

  int take() {
    int cheapest = channels[0];
    size--;
    sink(0, channels[size], costs[size]);
    return cheapest;
  }

  private void sink(int start, int channel, double cost) {
    int place = start;
    for (int child = 2 * place + 1; child < size; child = 2 * place + 1) {
      child += child + 1 < size && costs[child + 1] < costs[child] ? 1 : 0;
      if (!(costs[child] < cost)) {
        break;
      }
      channels[place] = channels[child];
      costs[place] = costs[child];
      place = child;
    }
    channels[place] = channel;
    costs[place] = cost;
  }
}
