package io.swipt.internal.results;

import static io.swipt.internal.results.JsonMembers.constant;
import static io.swipt.internal.results.JsonMembers.list;
import static io.swipt.internal.results.JsonMembers.member;
import static io.swipt.internal.results.JsonMembers.require;
import static io.swipt.internal.results.JsonMembers.text;
import static io.swipt.internal.results.JsonMembers.texts;

import io.swipt.internal.study.Plot;
import io.swipt.internal.study.PlotStyle;
import io.swipt.internal.text.Spelling;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** Turns a plot into JSON's maps and lists, and back. The first format has no style. */
final class PlotJson {
  /** The sides of a picture, in points, with room around those that a plot can ask for. */
  private static final double SHORTEST_SIDE = 50;

  private static final double LONGEST_SIDE = 1500;
  private static final double SMALLEST_TEXT = 4;
  private static final double LARGEST_TEXT = 40;

  private PlotJson() {}

  static Map<String, Object> write(Plot plot) {
    Map<String, String> texts = new TreeMap<>();
    plot.texts().forEach((kind, text) -> texts.put(Spelling.word(kind), text));
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("y", String.join(",", plot.quantities()));
    json.put("x", Objects.requireNonNullElse(plot.x(), ""));
    json.put("by", plot.by());
    json.put("flags", plot.flags().stream().sorted().map(Spelling::word).toList());
    json.put("texts", texts);
    PlotStyle style = plot.style();
    json.put("legend", style.legend());
    json.put("legend_position", Spelling.word(style.position()));
    json.put("x_limits", words(style.x().low(), style.x().high()));
    json.put("y_limits", words(style.y().low(), style.y().high()));
    json.put("size", words(style.size().width(), style.size().height(), style.size().text()));
    return json;
  }

  static Plot read(Map<?, ?> json) {
    return new Plot(
        List.of(text(json, "y").split(",", -1)),
        text(json, "x").isEmpty() ? null : text(json, "x"),
        list(json, "by", String.class::cast),
        Set.copyOf(list(json, "flags", word -> constant(Plot.Flag.class, word))),
        texts(json, "texts", word -> constant(Plot.Text.class, word)),
        json.containsKey("size") ? readStyle(json) : PlotStyle.USUAL);
  }

  private static PlotStyle readStyle(Map<?, ?> json) {
    List<Double> x = numbers(json, "x_limits");
    List<Double> y = numbers(json, "y_limits");
    List<Double> size = numbers(json, "size");
    require(x.get(0) < x.get(1) && y.get(0) < y.get(1), "limits");
    require(
        size.subList(0, 2).stream().allMatch(side -> side >= SHORTEST_SIDE && side <= LONGEST_SIDE)
            && size.get(2) >= SMALLEST_TEXT
            && size.get(2) <= LARGEST_TEXT,
        "size");
    return new PlotStyle(
        list(json, "legend", String.class::cast),
        constant(PlotStyle.Position.class, member(json, "legend_position")),
        new PlotStyle.Limits(x.get(0), x.get(1)),
        new PlotStyle.Limits(y.get(0), y.get(1)),
        new PlotStyle.Size(size.get(0), size.get(1), size.get(2)));
  }

  /** JSON has no number for infinity. */
  private static List<String> words(double... numbers) {
    return Arrays.stream(numbers).mapToObj(Double::toString).toList();
  }

  private static List<Double> numbers(Map<?, ?> json, String key) {
    return list(json, key, word -> Double.valueOf((String) word));
  }
}
