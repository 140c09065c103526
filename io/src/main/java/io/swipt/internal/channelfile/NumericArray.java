package io.swipt.internal.channelfile;

import io.swipt.InvalidInputException;
import java.util.StringJoiner;
import java.util.function.IntToDoubleFunction;

/**
 * A real or complex array, whose parts may be read from any thread.
 *
 * @param columnMajor whether the first axis changes fastest in storage, rather than the last
 */
record NumericArray(
    Shape shape, boolean columnMajor, IntToDoubleFunction real, IntToDoubleFunction imaginary) {

  /** Past this, the squares in H·Hᴴ overflow. */
  private static final double LARGEST_ENTRY = 1e150;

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
