package io.swipt.internal.channelfile.array;

import io.swipt.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The lengths of an array's axes. */
public record Shape(List<Long> lengths) {
  public Shape {
    if (lengths.stream().anyMatch(length -> length < 0)) {
      throw new InvalidInputException("the file is damaged: an array has a negative length");
    }
  }

  public static Shape of(int... lengths) {
    return new Shape(Arrays.stream(lengths).asLongStream().boxed().toList());
  }

  public int rank() {
    return lengths.size();
  }

  /** Returns the number of elements, or the largest long if that is more. */
  public long size() {
    return (long)
        lengths.stream().mapToDouble(length -> (double) length).reduce(1, (a, b) -> a * b);
  }

  /** Returns an axis's length, which is 1 past the last, as in MATLAB. */
  public int length(int axis) {
    return axis < rank() ? Math.toIntExact(lengths.get(axis)) : 1;
  }

  /** Returns the length of the axis that has a role, or 1 if none has. */
  public int length(List<String> roles, String role) {
    return roles.contains(role) ? length(roles.indexOf(role)) : 1;
  }

  @Override
  public String toString() {
    if (rank() < 2) {
      return rank() == 0 ? "a single number" : "a vector of " + lengths.get(0);
    }
    return lengths.stream().map(String::valueOf).collect(Collectors.joining("x"));
  }
}
