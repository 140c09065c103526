package io.swipt.formulations;

import io.swipt.Result;
import io.swipt.fixtures.ReferenceCase;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceCasesTest {
  private static final List<String> METHODS = List.of("misocp", "milp", "direct_milp", "paper");

  /** The smallest case of each kind on each back end; the engines of ortools take turns. */
  static Stream<Arguments> sample() {
    Map<String, ReferenceCase> smallest = new TreeMap<>();
    small()
        .sorted(Comparator.comparingInt(ReferenceCase::size))
        .forEach(reference -> smallest.putIfAbsent(reference.kind(), reference));
    List<Engine> turns = List.of(Engine.CBC, Engine.HIGHS, Engine.ORTOOLS_SCIP);
    List<Arguments> runs = new ArrayList<>();
    int turn = 0;
    for (String method : METHODS) {
      turn++;
      for (ReferenceCase reference : smallest.values()) {
        for (Engine engine : List.of(Engine.OJALGO, turns.get(turn++ % 3), Engine.SCIP)) {
          runs.add(Arguments.of(method, engine, reference));
        }
      }
    }
    return runs.stream();
  }

  static Stream<Arguments> all() {
    return Stream.of("misocp", "milp", "direct_milp")
        .flatMap(
            method ->
                Stream.of(Engine.values())
                    .flatMap(
                        engine ->
                            small().map(reference -> Arguments.of(method, engine, reference))));
  }

  @ParameterizedTest
  @MethodSource("sample")
  void oneOfEachKind(String method, Engine engine, ReferenceCase reference) {
    check(method, engine, reference);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("all")
  void everyCaseOfUpToEightChannels(String method, Engine engine, ReferenceCase reference) {
    check(method, engine, reference);
  }

  private static Stream<ReferenceCase> small() {
    return ReferenceCase.small().stream().filter(reference -> reference.size() <= 8);
  }

  private static void check(String method, Engine engine, ReferenceCase reference) {
    if (method.equals("paper")) {
      Result result = engine.solve(reference.problem(), Blocks.example("paper", Map.of()));
      Verdicts.assertProved(result, reference.optimum());
    } else {
      Result result = engine.solve(reference.problem(), method);
      Verdicts.assertKeepsItsPromise(method, result, reference.optimum());
    }
  }
}
