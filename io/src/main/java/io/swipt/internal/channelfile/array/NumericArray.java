package io.swipt.internal.channelfile.array;

import io.swipt.InvalidInputException;
import java.util.StringJoiner;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A real or complex array, whose parts may be read from any thread.
 *
 * @param columnMajor whether the first axis changes fastest in storage, rather than the last
 */
public record NumericArray(
    Shape shape, boolean columnMajor, IntToDoubleFunction real, IntToDoubleFunction imaginary) {

  /** Past this, the squares in H·Hᴴ overflow. */
  private static final double LARGEST_ENTRY = 1e150;

  /** Returns an array whose last axis changes fastest. */
  public static NumericArray byRows(Shape shape, double[] real, double[] imaginary) {
    return new NumericArray(shape, false, index -> real[index], index -> imaginary[index]);
  }

  /** Returns this real array plus i times another of its shape, which may be in another order. */
  NumericArray plusI(NumericArray other) {
    if (other.columnMajor == columnMajor) {
      return new NumericArray(shape, columnMajor, real, other.real);
    }
    int[] strides = IntStream.range(0, shape.rank()).map(this::stride).toArray();
    int[] otherStrides = IntStream.range(0, shape.rank()).map(other::stride).toArray();
    return new NumericArray(
        shape,
        columnMajor,
        real,
        index -> {
          int otherIndex = 0;
          for (int axis = 0; axis < strides.length; axis++) {
            otherIndex += index / strides[axis] % shape.length(axis) * otherStrides[axis];
          }
          return other.real.applyAsDouble(otherIndex);
        });
  }

  /** Returns the distance in storage between neighbours along an axis. */
  int stride(int axis) {
    int stride = 1;
    for (int other = 0; other < shape.rank(); other++) {
      if (columnMajor ? other < axis : other > axis) {
        stride *= shape.length(other);
      }
    }
    return stride;
  }

  void requireFinite(String name) {
    int size = Math.toIntExact(shape.size());
    for (int index = 0; index < size; index++) {
      double entry = Math.abs(real.applyAsDouble(index)) + Math.abs(imaginary.applyAsDouble(index));
      if (!(entry <= LARGEST_ENTRY)) {
        String what =
            Double.isNaN(entry)
                ? "NaN"
                : Double.isInfinite(entry) ? "infinity" : "a number above 1e150";
        throw new InvalidInputException(
            name + " has " + what + " at " + position(index) + ", counting from 1",
            "mend or remove that matrix");
      }
    }
  }

  private String position(int index) {
    StringJoiner position = new StringJoiner(", ", "(", ")");
    for (int axis = 0; axis < shape.rank(); axis++) {
      position.add(Integer.toString(index / stride(axis) % shape.length(axis) + 1));
    }
    return position.toString();
  }
}
