package io.swipt.internal.plot;

import io.swipt.internal.study.PlotStyle;
import io.swipt.internal.text.Numbers;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Writes a chart for PGFPlots, as a file that compiles alone and that a paper can input. */
final class PgfPlots {
  /** TeX's memory holds a few times as many. */
  private static final int MOST_POINTS = 5000;

  private static final String OPENING =
      """
      % Compile this file alone, or \\input it in a document with \\usepackage{pgfplots}.
      % swipt writes it anew on every run, so edit a copy.
      \\ifdefined\\pgfplotsversion
        \\def\\swiptend{}%
      \\else
        \\documentclass{article}
        \\usepackage{amsmath,pgfplots}
        \\pgfplotsset{compat=1.16}
        \\def\\swiptend{\\egroup
          \\ifdefined\\pdfpagewidth\\let\\pagewidth\\pdfpagewidth\\let\\pageheight\\pdfpageheight\\fi
          \\pagewidth=\\wd0 \\pageheight=\\dimexpr\\ht0+\\dp0\\relax \\hoffset=-1in \\voffset=-1in
          \\shipout\\box0 \\end{document}}
        \\begin{document}\\setbox0\\hbox\\bgroup
      \\fi
      """;

  private final ChartLayout layout;
  private final StringBuilder tex = new StringBuilder(OPENING);

  /** The least distance between two points of a line that are both written. */
  private final double resolution;

  private PgfPlots(ChartLayout layout) {
    this.layout = layout;
    double length = 0;
    int points = 0;
    for (List<Point2D> line :
        layout.traces.stream().flatMap(trace -> trace.lines().stream()).toList()) {
      for (int i = 1; i < line.size(); i++, points++) {
        length += line.get(i).distance(line.get(i - 1));
      }
    }
    resolution = points > MOST_POINTS ? length / MOST_POINTS : 0;
  }

  static String of(ChartLayout layout) {
    return new PgfPlots(layout).write();
  }

  private String write() {
    tex.append("\\begin{tikzpicture}[font=\\fontsize{")
        .append(number(layout.em()))
        .append("}{")
        .append(number(1.2 * layout.em()))
        .append("}\\selectfont]\n\\pgfplotsset{compat=1.16}\n\\begin{axis}[\n");
    option(
        "scale only axis, width="
            + length(layout.frame.getWidth())
            + ", height="
            + length(layout.frame.getHeight()));
    option("grid=both, major grid style={black!14}, minor grid style={black!6}");
    option("tick pos=left, tick style={black}, scaled ticks=false, clip=false");
    option(
        "every axis label/.append style={inner sep=1pt}, every tick label/.append style={inner sep=2pt}");
    if (!layout.chart.title().isBlank()) {
      double shift = layout.place == PlotStyle.Position.ABOVE ? layout.legend.height() : -0.75;
      option(
          "title={"
              + TexText.of(layout.chart.title())
              + "}, title style={yshift="
              + length(shift)
              + "}");
    }
    writeAxis("x", layout.x, layout.xTicks);
    writeAxis("y", layout.y, layout.yTicks);
    if (layout.place != PlotStyle.Position.NONE) {
      option("legend cell align=left, legend columns=" + layout.legend.columns());
      option("legend style={" + legendPlace() + ", draw=gray, inner sep=1.5pt, row sep=-1pt");
      option("  /tikz/every even column/.append style={column sep=3pt}}");
    }
    tex.append("]\n");
    layout.traces.forEach(this::writeTrace);
    return tex.append("\\end{axis}\n\\end{tikzpicture}%\n\\swiptend\n").toString();
  }

  private void option(String text) {
    tex.append("  ").append(text).append(",\n");
  }

  private void writeAxis(String name, Scale scale, List<ChartLayout.Tick> ticks) {
    option(name + "label={" + TexText.of(scale.title()) + "}");
    option(
        (scale.isLogarithmic() && scale.isCoarse() ? name + "mode=log, " : "")
            + name
            + "min="
            + coordinate(scale, 0)
            + ", "
            + name
            + "max="
            + coordinate(scale, 1));
    StringJoiner major = new StringJoiner(",", "{", "}");
    StringJoiner labels = new StringJoiner(",", "{", "}");
    StringJoiner minor = new StringJoiner(",", "{", "}");
    for (ChartLayout.Tick own : ticks) {
      String label = own.tick().label();
      (label.isEmpty() ? minor : major).add(coordinate(scale, own.tick().position()));
      if (!label.isEmpty()) {
        labels.add("{" + TexText.of(label) + "}");
      }
    }
    option(
        name + "tick=" + major + (minor.length() > 2 ? ", minor " + name + "tick=" + minor : ""));
    option(name + "ticklabels=" + labels);
  }

