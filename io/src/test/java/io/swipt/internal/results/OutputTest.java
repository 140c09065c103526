package io.swipt.internal.results;

import static io.swipt.internal.results.Experiments.SOLVERS;
import static io.swipt.internal.results.Experiments.SOURCE;
import static io.swipt.internal.results.Experiments.run;
import static io.swipt.internal.results.Experiments.study;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.swipt.internal.study.Experiment;
import io.swipt.internal.study.KeyRecovery;
import io.swipt.internal.study.Plot;
import io.swipt.internal.study.PlotStyle;
import io.swipt.internal.study.Provenance;
import io.swipt.internal.study.Shard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputTest {
  private static final String PANDAS_CHECK =
      """
      import numpy as np, pandas as pd
      trials, summary = pd.read_csv('trials.csv'), pd.read_csv('summary.csv')
      groups = trials.groupby(['energy', 'strategy'], sort=False)
      for name in ('total_power', 'rate', 'harvest', 'seconds'):
          assert np.allclose(groups[name].mean(), summary['mean_' + name], rtol=1e-9, atol=0), name
          assert np.allclose(groups[name].median(), summary['median_' + name], rtol=1e-9, atol=0), name
      assert list(groups.total_power.count()) == list(summary.solved)
      power = trials.pivot(index=['energy', 'trial'], columns='strategy', values='total_power')
      gaps = (power.gea / power.exact - 1).groupby('energy').mean()
      assert np.allclose(gaps, summary[summary.strategy == 'gea'].mean_gap)
      print('agreed')
      """;

  @TempDir Path out;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "=1+1|'=1+1",
        "@SUM(A1)|'@SUM(A1)",
        "-x|'-x",
        "` +1`|' +1",
        "a;=1|a;'=1",
        "milp(gap = 1e-3)|milp(gap = 1e-3)"
      })
  void textNeverBecomesAFormula(String text, String cell) {
    assertThat(Cells.text(text)).isEqualTo(cell);
  }

  @Test
  void usersTextStaysText() throws IOException {
    String markup = "<script>alert(\"x\")</script>";
    Plot plot =
        new Plot(
            List.of("mean_total_power"),
            "energy",
            List.of(),
            Set.of(),
            Map.of(Plot.Text.TITLE, markup),
            PlotStyle.USUAL);
    Provenance source = new Provenance(markup, "</pre>" + markup, Map.of(markup, markup));
    Experiment experiment = study(5, source, List.of("=a,\"b\"", markup), SOLVERS, List.of(plot));
    run(experiment, out, Shard.WHOLE);
    assertThat(run(experiment, out, Shard.WHOLE).troubled()).isFalse();
    assertThat(out.resolve("study/report.html"))
        .content(UTF_8)
        .contains(
            "&lt;/pre&gt;&lt;script&gt;", "data:image/svg+xml;base64,", "<dt>Seed</dt><dd>1</dd>")
        .doesNotContain("<script", "http:", "https:");
    assertThat(out.resolve("study/mean_total_power_against_energy.svg"))
        .content(UTF_8)
        .doesNotContain("script");
    assertThat(Files.readAllLines(out.resolve("study/trials.csv")).get(1))
        .startsWith("-10,1,\"'=a,\"\"b\"\"\",optimal,");
    assertThat(Files.readAllLines(out.resolve("study/summary.csv")).get(1))
        .startsWith("-10,\"'=a,\"\"b\"\"\",5,");
  }

  @Test
  void aGermanLocaleGivesTheSameBytes() throws IOException {
    Plot plot =
        new Plot(
            List.of("mean_total_power"),
            "energy",
            List.of(),
            Set.of(Plot.Flag.LOG_Y),
            Map.of(),
            PlotStyle.USUAL);
    Experiment experiment = study(30, SOURCE, List.of("exact", "gea"), SOLVERS, List.of(plot));
    Path plain = run(experiment, out.resolve("plain"), Shard.WHOLE).folder();
    Locale original = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      Path german =
          Merge.merge(List.of(plain), out.resolve("german"), false, KeyRecovery.NONE)
              .get(0)
              .folder();
      String stem = "mean_total_power_against_energy.";
      for (String file :
          List.of(
              "summary.csv",
              "report.html",
              stem + "svg",
              stem + "pdf",
              stem + "png",
              stem + "tex",
              stem + "csv")) {
        assertThat(german.resolve(file)).hasSameBinaryContentAs(plain.resolve(file));
      }
    } finally {
      Locale.setDefault(original);
    }
  }

  @Test
  void standardOutputHoldsOneTableOrOneArray() throws IOException {
    ExperimentResult whole = run(study(1, SOURCE), out.resolve("whole"), Shard.WHOLE);
    ExperimentResult part = run(study(1, SOURCE), out.resolve("part"), new Shard(1, 3));
    JsonNode json = new ObjectMapper().readTree(ResultFormats.json(List.of(whole, part)));
    assertThat(json.at("/0/summary/0/energy").intValue()).isEqualTo(-10);
    assertThat(json.at("/0/summary/0/mean_total_power").doubleValue())
        .isEqualTo(whole.summary().orElseThrow().value(0, 0, "mean_total_power"));
    assertThat(json.at("/0/summary/0/total_power_ci_low").isNull()).isTrue();
    assertThat(json.at("/1/summary").isNull()).isTrue();
    assertThat(whole.folder().resolve("summary.csv")).hasContent(ResultFormats.csv(List.of(whole)));
    assertThat(ResultFormats.csv(List.of(whole, whole)))
        .startsWith("experiment,energy,strategy,")
        .hasLineCount(13);
  }

  @Test
  void pandasReadsBothTablesAndFindsTheSameFigures() throws Exception {
    assumeTrue(
        python("import pandas; print('here')", out).contains("here"), "pandas is not installed");
    Path folder = run(study(200, SOURCE), out, Shard.WHOLE).folder();
    assertThat(python(PANDAS_CHECK, folder)).isEqualTo("agreed\n");
  }

  private static String python(String script, Path folder) throws IOException {
    Path python = Path.of("/usr/bin/python3");
    assumeTrue(Files.isExecutable(python), "Python is not installed");
    Process process =
        new ProcessBuilder(python.toString(), "-c", script)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }
}
