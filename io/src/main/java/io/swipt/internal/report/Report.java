package io.swipt.internal.report;

import com.github.mustachejava.DefaultMustacheFactory;
import io.swipt.internal.plot.Figure;
import io.swipt.internal.study.Layout;
import io.swipt.internal.study.Metric;
import io.swipt.internal.study.Outline;
import io.swipt.internal.study.Summary;
import io.swipt.internal.text.Numbers;
import io.swipt.internal.text.Spelling;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The self-contained page of an experiment. Its template escapes every value. */
public final class Report {
  private static final int MOST_LINES = 1000;

  /** A plot and its drawing. */
  @SuppressWarnings("ArrayRecordComponent") // Only carries the bytes to the page.
  public record Picture(Figure figure, byte[] svg) {}

  private Report() {}

  /** Returns what users must know before they trust the figures. */
  public static List<String> warnings(Summary summary) {
    List<String> warnings = new ArrayList<>();
    if (summary.total("contradicted") > 0) {
      warnings.add(
          "CONTRADICTION: proofs and solutions clash in "
              + Numbers.exact(summary.total("contradicted"))
              + " rows, so a solver is wrong; see the notes in trials.csv");
    }
    if (summary.total("failed") > 0) {
      warnings.add(
          Numbers.exact(summary.total("failed"))
              + " of "
              + Numbers.exact(summary.total("trials"))
              + " solves failed; the notes in trials.csv say why");
    }
    return warnings;
  }

  public static String html(
      Summary summary, List<Picture> pictures, List<String> warnings, String releases) {
    Outline outline = summary.outline();
    Map<String, Object> page = new HashMap<>();
    page.put("experiment", outline.name());
    page.put("facts", facts(outline, releases));
    page.put("warnings", warnings);
    page.put("pictures", pictures.stream().map(Report::picture).toList());
    page.put("tables", tables(summary));
    List<Map<String, String>> sources = new ArrayList<>();
    sources.add(pair(outline.source().fileName(), outline.source().text()));
    new TreeMap<>(outline.source().inputs()).forEach((key, text) -> sources.add(pair(key, text)));
    page.put("sources", sources);
    StringWriter html = new StringWriter();
    return new DefaultMustacheFactory("io/swipt/internal/report")
        .compile("report.mustache")
        .execute(html, page)
        .toString();
  }

  private static List<Map<String, String>> facts(Outline outline, String releases) {
    return List.of(
        pair("Objective", outline.layout().goal().replace('_', ' ')),
        pair("Strategies", String.join(", ", outline.strategies())),
        pair("Points", Integer.toString(outline.pointCount())),
        pair("Trials at each point", Long.toString(outline.trials())),
        pair("Seed", Long.toString(outline.seed())),
        pair("swipt", releases),
        pair("Java", Runtime.version().toString()),
        pair("System", System.getProperty("os.name") + " " + System.getProperty("os.arch")));
  }

  private static Map<String, String> picture(Picture picture) {
    return Map.of(
        "name", picture.figure().name(),
        "caption", picture.figure().caption(),
        "svg", Base64.getEncoder().encodeToString(picture.svg()));
  }

  private static List<Table> tables(Summary summary) {
    Layout layout = summary.outline().layout();
    String objective = layout.objective();
    List<String> figures = new ArrayList<>();
    figures.addAll(List.of("solved", "mean_" + objective, objective + "_ci_low"));
    figures.addAll(List.of(objective + "_ci_high", "median_" + objective));
    for (Metric metric : layout.metrics()) {
      String other = "mean_" + metric.name();
      if (metric.statistics() != Metric.Statistics.NONE
          && metric.kind() != Metric.Kind.SECONDS
          && !figures.contains(other)
          && summary.has(other)) {
        figures.add(other);
      }
    }
    List<String> outcomes =
        Stream.concat(
                layout.statuses().stream().map(Spelling::word),
                Stream.of("feasible_share", "outage_share")
                    .filter(name -> summary.columns().find(name).isPresent()))
            .toList();
    List<String> cost = new ArrayList<>(List.of("mean_seconds", "median_seconds"));
    boolean compared = summary.outline().strategies().size() > 1;
    if (compared) {
      cost.addAll(List.of("paired", "mean_gap", "max_gap"));
    }
    return List.of(
        Table.of(
            "Results",
            "Means, their 95% intervals and medians cover the solved trials only. Where some"
                + " trials have no solution, the hardest channels are left out, which flatters"
                + " the mean.",
            summary,
            figures,
            MOST_LINES),
        Table.of(
            "Outcomes",
            "An unknown trial has neither a solution nor a proof. It counts as an outage, not as infeasible.",
            summary,
            outcomes,
            MOST_LINES),
        Table.of(
            compared ? "Time and gap" : "Time",
            "Times are of the solve alone, over all trials."
                + (compared
                    ? " The gap is relative to the first strategy, over the trials that both solved."
                    : ""),
            summary,
            cost,
            MOST_LINES));
  }

  private static Map<String, String> pair(String label, String value) {
    return Map.of("label", label, "value", value);
  }
}
