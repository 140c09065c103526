package io.swipt.internal.cli.serve;

import io.swipt.InvalidInputException;
import io.swipt.Values;
import io.swipt.internal.arrays.Saved;
import io.swipt.internal.language.data.Datum;
import io.swipt.internal.language.evaluation.Lists;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Arrays as they travel: {@code {"shape": [2, 3], "real": DIGITS, "imag": DIGITS}}, with the last
 * index changing fastest. A number is the 16 hexadecimal digits of its bits, since Octave's JSON
 * rounds decimals and no JSON has infinity.
 */
final class HexArrays {
  private static final int MOST_NUMBERS = 5_000_000;
  private static final int DIGITS = 16;

  private HexArrays() {}

  static Datum.Array read(String name, List<Integer> shape, String real, @Nullable String imaginary)
      throws IOException {
    // Empty rows take memory too.
    double places =
        shape.stream().mapToDouble(size -> Math.max(1, size)).reduce(1, (a, b) -> a * b);
    if (places > MOST_NUMBERS || shape.size() > Lists.DEEPEST) {
      throw new InvalidInputException(
          "the value given for '" + name + "' has the shape " + shape,
          "an array can have " + Lists.DEEPEST + " axes and " + MOST_NUMBERS + " numbers");
    } else if (shape.stream().anyMatch(size -> size < 0)) {
      throw new IOException("an array has the shape " + shape);
    }
    int count = shape.contains(0) ? 0 : (int) places;
    return new Datum.Array(
        shape, numbers(real, count), imaginary == null ? null : numbers(imaginary, count));
  }

  private static double[] numbers(String digits, int count) throws IOException {
    if (digits.length() != DIGITS * count || !digits.chars().allMatch(HexFormat::isHexDigit)) {
      throw new IOException("an array does not hold " + count + " numbers");
    }
    double[] numbers = new double[count];
    ByteBuffer.wrap(HexFormat.of().parseHex(digits)).asDoubleBuffer().get(numbers);
    return numbers;
  }

  /** Returns the members of an array, a list for lists of unequal shapes, and all else as it is. */
  static @Nullable Object written(@Nullable Object value) {
    if (value instanceof Values values) {
      return Saved.of(values)
          .map(HexArrays::written)
          .orElseGet(() -> Map.of("elements", values.elements()));
    }
    if (!(value instanceof Saved.Array array)) {
      return value;
    }
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("shape", Arrays.stream(array.shape()).boxed().toList());
    members.put("real", digits(array.real()));
    if (array.imaginary() != null) {
      members.put("imag", digits(array.imaginary()));
    }
    if (array.logical()) {
      members.put("logical", true);
    }
    return members;
  }

  private static String digits(double[] numbers) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * numbers.length);
    bytes.asDoubleBuffer().put(numbers);
    return HexFormat.of().formatHex(bytes.array());
  }
}
