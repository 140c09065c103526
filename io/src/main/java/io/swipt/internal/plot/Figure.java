package io.swipt.internal.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swipt.InvalidInputException;
import io.swipt.internal.study.Outline;
import io.swipt.internal.study.Plot;
import io.swipt.internal.study.Summary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One of an experiment's plots.
 *
 * @param name its files' name, without the extension
 * @param caption what the points and bars cover
 * @param warnings what could mislead a reader of the picture alone
 */
public record Figure(String name, String caption, List<String> warnings, LineChart chart) {
  public static final String DATA = ".csv";

  private static final String PGFPLOTS = ".tex";
  private static final int LONGEST_NAME = 200;

  /** Throws {@link InvalidInputException} if it has too many curves. */
  public static Figure of(String name, Summary summary, Plot plot) {
    List<Plot.Curve> curves = plot.curves(summary.outline());
    ChartLayout.checkCurveCount(curves.size());
    Coverage coverage = new Coverage(summary, plot, curves);
    SummaryChart content = new SummaryChart(summary, plot, curves);
    LineChart chart = content.lineChart(coverage.qualifier());
    List<String> omissions = content.omissions();
    List<String> sentences = new ArrayList<>(List.of(content.subject(), coverage.description()));
    sentences.addAll(omissions);
    if (chart.curves().stream()
        .flatMap(curve -> curve.points().stream())
        .anyMatch(point -> !Double.isNaN(point.high()))) {
      sentences.add("bars are 95% confidence intervals");
    }
    return new Figure(
        name,
        sentences.stream()
            .map(each -> SummaryChart.capitalised(each) + ".")
            .collect(Collectors.joining(" ")),
        Stream.concat(coverage.warning().stream(), omissions.stream()).toList(),
        chart);
  }

  /**
   * Returns {@code Y_against_X} or {@code cdf_of_Y} for each plot, numbered from the second of a
   * name.
   */
  public static List<String> names(Outline outline) {
    List<String> names = new ArrayList<>();
    for (Plot plot : outline.plots()) {
      String shown = String.join("_and_", plot.quantities());
      String whole =
          (plot.x() == null ? "cdf_of_" + shown : shown + "_against_" + plot.x())
              .replaceAll("[^A-Za-z0-9_]", "_");
      String stem = whole.substring(0, Math.min(whole.length(), LONGEST_NAME));
      String name = stem;
      for (int copy = 2; names.contains(name); copy++) {
        name = stem + "_" + copy;
      }
      names.add(name);
    }
    return names;
  }

  /** Returns its pictures by their file names, or throws {@link InvalidInputException}. */
  public Map<String, byte[]> draw() throws IOException {
    ChartLayout layout = ChartLayout.of(chart);
    Map<String, byte[]> files = new TreeMap<>();
    files.put(name + PGFPLOTS, PgfPlots.of(layout).getBytes(UTF_8));
    ImageFormat.drawAll(layout).forEach((format, image) -> files.put(format.fileName(name), image));
    return files;
  }

  /** Returns the files of the plot of a name. */
  public static List<String> fileNames(String name) {
    return Stream.concat(
            Stream.of(name + DATA, name + PGFPLOTS),
            Arrays.stream(ImageFormat.values()).map(format -> format.fileName(name)))
        .toList();
  }
}
