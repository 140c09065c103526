package io.swipt.internal.receivers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.swipt.Problem;
import io.swipt.Receiver;
import io.swipt.Result;
import io.swipt.Status;
import io.swipt.Swipt;
import io.swipt.fixtures.ReferenceCase;
import io.swipt.internal.text.Spelling;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReceiversTest {
  private static final Swipt SWIPT = Swipt.create();

  @ParameterizedTest
  @MethodSource("io.swipt.fixtures.ReferenceCase#receivers")
  void matchesTheReference(ReferenceCase known) {
    for (Receiver receiver : Receiver.values()) {
      double expected = known.figure(Spelling.word(receiver));
      Problem problem = known.problem().toBuilder().receiver(receiver).build();
      Result result = SWIPT.solve(problem);
      assertThat(result.status())
          .as("%s: %s", receiver, result)
          .isEqualTo(Double.isFinite(expected) ? Status.OPTIMAL : Status.INFEASIBLE);
      result
          .solution()
          .ifPresent(
              found -> assertThat(found.totalPower()).isCloseTo(expected, withinPercentage(1e-2)));
    }
  }
}
