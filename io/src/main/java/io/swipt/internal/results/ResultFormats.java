package io.swipt.internal.results;

import com.fasterxml.jackson.jr.ob.JSON;
import io.swipt.Objective;
import io.swipt.internal.report.Table;
import io.swipt.internal.study.Columns;
import io.swipt.internal.study.Layout;
import io.swipt.internal.study.Outline;
import io.swipt.internal.study.Summary;
import io.swipt.internal.study.Sweep;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes experiments' summaries as text, CSV and JSON. */
public final class ResultFormats {
  private static final int MOST_PRINTED_LINES = 60;

  private ResultFormats() {}

  /** Returns the main figures and where to find the rest. */
  public static String text(ExperimentResult result) {
    String name = "experiment " + result.outline().name();
    if (result.summary().isEmpty()) {
      return name
          + ", shard "
          + result.shard()
          + ": "
          + result.rows()
          + " rows in "
          + result.folder().resolve(TrialsFile.FILE_NAME)
          + "\n"
          + reuse(result);
    }
    Table table = Table.overview(result.summary().get(), MOST_PRINTED_LINES);
    long trials = result.outline().trials();
    return name
        + ": "
        + trials
        + (trials == 1 ? " trial" : " trials")
        + " at each point\n\n"
        + table.text()
        + "\n  Means cover the solved trials only.\n"
        + reuse(result)
        + "  Report: "
        + result.folder().resolve(ResultFolder.REPORT)
        + "\n";
  }

  private static String reuse(ExperimentResult result) {
    String kept =
        result.keptRows() == 0
            ? ""
            : "  Kept "
                + result.keptRows()
                + " stored rows and solved "
                + (result.rows() - result.keptRows())
                + ".\n";
    return kept
        + (result.hasEarlierRows()
            ? "  Other stored rows stay in " + new EarlierRows(result.folder()).path() + ".\n"
            : "");
  }

  /** Returns one table of all the summaries. With several, a first column names the experiment. */
  public static String csv(List<ExperimentResult> results) {
    List<String> swept =
        results.stream()
            .flatMap(result -> sweptNames(result.outline()).stream())
            .distinct()
            .toList();
    return table(
        results.stream().flatMap(result -> result.summary().stream()).toList(),
        swept,
        results.size() > 1);
  }

  static String summaryCsv(Summary summary) {
    return table(List.of(summary), sweptNames(summary.outline()), false);
  }

  /** Returns a JSON array with an object for each experiment. */
  public static String json(List<ExperimentResult> results) {
    try {
      return JSON.std
          .with(JSON.Feature.WRITE_NULL_PROPERTIES)
          .asString(results.stream().map(ResultFormats::jsonObject).toList());
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private static String table(List<Summary> summaries, List<String> swept, boolean named) {
    List<String> header = new ArrayList<>(named ? List.of("experiment") : List.of());
    swept.forEach(name -> header.add(Cells.text(name)));
    header.add("strategy");
    // A problem's columns come first, where released scripts count them.
    List<String> figures =
        summaries.stream()
            .sorted(Comparator.comparing(summary -> summary.outline().layout().ofModel()))
            .flatMap(summary -> summary.columns().figures().stream())
            .distinct()
            .toList();
    header.addAll(
        summaries.isEmpty()
            ? new Columns(Layout.ofProblem(Objective.MINIMIZE_TOTAL_POWER, false)).figures()
            : figures);
    StringBuilder text = new StringBuilder(Cells.lines(List.of(header)));
    for (Summary summary : summaries) {
      for (int point = 0; point < summary.outline().pointCount(); point++) {
        text.append(Cells.lines(records(summary, point, swept, figures, named)));
      }
    }
    return text.toString();
  }

  private static List<List<String>> records(
      Summary summary, int point, List<String> swept, List<String> figures, boolean named) {
    Outline outline = summary.outline();
    List<String> own = sweptNames(outline);
    List<String> values = Cells.swept(outline.values(point));
    List<List<String>> records = new ArrayList<>();
    for (int strategy = 0; strategy < outline.strategies().size(); strategy++) {
      List<String> cells = new ArrayList<>(named ? List.of(Cells.text(outline.name())) : List.of());
      swept.forEach(name -> cells.add(own.contains(name) ? values.get(own.indexOf(name)) : ""));
      cells.add(Cells.text(outline.strategies().get(strategy)));
      for (String column : figures) {
        cells.add(
            summary.columns().find(column).isEmpty()
                ? ""
                : Cells.number(summary.value(point, strategy, column)));
      }
      records.add(cells);
    }
    return records;
  }

  private static Map<String, @Nullable Object> jsonObject(ExperimentResult result) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("experiment", result.outline().name());
    json.put("folder", result.folder().toString());
    json.put("shard", result.shard().toString());
    json.put("rows", result.rows());
    json.put("kept_rows", result.keptRows());
    json.put("warnings", result.warnings());
    json.put("summary", result.summary().map(ResultFormats::jsonLines).orElse(null));
    return json;
  }

  /** Makes the lines only as they are written, since there can be very many. */
  private static Iterable<Map<String, @Nullable Object>> jsonLines(Summary summary) {
    int strategies = summary.outline().strategies().size();
    return () -> {
      Stream<Map<String, @Nullable Object>> lines =
          IntStream.range(0, summary.outline().pointCount() * strategies)
              .mapToObj(line -> jsonLine(summary, line / strategies, line % strategies));
      return lines.iterator();
    };
  }

  private static Map<String, @Nullable Object> jsonLine(Summary summary, int point, int strategy) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    List<Sweep.Value> values = summary.outline().values(point);
    for (int sweep = 0; sweep < values.size(); sweep++) {
      Sweep.Value value = values.get(sweep);
      boolean text = value.isWord() || value.cell().endsWith("inf");
      json.put(
          summary.outline().sweeps().get(sweep).name(),
          text ? value.cell() : new BigDecimal(value.cell()));
    }
    json.put("strategy", summary.outline().strategies().get(strategy));
    for (String column : summary.columns().figures()) {
      double value = summary.value(point, strategy, column);
      json.put(column, Double.isFinite(value) ? new BigDecimal(Cells.number(value)) : null);
    }
    return json;
  }

  private static List<String> sweptNames(Outline outline) {
    return outline.sweeps().stream().map(Sweep::name).toList();
  }
}
