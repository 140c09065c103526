package io.swipt.internal.channelfile;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The lengths of an array's axes. */
record Shape(List<Long> lengths) {
  static Shape of(int... lengths) {
    return new Shape(Arrays.stream(lengths).asLongStream().boxed().toList());
  }

  int rank() {
    return lengths.size();
  }

  /** Returns the number of elements, or the largest long if that is more. */
  long size() {
    return (long)
        lengths.stream().mapToDouble(length -> (double) length).reduce(1, (a, b) -> a * b);
  }

  /** Returns an axis's length, which is 1 past the last, as in MATLAB. */
  int length(int axis) {
    return axis < rank() ? Math.toIntExact(lengths.get(axis)) : 1;
  }

  @Override
  public String toString() {
    if (rank() < 2) {
      return rank() == 0 ? "a single number" : "a vector of " + lengths.get(0);
    }
    return lengths.stream().map(String::valueOf).collect(Collectors.joining("x"));
  }
}
