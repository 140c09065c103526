package io.swipt.internal.results;

import static io.swipt.internal.results.JsonMembers.constant;
import static io.swipt.internal.results.JsonMembers.list;
import static io.swipt.internal.results.JsonMembers.member;
import static io.swipt.internal.results.JsonMembers.require;
import static io.swipt.internal.results.JsonMembers.text;
import static io.swipt.internal.results.JsonMembers.texts;

import io.swipt.Objective;
import io.swipt.internal.study.Layout;
import io.swipt.internal.study.Outline;
import io.swipt.internal.study.Provenance;
import io.swipt.internal.study.Sweep;
import io.swipt.internal.study.TrialFigure;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Turns an outline into JSON's maps and lists, and back. A wrong shape throws unchecked. */
final class OutlineJson {
  private static final Pattern NUMBER =
      Pattern.compile("-?+(inf|\\d++(\\.\\d++)?+([eE][+-]?+\\d{1,3}+)?+)");

  private OutlineJson() {}

  static Map<String, Object> write(Outline outline) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", outline.name());
    json.put("trials", outline.trials());
    json.put("seed", outline.seed());
    json.put("strategies", outline.strategies());
    json.put("objective", outline.layout().goal());
    json.put("watts", outline.layout().watts());
    json.put("figures", outline.layout().names());
    TrialFigure.Reports reports = outline.layout().reports();
    if (reports != null) {
      json.put("reports", reports.names());
      json.put("reports_never_negative", reports.neverNegative().stream().sorted().toList());
      json.put("objective_never_negative", reports.objectiveNeverNegative());
    }
    json.put("sweeps", outline.sweeps().stream().map(OutlineJson::writeSweep).toList());
    json.put("plots", outline.plots().stream().map(PlotJson::write).toList());
    json.put("file", outline.source().fileName());
    json.put("inputs", new TreeMap<>(outline.source().inputs()));
    json.put("source", outline.source().text());
    return json;
  }

  static Outline read(Map<?, ?> json) {
    return new Outline(
        text(json, "name"),
        list(json, "sweeps", sweep -> readSweep((Map<?, ?>) sweep)),
        ((Number) member(json, "trials")).longValue(),
        ((Number) member(json, "seed")).longValue(),
        list(json, "strategies", String.class::cast),
        readLayout(json),
        list(json, "plots", plot -> PlotJson.read((Map<?, ?>) plot)),
        new Provenance(
            text(json, "file"), text(json, "source"), texts(json, "inputs", String.class::cast)));
  }

  private static Layout readLayout(Map<?, ?> json) {
    Layout layout =
        json.containsKey("reports")
            ? Layout.ofModel(
                text(json, "objective").equals("maximize"),
                new TrialFigure.Reports(
                    list(json, "reports", String.class::cast),
                    Set.copyOf(list(json, "reports_never_negative", String.class::cast)),
                    (Boolean) member(json, "objective_never_negative")))
            : Layout.ofProblem(
                constant(Objective.class, member(json, "objective")),
                (Boolean) member(json, "watts"));
    // The release that wrote it may have had fewer figures.
    int leading = layout.leading().size();
    List<String> figures =
        json.containsKey("figures")
            ? list(json, "figures", String.class::cast)
            : layout.names().subList(0, leading);
    require(
        figures.size() >= leading && figures.equals(layout.names().subList(0, figures.size())),
        "figures");
    return layout.with(layout.metrics().subList(0, figures.size()));
  }

  private static Map<String, Object> writeSweep(Sweep sweep) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", sweep.name());
    json.put("unit", sweep.unit());
    json.put(
        "values",
        sweep.values().stream()
            .map(value -> List.of(value.cell(), Double.toString(value.shown())))
            .toList());
    return json;
  }

  private static Sweep readSweep(Map<?, ?> json) {
    return new Sweep(
        text(json, "name"), text(json, "unit"), list(json, "values", OutlineJson::readValue));
  }

  private static Sweep.Value readValue(Object json) {
    List<?> pair = (List<?>) json;
    Sweep.Value value =
        new Sweep.Value((String) pair.get(0), Double.parseDouble((String) pair.get(1)));
    require(value.isWord() || NUMBER.matcher(value.cell()).matches(), "values");
    return value;
  }
}
