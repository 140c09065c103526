package io.swipt.internal.plot;

import io.swipt.internal.plot.LineChart.Axis;
import io.swipt.internal.plot.LineChart.Point;
import io.swipt.internal.study.Columns;
import io.swipt.internal.study.Distribution;
import io.swipt.internal.study.LegendTexts;
import io.swipt.internal.study.Metric;
import io.swipt.internal.study.Outline;
import io.swipt.internal.study.Plot;
import io.swipt.internal.study.PlotUnit;
import io.swipt.internal.study.Summary;
import io.swipt.internal.study.Sweep;
import io.swipt.internal.text.RichText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Turns a request for a plot and a summary into a chart. */
final class SummaryChart {
  private final Summary summary;
  private final Outline outline;
  private final Plot plot;
  private final List<Plot.Curve> curves;

  /** The sweep on the x axis, if that is one. */
  private final int swept;

  private final Map<String, PlotUnit> units = new HashMap<>();

  /** How many values the axes could show, were they not logarithmic or in decibels. */
  private long leftOut;

  private final Set<Plot.Text> hiding = EnumSet.noneOf(Plot.Text.class);

  SummaryChart(Summary summary, Plot plot, List<Plot.Curve> curves) {
    this.summary = summary;
    this.outline = summary.outline();
    this.plot = plot;
    this.curves = curves;
    swept =
        outline.sweeps().stream()
            .map(Sweep::name)
            .toList()
            .indexOf(Objects.requireNonNullElse(plot.x(), ""));
  }

  /** Returns the chart, with some words after the name of its quantities. */
  LineChart lineChart(String qualifier) {
    String x = plot.x();
    String name = heading() + qualifier;
    String unit = unit(plot.quantities().get(0)).symbol();
    Axis across = x == null ? axis(Plot.Flag.LOG_X, name, unit) : xAxis(x);
    Axis up =
        x == null
            ? axis(Plot.Flag.LOG_Y, "Cumulative probability", "")
            : axis(Plot.Flag.LOG_Y, name, unit);
    LegendTexts legend =
        LegendTexts.of(plot, outline, curves.size()).orElse(LegendTexts.plain(plot, outline));
    List<LineChart.Curve> drawn = new ArrayList<>();
    for (Plot.Curve curve : curves) {
      drawn.add(
          new LineChart.Curve(
              legend.text(curve, drawn.size(), capitalised(name(curve.quantity()))),
              x == null ? steps(curve, across) : points(curve, x, across, up)));
    }
    return new LineChart(
        plot.texts().getOrDefault(Plot.Text.TITLE, ""),
        labelled(across, Plot.Text.X_LABEL),
        labelled(up, Plot.Text.Y_LABEL),
        drawn,
        plot.style());
  }

  /** Returns an axis with the user's label, or else with its own and what it leaves out. */
  private Axis labelled(Axis axis, Plot.Text text) {
    String own = axis.label() + (hiding.contains(text) ? ", where above 0" : "");
    return new Axis(
        plot.texts().getOrDefault(text, own), axis.unit(), axis.logarithmic(), axis.categories());
  }

  String subject() {
    return plot.x() == null ? "distribution of " + names() : names() + " against " + plot.x();
  }

  /** Says what the chart's logarithms could not show. */
  List<String> omissions() {
    return leftOut == 0
        ? List.of()
        : List.of(
            "a logarithmic axis leaves out "
                + leftOut
                + (plot.x() == null ? " trial" : " point")
                + (leftOut == 1 ? " that is" : "s that are")
                + " not above 0");
  }

  private String names() {
    return plot.quantities().stream().map(this::name).collect(Collectors.joining(" and "));
  }

  private String heading() {
    return capitalised(
        (plot.flags().contains(Plot.Flag.NORMALIZED) ? "normalized " : "") + names());
  }

  private String name(String column) {
    Metric metric = plot.metric(column, outline.sweeps(), summary.columns());
    if (plot.x() == null) {
      return Objects.requireNonNull(metric).label();
    }
    Columns.Column own = summary.columns().get(column);
    return own.statistic().toLowerCase(Locale.ROOT)
        + (metric != null
            ? " " + metric.label()
            : own.basis() == Columns.Basis.PAIRED
                ? " gap to " + RichText.literal(outline.strategies().get(0))
                : " share");
  }

