package io.swipt.internal.language.model;

import io.swipt.Channel;
import io.swipt.InvalidInputException;
import io.swipt.Values;
import io.swipt.internal.language.channel.Matrices;
import io.swipt.internal.language.evaluation.Lists;
import io.swipt.internal.language.evaluation.Value;
import io.swipt.internal.syntax.Span;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Turns what Java code passes into the language's values. */
final class JavaValues {
  private JavaValues() {}

  static Value of(String name, Object given, Span use) {
    if (given instanceof Channel channel) {
      return Matrices.of(channel);
    } else if (given instanceof Values values
        && Arrays.stream(values.toArray()).noneMatch(Double::isNaN)
        && Arrays.stream(values.imaginary().toArray()).allMatch(Double::isFinite)) {
      return Matrices.rows(values);
    } else if (given instanceof Number number && !Double.isNaN(number.doubleValue())) {
      return Value.of(number.doubleValue());
    } else if (given instanceof List<?> list) {
      return Lists.of(list.stream().map(element -> of(name, element, use)).toList(), use);
    } else if (given.getClass().isArray()) {
      return of(
          name,
          IntStream.range(0, java.lang.reflect.Array.getLength(given))
              .mapToObj(i -> java.lang.reflect.Array.get(given, i))
              .toList(),
          use);
    }
    throw new InvalidInputException(
        name + " must be a number, a channel, or arrays or lists of those, but holds " + given);
  }
}
