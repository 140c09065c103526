package io.swipt.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentBindingTest {
  @TempDir Path folder;

  @Test
  void oneTrialReplaysAloneAndTheExperimentsSeedWins() throws IOException {
    Ran ran =
        Ran.run(
            folder,
            """
            problem link(n = 2, h = rayleigh(n, n, seed = 7)) {
              channel = h; estimation_error = 0.01
              require rate >= 1; require harvest >= 1
            }
            experiment e { sweep n in [2, 3]; trials = 4; seed = 5; solve link }
            solve link(h = rayleigh(3, 3, seed = 5, trial = 3))
            """,
            "--format",
            "json",
            "--out",
            folder);
    JsonNode alone = ran.json().at("/results/0/total_power");
    assertThat(ran.json().get("experiments")).hasSize(1);
    assertThat(trials())
        .filteredOn(row -> row.getField("n").equals("3") && row.getField("trial").equals("3"))
        .map(row -> Double.valueOf(row.getField("total_power")))
        .containsExactly(alone.asDouble());
  }

  @Test
  void sweepsDecibelsReceiversAndOptions() throws IOException {
    Ran ran =
        Ran.run(
            folder,
            """
            problem link(demand, receiver = spatial) {
              channel = eigenvalues([2, 1]); receiver = receiver; noise_power = 1 mW
              require harvest >= demand
            }
            experiment e {
              sweep level in -10..10 dBm step 10
              sweep receiver in [spatial, power_splitting]
              sweep tolerance in [0.001]
              let raised = level + 10 dB
              solve link(raised) using exact(gap = tolerance)
            }
            """,
            "--format",
            "csv",
            "--out",
            folder);
    assertThat(ran.exitCode()).as(ran.err()).isZero();
    assertThat(ran.out()).startsWith("level,receiver,tolerance,strategy,").hasLineCount(7);
    assertThat(trials())
        .hasSize(6)
        .allSatisfy(
            row ->
                assertThat(
                        Double.parseDouble(row.getField("total_power"))
                            / Double.parseDouble(row.getField("level")))
                    .isBetween(4.999, 5.01));
    assertThat(trials().get(2).getField("level")).isEqualTo("0.001");
  }

  private List<NamedCsvRecord> trials() throws IOException {
    try (var rows = CsvReader.builder().ofNamedCsvRecord(folder.resolve("e/trials.csv"))) {
      return rows.stream().toList();
    }
  }
}
