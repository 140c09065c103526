package io.swipt.internal.language;

import static org.assertj.core.api.Assertions.assertThat;

import io.swipt.Swipt;
import io.swipt.internal.engine.formula.Requirement;
import io.swipt.internal.language.model.LoadedModel;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A requirement without a label has the stream of its words, as an experiment's keys see them. */
class UnlabelledDrawsTest {
  private static List<Double> draws(String requirements) {
    LoadedModel model =
        (LoadedModel) Swipt.create().model("model m { var x; var y\n" + requirements + "\n}");
    return model.stated().written().requirements().stream()
        .map(Requirement::left)
        .map(side -> side.constant())
        .toList();
  }

  @Test
  void spacingAndCommentsMoveNoDraw() {
    assertThat(draws("require uniform(0,1)>=x"))
        .isEqualTo(draws("require uniform(0, # from\n 1) >= x"));
  }

  @Test
  void longRequirementsThatStartAlikeAreIndependent() {
    String start = "require uniform(0, 1) >= " + "x + ".repeat(30);

    assertThat(draws(start + "x\n" + start + "y")).hasSize(2).doesNotHaveDuplicates();
  }
}
