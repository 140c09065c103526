package io.swipt.models;

import static io.swipt.formulations.Engine.SWIPT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swipt.ModelResult;
import io.swipt.Status;
import io.swipt.formulations.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The example models, and problems whose optima others have published. */
class KnownOptimaTest {
  /** The optimum is a number, or the word for a status. The tolerance is that of its printing. */
  record Known(Path file, String optimum, double tolerance, String kind) {
    String name() {
      return file.getFileName().toString().replace(".swipt", "");
    }

    @Override
    public String toString() {
      return name();
    }
  }

  static Stream<Known> examples() throws IOException {
    return read(Path.of("models"), "answers.csv", cells -> cells[2], cells -> 0);
  }

  static Stream<Known> published() throws IOException {
    return read(
        Path.of("src/test/resources/published"),
        "optima.csv",
        cells -> cells[1],
        cells -> Double.parseDouble(cells[2]));
  }

  static Stream<Arguments> examplesOnEveryEngine() throws IOException {
    // Only conic has semidefinite cones.
    return onEveryEngine(
        examples()
            .filter(
                known ->
                    known.kind.matches("convex|ratio") || known.name().equals("downlink_cone")));
  }

  static Stream<Arguments> publishedOnEveryEngine() throws IOException {
    return onEveryEngine(published());
  }

  @ParameterizedTest
  @MethodSource({"examples", "published"})
  void withoutAStrategy(Known known) throws IOException {
    check(known, SWIPT.model(known.file, known.name()).solve(), 1e-6);
  }

  @ParameterizedTest
  @MethodSource("examplesOnEveryEngine")
  void onANamedBackEnd(Known known, Engine engine) throws IOException {
    check(known, engine.solve(SWIPT.model(known.file, known.name())), 1e-4);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("publishedOnEveryEngine")
  void publishedOnANamedBackEnd(Known known, Engine engine) throws IOException {
    onANamedBackEnd(known, engine);
  }

  private static void check(Known known, ModelResult result, double gap) {
    if (known.optimum.matches("[a-z]+")) {
      assertThat(result.status().name()).isEqualToIgnoringCase(known.optimum);
      return;
    }
    double optimum = Double.parseDouble(known.optimum);
    double printing = known.tolerance + 1e-8 * Math.abs(optimum);
    assertThat(result.status())
        .as(result.notes().toString())
        .isEqualTo(known.kind.equals("local") ? Status.FEASIBLE : Status.OPTIMAL);
    assertThat(result.objectiveValue().orElseThrow())
        .isCloseTo(optimum, within(printing + gap * (optimum == 0 ? 1 : Math.abs(optimum))));
    assertThat((result.maximized() ? -1 : 1) * (result.bound().orElseThrow() - optimum))
        .isLessThanOrEqualTo(printing);
  }

  private static Stream<Arguments> onEveryEngine(Stream<Known> models) {
    return models.flatMap(
        known -> Stream.of(Engine.values()).map(engine -> Arguments.of(known, engine)));
  }

  private static Stream<Known> read(
      Path folder,
      String table,
      Function<String[], String> optimum,
      ToDoubleFunction<String[]> tolerance)
      throws IOException {
    return Files.readAllLines(folder.resolve(table)).stream()
        .skip(1)
        .map(line -> line.split(","))
        .map(
            cells ->
                new Known(
                    folder.resolve(cells[0] + ".swipt"),
                    optimum.apply(cells),
                    tolerance.applyAsDouble(cells),
                    table.equals("answers.csv") ? cells[1] : "convex"));
  }
}
