package io.swipt.internal.channelfile;

import io.swipt.Channel;
import io.swipt.InvalidInputException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The matrices of one array. Of several trial axes, the last changes fastest.
 *
 * @param roles rx, tx or trial for each axis
 */
record Slices(NumericArray array, List<String> roles) {
  static final String RX = "rx";
  static final String TX = "tx";
  static final String TRIAL = "trial";

  /** Returns the role of each axis. Only a plain matrix needs none: H and Hᵀ are one channel. */
  static List<String> roles(String name, Shape shape, Optional<List<String>> given) {
    if (given.isEmpty() && shape.rank() != 2 && shape.rank() != 0) {
      throw new InvalidInputException(
          name + " is " + shape + ", and the file does not say what its axes mean",
          examples(shape));
    }
    List<String> roles = given.orElse(List.of(RX, TX));
    int rx = Collections.frequency(roles, RX);
    int tx = Collections.frequency(roles, TX);
    if (rx > 1 || tx > 1 || rx + tx == 0) {
      throw new InvalidInputException(
          "axes must name rx, tx or both, and neither twice", examples(shape));
    }
    // MATLAB drops trailing axes of length 1, so there may be more roles than axes.
    if (roles.size() < shape.rank() || (shape.rank() == 1 && roles.size() > 1)) {
      throw new InvalidInputException(
          name + " is " + shape + ", but axes has " + roles.size() + " entries", examples(shape));
    }
    for (int axis = 0; axis < roles.size(); axis++) {
      if (axis >= Math.max(2, shape.rank()) && !roles.get(axis).equals(TRIAL)) {
        throw new InvalidInputException(
            name + " is " + shape + ", so it has no axis " + (axis + 1) + " for " + roles.get(axis),
            examples(shape));
      }
      if (!roles.get(axis).equals(TRIAL) && shape.length(axis) > Channel.MAX_ANTENNAS) {
        throw new InvalidInputException(
            name
                + " is "
                + shape
                + ", but "
                + roles.get(axis)
                + " can be at most "
                + Channel.MAX_ANTENNAS,
            "if that axis counts matrices, call it trial in 'axes'");
      }
    }
    return roles;
  }

  private static String examples(Shape shape) {
    if (shape.rank() == 1) {
      return "for one receive antenna write axes = [tx]; eigenvalues belong in eigenvalues([...])";
    }
    if (shape.rank() < 3) {
      return "for one matrix, leave axes out";
    }
    int extra = shape.rank() - 2;
    return "write axes = [rx, tx"
        + ", trial".repeat(extra)
        + "] for "
        + matrices(shape, 0)
        + ", or axes = ["
        + "trial, ".repeat(extra)
        + "rx, tx] for "
        + matrices(shape, extra);
  }

  private static String matrices(Shape shape, int rxAxis) {
    Shape matrix = new Shape(shape.lengths().subList(rxAxis, rxAxis + 2));
    long count = shape.size() / matrix.size();
    return count + (count == 1 ? " matrix of " : " matrices of ") + matrix;
  }

  int count() {
    return (int) (array.shape().size() / length(RX) / length(TX));
  }

  Channel channel(int index) {
    int corner = 0;
    int rest = index;
    for (int axis = roles.size() - 1; axis >= 0; axis--) {
      if (roles.get(axis).equals(TRIAL)) {
        corner += rest % array.shape().length(axis) * array.stride(axis);
        rest /= array.shape().length(axis);
      }
    }
    int down = array.stride(roles.indexOf(RX));
    int across = array.stride(roles.indexOf(TX));
    double[][] real = new double[length(RX)][length(TX)];
    double[][] imaginary = new double[length(RX)][length(TX)];
    for (int row = 0; row < real.length; row++) {
      for (int column = 0; column < real[row].length; column++) {
        int entry = corner + row * down + column * across;
        real[row][column] = array.real().applyAsDouble(entry);
        imaginary[row][column] = array.imaginary().applyAsDouble(entry);
      }
    }
    return Channel.ofMatrix(real, imaginary);
  }

  private int length(String role) {
    return roles.contains(role) ? array.shape().length(roles.indexOf(role)) : 1;
  }
}
