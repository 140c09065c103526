package io.swipt.internal.channelfile.array;

import static io.swipt.internal.channelfile.array.Axes.PART;
import static io.swipt.internal.channelfile.array.Axes.RX;
import static io.swipt.internal.channelfile.array.Axes.TRIAL;
import static io.swipt.internal.channelfile.array.Axes.TX;

import io.swipt.Channel;
import io.swipt.InvalidInputException;
import io.swipt.internal.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;

/**
 * The matrices of one array. Of several trial axes, the last changes fastest.
 *
 * @param roles rx, tx, trial or part for each axis
 */
record Slices(NumericArray array, List<String> roles) {
  /** An eigenvalue routine leaves errors of this size, relative to the largest, even in float32. */
  private static final double ROUNDING = 1e-6;

  int count() {
    return (int) (array.shape().size() / length(RX) / length(TX) / length(PART));
  }

  Channel channel(int index) {
    return withMatrix(index, Channel::ofMatrix);
  }

  /** Returns the channel whose eigenvalues are a slice's entries. */
  Channel eigenvalues(int index) {
    return withMatrix(index, (real, imaginary) -> eigenvalues(flat(real), flat(imaginary), index));
  }

  private static double[] flat(double[][] rows) {
    return Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
  }

  private Channel eigenvalues(double[] values, double[] imaginary, int index) {
    double rounding = ROUNDING * Math.max(0, Arrays.stream(values).max().orElse(0));
    for (int i = 0; i < values.length; i++) {
      if (values[i] < -rounding || Math.abs(imaginary[i]) > rounding) {
        throw new InvalidInputException(
            "eigenvalue "
                + (i + 1)
                + (count() == 1 ? "" : " of trial " + (index + 1))
                + " is "
                + (values[i] < -rounding ? Numbers.rounded(values[i], 6) : "complex"),
            "give those of H times its conjugate transpose, and not in dB");
      }
      values[i] = Math.max(0, values[i]);
    }
    return Channel.ofEigenvalues(values);
  }

  private Channel withMatrix(int index, BiFunction<double[][], double[][], Channel> use) {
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
    int toImaginary = roles.contains(PART) ? array.stride(roles.indexOf(PART)) : 0;
    double[][] real = new double[length(RX)][length(TX)];
    double[][] imaginary = new double[length(RX)][length(TX)];
    for (int row = 0; row < real.length; row++) {
      for (int column = 0; column < real[row].length; column++) {
        int entry = corner + row * down + column * across;
        real[row][column] = array.real().applyAsDouble(entry);
        imaginary[row][column] =
            toImaginary > 0
                ? array.real().applyAsDouble(entry + toImaginary)
                : array.imaginary().applyAsDouble(entry);
      }
    }
    return use.apply(real, imaginary);
  }

  private int length(String role) {
    return array.shape().length(roles, role);
  }
}
