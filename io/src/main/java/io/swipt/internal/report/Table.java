package io.swipt.internal.report;

import io.swipt.internal.study.Layout;
import io.swipt.internal.study.Outline;
import io.swipt.internal.study.Summary;
import io.swipt.internal.study.Sweep;
import io.swipt.internal.text.Numbers;
import java.util.ArrayList;
import java.util.List;

/**
 * Some columns of a summary, rounded for reading.
 *
 * @param omitted how many further lines the summary has
 */
public record Table(String title, String note, List<String> header, List<Line> lines, int omitted) {
  private static final int DIGITS = 4;

  /** The cells of one strategy at one point. */
  public record Line(List<String> cells) {}

  /** Returns the few columns that fit a terminal. */
  public static Table overview(Summary summary, int mostLines) {
    List<String> columns = new ArrayList<>(List.of("solved", "infeasible"));
    if (summary.total("unknown") > 0) {
      columns.add("unknown");
    }
    Layout layout = summary.outline().layout();
    if (layout.ofModel() && summary.total("unbounded") > 0) {
      columns.add("unbounded");
    }
    if (layout.ofModel() || !layout.maximizes()) {
      columns.add("mean_" + layout.objective());
      layout.reportColumns().stream().limit(2).forEach(report -> columns.add("mean_" + report));
    } else {
      columns.addAll(List.of("mean_rate", "mean_harvest"));
    }
    if (summary.outline().strategies().size() > 1) {
      columns.add("mean_gap");
    }
    columns.add("median_seconds");
    return of("", "", summary, columns, mostLines);
  }

  static Table of(String title, String note, Summary summary, List<String> columns, int mostLines) {
    Outline outline = summary.outline();
    List<String> header = new ArrayList<>(outline.sweeps().stream().map(Sweep::name).toList());
    header.add("strategy");
    for (String column : columns) {
      header.add(
          column
              + (summary.columns().get(column).isPower() && outline.layout().watts()
                  ? " (W)"
                  : ""));
    }
    int strategies = outline.strategies().size();
    int total = outline.pointCount() * strategies;
    List<Line> lines = new ArrayList<>();
    for (int line = 0; line < Math.min(total, mostLines); line++) {
      List<String> cells = new ArrayList<>();
      for (Sweep.Value value : outline.values(line / strategies)) {
        cells.add(value.label(outline.sweeps().get(cells.size()).unit()));
      }
      cells.add(outline.strategies().get(line % strategies));
      for (String column : columns) {
        cells.add(rounded(summary.value(line / strategies, line % strategies, column)));
      }
      lines.add(new Line(cells));
    }
    return new Table(title, note, header, lines, total - lines.size());
  }

  private static String rounded(double value) {
    if (Double.isNaN(value)) {
      return "-";
    }
    return value == Math.rint(value) ? Numbers.exact(value) : Numbers.rounded(value, DIGITS);
  }

  /** Returns the header in words, which a page can wrap. */
  public List<String> headings() {
    return header.stream().map(name -> name.replace("_ci_", ", 95% ").replace('_', ' ')).toList();
  }

  /** Returns whether some lines are left out. */
  public boolean shortened() {
    return omitted > 0;
  }

  /** Returns the table in aligned columns. */
  public String text() {
    List<Line> all = new ArrayList<>(lines);
    all.add(0, new Line(header));
    int[] widths = new int[header.size()];
    for (Line line : all) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], line.cells().get(column).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (Line line : all) {
      for (int column = 0; column < widths.length; column++) {
        String cell = line.cells().get(column);
        text.append(" ".repeat(2 + widths[column] - cell.length())).append(cell);
      }
      text.append('\n');
    }
    if (shortened()) {
      text.append("  ... and ").append(omitted).append(" more lines in summary.csv\n");
    }
    return text.toString();
  }
}
