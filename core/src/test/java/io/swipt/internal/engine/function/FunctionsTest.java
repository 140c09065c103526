package io.swipt.internal.engine.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swipt.internal.engine.formula.Curvature;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.Trend;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every function says of itself, against its own values at seeded points. */
class FunctionsTest {
  /** A new function adds a line here. */
  private static final String KNOWN_VALUES =
      """
      abs      -2        2
      acos     0.5       1.0471975511965976
      asin     0.5       0.5235987755982989
      atan     1         0.7853981633974483
      ceil     1.2       2
      cos      2         -0.4161468365471424
      exp      2         7.38905609893065
      floor    -1.2      -2
      geomean  2,4,8     4
      ln       10        2.302585092994046
      log      10        2.302585092994046
      log10    1000      3
      log2     8         3
      max      1,3,2     3
      min      1,3,2     1
      norm     2,-3,6    7
      round    1.6       2
      sin      2         0.9092974268256817
      sqrt     6.25      2.5
      tan      1         1.5574077246549023
      """;

  private static final double ROUNDING = 1e-12;

  static Stream<Named<NamedFunction>> functions() {
    return NamedFunction.all().stream().map(function -> Named.of(function.name(), function));
  }

  @ParameterizedTest
  @MethodSource("functions")
  void hasItsKnownValue(NamedFunction function) {
    String[] line =
        KNOWN_VALUES
            .lines()
            .map(each -> each.split(" +"))
            .filter(words -> words[0].equals(function.name()))
            .findFirst()
            .orElseThrow();
    double[] arguments = Stream.of(line[1].split(",")).mapToDouble(Double::parseDouble).toArray();
    assertThat(function.value(arguments)).isCloseTo(Double.parseDouble(line[2]), within(ROUNDING));
  }

  @ParameterizedTest
  @MethodSource("functions")
  void itsRangeSlopesTrendAndCurvatureAgreeWithItsValues(NamedFunction function) {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 500; round++) {
      List<Range> ranges =
          Stream.generate(() -> rangeWithin(function.domain(), random))
              .limit(function.reduces() ? 3 : 1)
              .toList();
      double[] from = pointIn(ranges, random);
      double[] to = pointIn(ranges, random);
      Range range = function.range(ranges);
      assertThat(function.value(from))
          .isBetween(range.lower() - ROUNDING, range.upper() + ROUNDING);

      double[] middle =
          IntStream.range(0, from.length).mapToDouble(i -> (from[i] + to[i]) / 2).toArray();
      double aboveChord = function.value(middle) - (function.value(from) + function.value(to)) / 2;
      if (function.curvature() != Curvature.NEITHER) {
        assertThat(function.curvature() == Curvature.CONVEX ? aboveChord : -aboveChord)
            .isLessThan(ROUNDING);
      }

      double slope = function.slopes(from)[0];
      double[] moved = from.clone();
      moved[0] += 1e-8;
      assertThat((function.value(moved) - function.value(from)) / 1e-8)
          .isCloseTo(slope, within(1e-4 * (1 + Math.abs(slope))));

      if (function instanceof OfOneNumber plain) {
        double bend = plain.bend(from[0]);
        assertThat((plain.slope(moved[0]) - slope) / 1e-8)
            .isCloseTo(bend, within(1e-4 * (1 + Math.abs(bend))));
      }
      moved[0] = to[0];
      double rise = (function.value(moved) - function.value(from)) * (to[0] - from[0]);
      Trend trend = function.trend(0, ranges.get(0));
      if (trend != Trend.MIXED) {
        assertThat(trend == Trend.RISING ? rise : -rise).isGreaterThan(-ROUNDING);
      }
    }
  }

  private static Range rangeWithin(Range domain, SplittableRandom random) {
    Range usual = new Range(-4, 4).within(domain);
    double[] ends = random.doubles(2, usual.lower(), usual.upper()).sorted().toArray();
    return new Range(ends[0], ends[1]);
  }

  private static double[] pointIn(List<Range> ranges, SplittableRandom random) {
    return ranges.stream()
        .mapToDouble(range -> random.nextDouble(range.lower(), range.upper()))
        .toArray();
  }
}
