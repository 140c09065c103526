package io.swipt.internal.results;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.swipt.InvalidInputException;
import io.swipt.internal.Fuzzing;
import io.swipt.internal.language.Binder;
import io.swipt.internal.language.Program;
import io.swipt.internal.language.binding.Overrides;
import io.swipt.internal.plot.Charts;
import io.swipt.internal.plot.Figure;
import io.swipt.internal.plugins.Registry;
import io.swipt.internal.report.Report;
import io.swipt.internal.study.Experiment;
import io.swipt.internal.study.KeyRecovery;
import io.swipt.internal.study.Plot;
import io.swipt.internal.study.Shard;
import io.swipt.internal.study.Summarizer;
import io.swipt.internal.study.Summary;
import io.swipt.internal.syntax.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Jazzer's target: a damaged experiment folder is reported, merged and resumed, or it is refused.
 * An input is a byte that picks a sound folder and one of its files, and then that file's content.
 */
public final class FolderFuzzer {
  private static final String SOURCE =
      """
      problem link(level, scheme) { channel = rayleigh(rx = 2, tx = 2, seed = 1); noise_power = 1 mW
        peak_power = 10 mW; receiver = scheme; require rate >= 1; require harvest >= level }
      model box(side) { var x in 1..side; minimize x; report twice = 2 * x }
      experiment bare { sweep level in [1 mW, 30 mW]; solve link(level, spatial) using exact, gea }
      experiment drawn { sweep level in [0 dBm, 15 dBm]; sweep scheme in [spatial, time_switching]
        trials = 2; solve link
        plot mean_rate against level with log_y, y_limits = 0.1..9, legend = "{scheme}" }
      experiment boxes { sweep side in [2, 3]; trials = 2; solve box using local; plot cdf(twice) }
      """;
  private static final List<String> FILES =
      List.of(Manifest.FILE_NAME, TrialsFile.FILE_NAME, SummaryCache.FILE_NAME);
  private static final Pattern WORD = Pattern.compile("(?<=[\",\\n]|: )[\\w./-]++(?=[\",\\n])");
  private static final List<String> ODD_WORDS = List.of("", "0", "-1", "NaN", "1e308", "\\u0000");
  private static final Path SCRATCH = Fuzzing.scratchFolder();
  private static final Path OUT = SCRATCH.resolve("out");
  private static final List<Sound> SOUND = new ArrayList<>();

  private record Sound(Experiment experiment, List<String> contents) {}

  private FolderFuzzer() {}

  /** Changed bytes seldom leave JSON whole, so the seeds have each word changed in turn. */
  public static void fuzzerInitialize(String[] corpus) throws IOException {
    Program program = new Binder(Registry.standard()).bind(Source.of("a", SOURCE), Overrides.NONE);
    List<String> seeds = new ArrayList<>();
    for (Experiment experiment : program.studies().stream().map(s -> s.experiment()).toList()) {
      Path folder = Experiments.run(experiment, SCRATCH, Shard.WHOLE).folder();
      TrialsFile rows = TrialsFile.scan(folder, Manifest.read(folder));
      Files.write(folder.resolve(SummaryCache.FILE_NAME), SummaryCache.toBytes(rows, sum(rows)));
      List<String> contents = new ArrayList<>();
      for (String name : FILES) {
        String text = Files.readString(folder.resolve(name), ISO_8859_1);
        String seed = (char) (SOUND.size() * FILES.size() + contents.size()) + text;
        contents.add(text);
        seeds.add(seed);
        for (MatchResult word : WORD.matcher(seed).results().toList()) {
          ODD_WORDS.forEach(
              odd -> seeds.add(seed.substring(0, word.start()) + odd + seed.substring(word.end())));
        }
      }
      SOUND.add(new Sound(experiment, contents));
    }
    if (SOUND.size() != 3) {
      throw new IllegalStateException(program.diagnostics().toString());
    }
    Fuzzing.sow(corpus[0], seeds.stream().map(seed -> seed.getBytes(ISO_8859_1)).toList());
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length == 0) {
      return;
    }
    int choice = Math.floorMod(input[0], SOUND.size() * FILES.size());
    Experiment experiment = SOUND.get(choice / FILES.size()).experiment();
    List<String> contents = new ArrayList<>(SOUND.get(choice / FILES.size()).contents());
    contents.set(choice % FILES.size(), new String(input, ISO_8859_1).substring(1));
    Path folder = write(experiment.outline().name(), contents);
    Fuzzing.assertReadOrRefused(() -> report(folder));
    // Pictures take a hundred times as long as all the rest.
    if (experiment.outline().plots().isEmpty()) {
      Fuzzing.assertReadOrRefused(
          () -> Merge.merge(List.of(folder), OUT.resolve("merged"), false, KeyRecovery.NONE));
      Fuzzing.assertReadOrRefused(() -> resume(experiment));
    }
  }

  private static Path write(String name, List<String> contents) throws IOException {
    try (Stream<Path> old = Files.walk(Files.createDirectories(OUT))) {
      old.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
    }
    Path folder = Files.createDirectories(OUT.resolve(name));
    for (int index = 0; index < FILES.size(); index++) {
      Files.writeString(folder.resolve(FILES.get(index)), contents.get(index), ISO_8859_1);
    }
    return folder;
  }

  private static void resume(Experiment experiment) throws IOException {
    ExperimentResult result = Experiments.run(experiment, OUT, Shard.WHOLE);
    if (TrialsFile.scan(result.folder(), Manifest.read(result.folder())).rows() != result.rows()) {
      throw new AssertionError("a finished run lacks rows");
    }
  }

  private static void report(Path folder) throws IOException {
    Manifest manifest = Manifest.read(folder);
    checkRewriting(manifest);
    TrialsFile rows = TrialsFile.scan(folder, manifest);
    if (rows.rows() < rows.expectedRows() || !manifest.shard().equals(Shard.WHOLE)) {
      return;
    }
    Optional<Summary> cached = SummaryCache.read(rows);
    Summary summary = sum(rows);
    String table = ResultFormats.summaryCsv(summary);
    if (!cached.map(ResultFormats::summaryCsv).orElse(table).equals(table)) {
      throw new AssertionError("the cache gives another summary than the rows");
    }
    ExperimentResult result =
        new ExperimentResult(
            manifest.outline(),
            Shard.WHOLE,
            folder,
            Optional.of(summary),
            List.of(),
            false,
            0,
            false);
    ResultFormats.text(result);
    ResultFormats.json(List.of(result));
    Report.html(summary, List.of(), List.of(), "");
    for (Plot plot : manifest.outline().plots()) {
      Figure figure = Figure.of("figure", cached.orElse(summary), plot);
      PlotData.csv(figure.chart());
      Charts.checkedTex(figure.chart());
    }
  }

  private static void checkRewriting(Manifest manifest) throws IOException {
    Files.write(OUT.resolve(Manifest.FILE_NAME), manifest.toBytes());
    try {
      if (!Arrays.equals(Manifest.read(OUT).toBytes(), manifest.toBytes())) {
        throw new AssertionError("the manifest changes each time that it is written");
      }
    } catch (InvalidInputException refusal) {
      throw new AssertionError("a manifest that swipt wrote is refused", refusal);
    }
  }

  private static Summary sum(TrialsFile rows) throws IOException {
    try (Summarizer summarizer =
        new Summarizer(rows.manifest().outline(), SCRATCH.resolve("medians"))) {
      rows.replay(summarizer::add);
      return summarizer.finish();
    }
  }
}
