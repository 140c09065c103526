package io.swipt.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistributionTest {
  @ParameterizedTest
  @CsvSource({"30,1000", "20000,100000", "20000,700"})
  void everyPointIsExactHoweverLittleFitsInMemory(int size, int capacity) throws IOException {
    Random random = new Random(size);
    double[] sample =
        DoubleStream.generate(
                () ->
                    random.nextInt(5) == 0
                        ? (random.nextBoolean() ? -0.0 : Double.NaN)
                        : random.nextGaussian())
            .limit(size)
            .toArray();
    long count = Arrays.stream(sample).filter(Double::isFinite).count();

    Distribution found =
        Distribution.of(sink -> Arrays.stream(sample).forEach(sink), size, capacity);

    assertThat(found.count()).isEqualTo(count);
    assertThat(found.values()).isSorted().hasSizeLessThan(1200);
    for (int step = 0; step < found.values().length; step++) {
      double value = found.values()[step];
      assertThat(found.below()[step])
          .isEqualTo(Arrays.stream(sample).filter(each -> each < value).count());
      assertThat(found.upTo()[step])
          .isEqualTo(Arrays.stream(sample).filter(each -> each <= value).count());
      assertThat(found.below()[step] - (step == 0 ? 0 : found.upTo()[step - 1]))
          .isLessThanOrEqualTo(count / 50);
    }
  }
}
