package io.swipt.internal.cli.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.swipt.internal.cli.Main;
import io.swipt.internal.plugins.Registry;
import io.swipt.model.Model;
import io.swipt.spi.Backend;
import io.swipt.spi.BackendRequest;
import io.swipt.spi.Deadline;
import io.swipt.spi.Options;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SdpaTest {
  private static final Map<String, Double> SDPLIB =
      Map.ofEntries(
          Map.entry("truss1", -8.999996),
          Map.entry("truss2", -123.3804),
          Map.entry("truss3", -9.109996),
          Map.entry("truss4", -9.009996),
          Map.entry("truss5", -132.6357),
          Map.entry("truss6", -901.001),
          Map.entry("truss7", -900.001),
          Map.entry("truss8", -133.1146),
          Map.entry("control1", 17.78463),
          Map.entry("control2", 8.3),
          Map.entry("control3", 13.63327),
          Map.entry("control4", 19.79423),
          Map.entry("theta1", 23.0),
          Map.entry("theta2", 32.87917),
          Map.entry("theta3", 42.16698),
          Map.entry("mcp100", 226.1574),
          Map.entry("mcp124-1", 141.9905),
          Map.entry("mcp124-2", 269.8802),
          Map.entry("mcp124-3", 467.7501),
          Map.entry("mcp124-4", 864.4119),
          Map.entry("mcp250-1", 317.2643));

  @TempDir Path folder;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  /** The file always maximises, so a least value comes out negated. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          var S psd(2); maximize trace([[1, 1-2i], [1+2i, -3]] @ S) + 5; require trace(S) = 1        | 7
          var t; minimize t; require psd([[t - 1, -1+2i], [-1-2i, t + 3]])                           | -2
          var S psd(2) real; var x in 1..4; maximize S[1, 2] - 1 / x; require trace(S) + x <= 5      | 1.0857864376
          var x; var y in -inf..1; maximize 3 * x + 4 * y; require norm(x, y) <= 2                   | 9.1961524227
          var w[n in 1..2] complex; maximize abs(2i + [3, 4i] @ w)^2; require abs(w) = 1             | 81
          var w[n in 1..2] complex; minimize norm(w)^2; require abs(1e-6 * [3, 4i] @ w)^2 >= 50e-12  | -2
          """)
  void csdpFindsTheOptimum(String statements, double optimum) throws Exception {
    assertThat(export(statements, "out.dat-s")).as(out.toString(StandardCharsets.UTF_8)).isZero();
    Path file = folder.resolve("out.dat-s");
    assertThat(bound(new SdpaFile(file).inMatrixVariables()))
        .isCloseTo(-optimum, withinPercentage(1e-4));
    assertThat(out.toString(StandardCharsets.UTF_8).contains("negated"))
        .isEqualTo(statements.contains("minimize"));
    assertThat(Readers.csdp(file)).isCloseTo(optimum, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          var S psd(2); maximize logdet(S); require trace(S) <= 1 | out.dat-s | has no logarithms
          var b binary; maximize b                                | out.dat-s | has no whole variables
          var S psd(2); minimize trace(S)                         | out.lp    | has no semidefinite cones
          """)
  void whatAFormatLacksIsRefused(String statements, String file, String message)
      throws IOException {
    assertThat(export(statements, file)).isNotZero();
    assertThat(out.toString(StandardCharsets.UTF_8)).contains(message, "export to .cbf");
    assertThat(folder.resolve(file)).doesNotExist();
  }

  static Set<String> sdplib() {
    return new TreeSet<>(SDPLIB.keySet());
  }

  /** Runs SDPLIB's problems (Borchers, 1999) from the folder that SWIPT_SDPLIB names. */
  @ParameterizedTest
  @MethodSource("sdplib")
  @EnabledIfEnvironmentVariable(named = "SWIPT_SDPLIB", matches = ".+")
  void conicFindsThePublishedOptimumInBothReadings(String name) throws IOException {
    SdpaFile file = new SdpaFile(Path.of(System.getenv("SWIPT_SDPLIB"), name + ".dat-s"));
    assertThat(bound(file.asInequality())).isCloseTo(SDPLIB.get(name), withinPercentage(1e-4));
    assertThat(-bound(file.inMatrixVariables()))
        .isCloseTo(SDPLIB.get(name), withinPercentage(1e-4));
  }

  private int export(String statements, String file) throws IOException {
    Path source =
        Files.writeString(folder.resolve("m.swipt"), "model m { " + statements + " }; solve m");
    return Main.run(out, out, "export", source.toString(), "--to", folder.resolve(file).toString());
  }

  private static double bound(Model model) {
    Backend conic = Registry.standard().backend("conic");
    return conic
        .solve(model, new BackendRequest(Options.of(conic, Map.of()), 5e-7, Deadline.none()))
        .bound();
  }
}