  /** Anchors the legend at the side that faces the frame, since TeX's text has another width. */
  private String legendPlace() {
    double right = Legend.rightward(layout.place);
    double up = Legend.upward(layout.place);
    String inside =
        (up == 1 ? "north " : up == 0 ? "south " : "")
            + (right == 1 ? "east" : right == 0 ? "west" : "");
    Rectangle2D box = layout.legendBox();
    Rectangle2D frame = layout.frame;
    String anchor =
        switch (layout.place) {
          case ABOVE -> "south";
          case BELOW -> "north";
          case BESIDE -> "north west";
          default -> inside.strip();
        };
    double across =
        anchor.endsWith("west")
            ? box.getX()
            : anchor.endsWith("east") ? box.getMaxX() : box.getCenterX();
    double down =
        anchor.startsWith("north")
            ? box.getY()
            : anchor.startsWith("south") ? box.getMaxY() : box.getCenterY();
    return "at={("
        + decimal((across - frame.getX()) / frame.getWidth())
        + ","
        + decimal((frame.getMaxY() - down) / frame.getHeight())
        + ")}, anchor="
        + anchor;
  }

  private void writeTrace(Trace trace) {
    CurveStyle style = trace.style();
    String color =
        "color={rgb,255:red,"
            + style.color().getRed()
            + ";green,"
            + style.color().getGreen()
            + ";blue,"
            + style.color().getBlue()
            + "}";
    String line = color + ", line width=" + length(CurveStyle.LINE_WIDTH) + dashes(style);
    for (List<Point2D> points : trace.lines()) {
      tex.append("\\addplot[forget plot, ").append(line).append("] coordinates {\n");
      Point2D last = null;
      for (int i = 0; i < points.size(); i++) {
        if (last == null || i == points.size() - 1 || points.get(i).distance(last) > resolution) {
          last = points.get(i);
          tex.append("  ").append(coordinates(last.getX(), last.getY())).append('\n');
        }
      }
      tex.append("};\n");
    }
    if (!trace.marks().isEmpty()) {
      writeMarks(trace.marks(), color + ", " + marker(style));
    }
    if (layout.place != PlotStyle.Position.NONE) {
      tex.append("\\addlegendimage{")
          .append(layout.chart.x().categories().isEmpty() ? line : color + ", only marks")
          .append(", ")
          .append(marker(style))
          .append("}\n\\addlegendentry{{")
          .append(TexText.of(trace.label()))
          .append("}}\n");
    }
  }

  private void writeMarks(List<Trace.Mark> marks, String style) {
    for (Trace.Mark mark : marks) {
      if (layout.showsBar(mark)) {
        tex.append("\\addplot[forget plot, ")
            .append(style)
            .append(", mark=-, mark options={}] coordinates {")
            .append(coordinates(mark.x(), mark.low()))
            .append(' ')
            .append(coordinates(mark.x(), mark.high()))
            .append("};\n");
      }
    }
    tex.append("\\addplot[forget plot, only marks, ").append(style).append("] coordinates {\n");
    marks.forEach(mark -> tex.append("  ").append(coordinates(mark.x(), mark.y())).append('\n'));
    tex.append("};\n");
  }

  private String dashes(CurveStyle style) {
    StringBuilder pattern = new StringBuilder(style.dashes().isEmpty() ? "" : ", dash pattern=");
    for (int i = 0; i < style.dashes().size(); i++) {
      pattern.append(i % 2 == 0 ? "on " : "off ").append(length(style.dashes().get(i))).append(' ');
    }
    return pattern.toString().stripTrailing();
  }

  private String marker(CurveStyle style) {
    int corners = style.marker().corners;
    String name = corners == 3 ? "triangle" : corners == 4 ? "square" : "";
    // PGF's square is sized by half its side, and stands on one.
    double size = style.radius() * (corners == 4 ? Math.sqrt(0.5) : 1);
    return "mark="
        + (style.filled() ? name + "*" : name.isEmpty() ? "o" : name)
        + ", mark size="
        + length(size)
        + ", mark options={solid, line width="
        + length(0.07)
        + ", rotate="
        + ((corners == 4 ? 45 : 0) - style.marker().angle)
        + "}";
  }

  private String coordinates(double across, double up) {
    return "(" + coordinate(layout.x, across) + "," + coordinate(layout.y, up) + ")";
  }

  /**
   * TeX computes with about five digits, so a finer axis runs from 0 to 1 under its true labels.
   */
  private static String coordinate(Scale scale, double position) {
    return scale.isCoarse()
        ? number(scale.shownAt(position))
        : String.format(Locale.ROOT, "%.5f", position);
  }

  private String length(double ems) {
    return decimal(ems * layout.em()) + "bp";
  }

  private static String decimal(double value) {
    return String.format(Locale.ROOT, "%.3f", value);
  }

  private static String number(double value) {
    return Numbers.rounded(value, 9);
  }
}
