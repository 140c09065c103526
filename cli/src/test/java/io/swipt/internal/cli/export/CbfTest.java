package io.swipt.internal.cli.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.swipt.fixtures.Setups;
import io.swipt.internal.cli.Main;
import io.swipt.internal.engine.search.Goal;
import io.swipt.internal.engine.search.PlainClient;
import io.swipt.internal.engine.search.Preparation;
import io.swipt.internal.engine.search.Search;
import io.swipt.internal.engine.search.Setup;
import io.swipt.internal.plugins.Registry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CbfTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      maximize log2(1 + x) + log2(1 + y) + 3; require x + y <= 2       | 5    | EXP 3
      minimize x + 4 * y; require x * y >= 4                           | 8    | QR 3
      maximize 3 * x + 4 * y; require norm(x, y) <= 2                  | 10   | Q 3
      maximize x^0.25 * y^0.75; require x + y = 4                      | 2.279507057 | @0:POW 3
      var k in 0..9 integer; minimize (k - 2.4)^2 + x                  | 0.16 | INT
          var S psd(2); maximize trace([[1, 1-2i], [1+2i, -3]] @ S); require trace(S) = 1 | 2 | PSDCON
          minimize x; require psd([[x - 1, -1], [-1, x + 3]])              | 1.2360679775 | DCOORD
          var S psd(2); maximize log2(det(eye(2) + S)); require trace(S) <= 6 | 4 | HCOORD
          var w[n in 1..2] complex; minimize norm(w)^2; require abs([3, 4i] @ w)^2 >= 50 | 2 | PSDCON
      """)
  void theFileHasTheModelsOptimumInItsOwnSense(String statements, double optimum, String line)
      throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("m.swipt"),
            "model m { var x in 0..4; var y in 0..4; " + statements + " }; solve m");
    Path file = export(source);
    assertThat(Files.readAllLines(file)).contains(line).noneMatch(each -> each.contains("cuts"));
    assertThat(solve(file)).isCloseTo(optimum, withinPercentage(1e-4));
  }

  @Test
  void aLinkHasTheOptimumOfItsOwnMethod() throws IOException {
    Path link =
        Files.writeString(
            folder.resolve("link.swipt"),
            "problem link { channel = eigenvalues([9, 4, 1]); peak_power = 2; efficiency = 0.5; require rate >= 3; require harvest >= 1 }; solve link");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Main.run(out, out, "run", link.toString(), "--format", "json");
    double power =
        new ObjectMapper().readTree(out.toByteArray()).at("/results/0/total_power").asDouble();
    assertThat(solve(export(link, "--using", "misocp"))).isCloseTo(power, withinPercentage(1e-2));
  }

  private Path export(Path source, String... options) {
    Path file = folder.resolve("out.cbf");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    String[] arguments =
        Stream.concat(
                Stream.of("export", source.toString(), "--to", file.toString()), Stream.of(options))
            .toArray(String[]::new);
    assertThat(Main.run(out, out, arguments)).as(out.toString(StandardCharsets.UTF_8)).isZero();
    return file;
  }

  private static double solve(Path file) throws IOException {
    CbfFile read = CbfFile.read(file);
    Setup setup = Setups.convexOn(Registry.standard().backend("conic"));
    return read.sign()
        * new Search(new PlainClient(read.model()), Preparation.plain(setup), Goal.within(1e-6))
            .run()
            .cost();
  }
}
