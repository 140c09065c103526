package io.swipt.formulations;

import io.swipt.Problem;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;

class AgainstEnumerationTest {
  @Property(tries = 30, seed = "11", shrinking = ShrinkingMode.OFF)
  void everyMethodAgreesAtEveryScale(
      @ForAll RandomLinks scale, @ForAll int seed, @ForAll Engine engine) {
    check(scale.draw(seed, 4), engine);
  }

  @Tag("slow")
  @Property(tries = 200, seed = "12", shrinking = ShrinkingMode.OFF)
  void alsoWithUpToEightChannels(
      @ForAll RandomLinks scale, @ForAll int seed, @ForAll Engine engine) {
    check(scale.draw(seed, 8), engine);
  }

  private static void check(Problem problem, Engine engine) {
    double optimum = Verdicts.enumerated(problem);
    for (String method : List.of("misocp", "milp", "direct_milp")) {
      Verdicts.assertKeepsItsPromise(method, engine.solve(problem, method), optimum);
    }
    // A formulation starts with no solution from gea, so here the back end stands alone.
    Verdicts.assertWithin(engine.solve(problem, Blocks.example("paper", Map.of())), optimum, 0.001);
  }
}
