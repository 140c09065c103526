package io.swipt.internal.link.receiver;

import io.swipt.spi.Allocation;
import java.util.Arrays;

/**
 * The powers of a receiver that decodes a share of the power or of the time.
 *
 * @param information the powers that the decoder sees
 * @param energy the powers that the rectifier sees, which differ only under time switching
 */
public record SharedAllocation(double share, Allocation information, Allocation energy) {
  /** Returns powers of which a splitter decodes a share. */
  static SharedAllocation split(double share, double[] powers) {
    boolean[] information = new boolean[powers.length];
    Arrays.fill(information, true);
    Allocation allocation = new Allocation(information, powers);
    return new SharedAllocation(share, allocation, allocation);
  }
}
