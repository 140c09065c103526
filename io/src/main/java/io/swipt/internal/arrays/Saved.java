package io.swipt.internal.arrays;

import io.swipt.Values;
import io.swipt.internal.linalg.ComplexMatrix;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a file stores under one name. */
public sealed interface Saved {
  record Text(String text) implements Saved {}

  /**
   * An array, whose last index changes fastest. A single number has no axes.
   *
   * @param imaginary null for real numbers
   * @param logical whether its numbers stand for false and true
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Array(int[] shape, double[] real, double @Nullable [] imaginary, boolean logical)
      implements Saved {}

  static Array number(double value) {
    return new Array(new int[0], new double[] {value}, null, false);
  }

  static Array vector(double[] values) {
    return new Array(new int[] {values.length}, values, null, false);
  }

  static Array matrix(ComplexMatrix matrix) {
    return new Array(new int[] {matrix.rows, matrix.columns}, matrix.real, matrix.imaginary, false);
  }

  /** Returns nested lists as an array, unless lists side by side differ in their shapes. */
  static Optional<Array> of(Values values) {
    return shape(values)
        .map(
            shape ->
                new Array(
                    shape.stream().mapToInt(size -> size).toArray(),
                    values.toArray(),
                    values.isComplex() ? values.imaginary().toArray() : null,
                    false));
  }

  private static Optional<List<Integer>> shape(Values values) {
    if (values.elements().isEmpty()) {
      return Optional.of(values.isNumber() ? List.of() : List.of(0));
    }
    List<Optional<List<Integer>>> inner =
        values.elements().stream().map(Saved::shape).distinct().toList();
    return inner
        .get(0)
        .filter(shared -> inner.size() == 1)
        .map(
            shared -> Stream.concat(Stream.of(values.elements().size()), shared.stream()).toList());
  }
}
