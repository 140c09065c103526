package io.swipt.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swipt.InvalidInputException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OptionsTest {
  private static final Option<Integer> DEPTH = Option.integer("depth", "", 1, 9).withDefault(3);
  private static final Option<String> MODE = Option.choice("mode", "", "fast", "safe").asRequired();

  private record Sample(String name, String description, List<Option<?>> options)
      implements Plugin {}

  private static Options of(Map<String, ?> given) {
    return Options.of(new Sample("sample", "", List.of(DEPTH, MODE, Option.TIME_LIMIT)), given);
  }

  @Test
  void convertsValuesAndFillsDefaults() {
    assertThat(of(Map.of("mode", "safe", "depth", 4.0)).get(DEPTH)).isEqualTo(4);
    assertThat(of(Map.of("mode", "safe")).get(DEPTH)).isEqualTo(3);
    assertThat(of(Map.of("mode", "safe")).find(Option.TIME_LIMIT)).isEmpty();
  }

  @Test
  void refusesWrongValuesByName() {
    assertThatThrownBy(() -> of(Map.of())).hasMessage("sample needs the option 'mode'");
    assertThatThrownBy(() -> of(Map.of("mode", "safe", "depth", 2.5)))
        .hasMessage("depth must be a whole number from 1 to 9, but is 2.5");
    assertThatThrownBy(() -> of(Map.of("mode", "safe", "time_limit", 5)))
        .hasMessage("time_limit must be a time such as 30 s, but is 5");
    assertThatThrownBy(() -> of(Map.of("mdoe", "safe")))
        .isInstanceOfSatisfying(
            InvalidInputException.class,
            e -> assertThat(e.hint()).contains("did you mean 'mode'?"));
  }
}
