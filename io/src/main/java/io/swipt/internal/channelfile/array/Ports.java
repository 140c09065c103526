package io.swipt.internal.channelfile.array;

import io.swipt.Channel;
import io.swipt.InvalidInputException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Which ports of a network receive and which transmit, as far as the user has said. */
public record Ports(Optional<List<Integer>> givenRx, Optional<List<Integer>> givenTx) {
  public static final int MOST = Channel.MAX_ANTENNAS;

  /** The ports of a link, counted from 1. Its entries are S(rx, tx). */
  public record Link(List<Integer> rx, List<Integer> tx) {}

  public boolean areNamed() {
    return givenRx.isPresent() || givenTx.isPresent();
  }

  /** Returns the link through a network. Of two ports it is S21, unless others are named. */
  public Link through(int count) {
    if (!areNamed() && count == 2) {
      return new Link(List.of(2), List.of(1));
    }
    if (givenRx.isEmpty() || givenTx.isEmpty()) {
      int half = Math.max(1, count / 2);
      throw new InvalidInputException(
          count == 1
              ? "it has one port, so it holds a reflection and no link"
              : "it has " + count + " ports, and does not say which receive and which transmit",
          "name them, as in tx_ports = "
              + listed(1, half)
              + ", rx_ports = "
              + listed(Math.min(half + 1, count), count));
    }
    return new Link(checked("rx", givenRx.get(), count), checked("tx", givenTx.get(), count));
  }

  private static String listed(int first, int last) {
    return last - first > 3
        ? first + ".." + last
        : IntStream.rangeClosed(first, last).boxed().toList().toString();
  }

  private static List<Integer> checked(String side, List<Integer> ports, int count) {
    if (ports.isEmpty()
        || ports.stream().distinct().count() < ports.size()
        || ports.stream().anyMatch(port -> port > count)) {
      throw new InvalidInputException(
          side + "_ports must list different ports from 1 to " + count + ", but is " + ports);
    }
    return ports;
  }
}