  static String capitalised(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  private PlotUnit unit(String column) {
    return units.computeIfAbsent(
        column,
        absent -> {
          if (!plot.flags().contains(Plot.Flag.NORMALIZED) || !plot.quantities().contains(column)) {
            return PlotUnit.of(column, plot, outline.sweeps(), summary.columns());
          }
          double largest =
              curves.stream()
                  .filter(curve -> curve.quantity().equals(column))
                  .flatMapToDouble(
                      curve ->
                          curve.points().stream()
                              .mapToDouble(point -> summary.value(point, curve.strategy(), column)))
                  .filter(Double::isFinite)
                  .max()
                  .orElse(0);
          return new PlotUnit("", value -> largest > 0 ? value / largest : value);
        });
  }

  private List<Point> points(Plot.Curve curve, String x, Axis across, Axis up) {
    int along = plot.along(outline.sweeps());
    List<Integer> inOrder = new ArrayList<>(curve.points());
    if (across.categories().isEmpty()) {
      inOrder.sort(Comparator.comparingDouble(point -> outline.values(point).get(along).shown()));
    }
    PlotUnit unit = unit(curve.quantity());
    List<String> interval =
        plot.flags().contains(Plot.Flag.NO_ERROR_BARS)
            ? List.of()
            : summary.columns().get(curve.quantity()).interval();
    List<Point> points = new ArrayList<>();
    for (int point : inOrder) {
      double value = summary.value(point, curve.strategy(), curve.quantity());
      double place =
          swept < 0
              ? summary.value(point, curve.strategy(), x)
              : across.categories().isEmpty()
                  ? outline.values(point).get(swept).shown()
                  : outline.indices(point).get(swept);
      double shownPlace = swept < 0 ? unit(x).convert(place) : place;
      double[] ends =
          interval.stream()
              .mapToDouble(end -> unit.convert(summary.value(point, curve.strategy(), end)))
              .toArray();
      points.add(
          ends.length == 0
              ? Point.at(shownPlace, unit.convert(value))
              : new Point(shownPlace, unit.convert(value), ends[0], ends[1]));
      if (Double.isFinite(value)
          && Double.isFinite(place)
          && !(across.canShow(shownPlace) && up.canShow(unit.convert(value)))) {
        leftOut++;
        hiding.add(across.canShow(shownPlace) ? Plot.Text.Y_LABEL : Plot.Text.X_LABEL);
      }
    }
    return points;
  }

  /** Returns the foot and the top of each step of a distribution. */
  private List<Point> steps(Plot.Curve curve, Axis across) {
    Metric metric =
        Objects.requireNonNull(plot.metric(curve.quantity(), outline.sweeps(), summary.columns()));
    Distribution distribution =
        summary.distribution(curve.points().get(0), curve.strategy(), metric);
    double count = (double) distribution.count();
    List<Point> points = new ArrayList<>();
    long hidden = 0;
    for (int step = 0; step < distribution.values().length; step++) {
      double value = unit(curve.quantity()).convert(distribution.values()[step]);
      points.add(Point.at(value, (double) distribution.below()[step] / count));
      points.add(Point.at(value, (double) distribution.upTo()[step] / count));
      if (distribution.values()[step] <= 0 && !across.canShow(value)) {
        hidden = distribution.upTo()[step];
        hiding.add(Plot.Text.X_LABEL);
      }
    }
    leftOut += hidden;
    return points;
  }

  private Axis xAxis(String x) {
    if (swept < 0) {
      return axis(Plot.Flag.LOG_X, capitalised(name(x)), unit(x).symbol());
    }
    Sweep sweep = outline.sweeps().get(swept);
    return sweep.isNumeric()
        ? axis(Plot.Flag.LOG_X, x, sweep.unit())
        : new Axis(
            x, "", false, sweep.values().stream().map(value -> value.label(sweep.unit())).toList());
  }

  private Axis axis(Plot.Flag logarithmic, String label, String unit) {
    return new Axis(label, unit, plot.flags().contains(logarithmic), List.of());
  }
}
