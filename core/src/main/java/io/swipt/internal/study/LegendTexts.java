package io.swipt.internal.study;

import io.swipt.internal.text.RichText;
import io.swipt.internal.text.Spelling;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Names the curves of a plot. A text of the user's stands for a curve, a strategy or a quantity, or
 * for nothing but the {@code {NAME}}s in it. What else tells the curves apart is added to it.
 */
public final class LegendTexts {
  /** Braces after these signs belong to a formula. */
  private static final Pattern NAME = Pattern.compile("(?<![_^}\\p{L}])\\{([\\p{L}\\p{N}_]+)}");

  private enum Subject {
    CURVE,
    STRATEGY,
    QUANTITY,
    ALL
  }

  private final Plot plot;
  private final Outline outline;
  private final List<String> texts;
  private final Subject subject;
  private final int along;

  private LegendTexts(Plot plot, Outline outline, List<String> texts, Subject subject) {
    this.plot = plot;
    this.outline = outline;
    this.texts = texts;
    this.subject = subject;
    along = plot.along(outline.sweeps());
  }

  /** Returns the plot's own texts, unless there are too many or too few of them. */
  public static Optional<LegendTexts> of(Plot plot, Outline outline, int curves) {
    List<String> texts = plot.style().legend();
    int[] counts = {curves, outline.strategies().size(), plot.quantities().size(), 1};
    return IntStream.range(0, counts.length)
        .filter(index -> counts[index] == texts.size())
        .mapToObj(index -> new LegendTexts(plot, outline, texts, Subject.values()[index]))
        .findFirst();
  }

  /** Returns the texts of a plot that gives none. */
  public static LegendTexts plain(Plot plot, Outline outline) {
    return new LegendTexts(plot, outline, List.of(""), Subject.ALL);
  }

  public String text(Plot.Curve curve, int index, String quantityLabel) {
    Map<String, String> values = new HashMap<>();
    Map<String, String> unsaid = new LinkedHashMap<>();
    if (plot.quantities().size() > 1 && subject != Subject.QUANTITY) {
      unsaid.put("", quantityLabel);
    }
    values.put("strategy", outline.strategies().get(curve.strategy()));
    if (outline.strategies().size() > 1 && subject != Subject.STRATEGY) {
      unsaid.put("strategy", outline.strategies().get(curve.strategy()));
    }
    List<Sweep.Value> swept = outline.values(curve.points().get(0));
    for (int other = 0; other < swept.size(); other++) {
      Sweep sweep = outline.sweeps().get(other);
      String label = swept.get(other).label(Spelling.printed(sweep.unit()));
      if (other != along) {
        values.put(sweep.name(), label);
        if (sweep.values().size() > 1 || plot.by().contains(sweep.name())) {
          unsaid.put(sweep.name(), (swept.get(other).isWord() ? "" : sweep.name() + " = ") + label);
        }
      }
    }
    String own =
        NAME.matcher(given(curve, index))
            .replaceAll(
                name -> {
                  unsaid.remove(name.group(1));
                  return Matcher.quoteReplacement(
                      values.containsKey(name.group(1))
                          ? RichText.literal(values.get(name.group(1)))
                          : name.group());
                });
    return subject == Subject.CURVE
        ? own
        : Stream.concat(Stream.of(own), unsaid.values().stream().map(RichText::literal))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", "));
  }

  private String given(Plot.Curve curve, int index) {
    return texts.get(
        switch (subject) {
          case CURVE -> index;
          case STRATEGY -> curve.strategy();
          case QUANTITY -> plot.quantities().indexOf(curve.quantity());
          case ALL -> 0;
        });
  }
}
