package io.swipt.internal.language.data;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value as a client sends it. */
public sealed interface Datum {
  /**
   * A number, which has no axes, or an array whose last index changes fastest.
   *
   * @param imaginary null for real numbers
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Array(List<Integer> shape, double[] real, double @Nullable [] imaginary)
      implements Datum {}

  record Text(String text) implements Datum {}

  /** A list that is no array, as its elements differ in shape or hold text. */
  record Elements(List<Datum> elements) implements Datum {}
}
