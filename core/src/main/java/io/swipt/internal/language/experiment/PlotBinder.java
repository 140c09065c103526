package io.swipt.internal.language.experiment;

import io.swipt.internal.language.binding.Mentions;
import io.swipt.internal.language.binding.OptionValues;
import io.swipt.internal.language.binding.Report;
import io.swipt.internal.language.evaluation.Located;
import io.swipt.internal.language.evaluation.Scope;
import io.swipt.internal.language.evaluation.Value;
import io.swipt.internal.study.Columns;
import io.swipt.internal.study.LegendTexts;
import io.swipt.internal.study.Metric;
import io.swipt.internal.study.Outline;
import io.swipt.internal.study.Plot;
import io.swipt.internal.study.PlotStyle;
import io.swipt.internal.study.PlotUnit;
import io.swipt.internal.study.Sweep;
import io.swipt.internal.syntax.Argument;
import io.swipt.internal.syntax.Diagnostic;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Expression;
import io.swipt.internal.syntax.Name;
import io.swipt.internal.syntax.Span;
import io.swipt.internal.syntax.Statement;
import io.swipt.internal.text.RichText;
import io.swipt.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Binds one {@code plot} statement. */
final class PlotBinder {
  private static final double POINTS_IN_A_CENTIMETRE = 72 / 2.54;
  private static final double PRINTED_TEXT = 8;

  private final Statement.Plot written;
  private final List<Sweep> sweeps;
  private final Columns columns;
  private final Scope scope;
  private final Set<String> varying;
  private final Set<Plot.Flag> flags = EnumSet.noneOf(Plot.Flag.class);
  private final Map<Plot.Text, String> texts = new EnumMap<>(Plot.Text.class);
  private final Map<PlotStyle.Setting, Expression> settings =
      new EnumMap<>(PlotStyle.Setting.class);
  private final Map<Enum<?>, Span> places = new HashMap<>();
  private final Plot plot;

  /** Throws at its first error. The varying names are those that follow a sweep. */
  PlotBinder(
      Statement.Plot written,
      List<Sweep> sweeps,
      Columns columns,
      Scope scope,
      Set<String> varying) {
    this.varying = varying;
    this.written = written;
    this.sweeps = sweeps;
    this.columns = columns;
    this.scope = scope;
    written.options().forEach(this::read);
    Plot plain = styled(PlotStyle.USUAL);
    plain.check(sweeps, columns);
    plot =
        styled(
            new PlotStyle(
                legend(),
                position(),
                limits(PlotStyle.Setting.X_LIMITS, xUnit(plain), Plot.Flag.LOG_X),
                limits(PlotStyle.Setting.Y_LIMITS, yUnit(plain), Plot.Flag.LOG_Y),
                size()));
  }

  Plot plot() {
    return plot;
  }

  private Plot styled(PlotStyle style) {
    Name against = written.against();
    return new Plot(
        written.quantities().stream().map(Name::text).toList(),
        against == null ? null : against.text(),
        written.by().stream().map(Name::text).toList(),
        flags,
        texts,
        style);
  }

  private void read(Argument argument) {
    Name name = argument.name();
    if (name == null && argument.value() instanceof Expression.Reference bare) {
      name = new Name(bare.name(), bare.span());
    } else if (name == null) {
      throw new DiagnosticException(argument.span(), "expected an option of the plot", usage());
    }
    Enum<?> option = option(name);
    String word = name.text();
    if (places.put(option, argument.span()) != null) {
      throw new DiagnosticException(argument.span(), "this option is given twice", "remove one");
    } else if (option instanceof Plot.Flag flag) {
      if (argument.name() != null) {
        throw new DiagnosticException(
            name.span(), word + " takes no value", "write " + word + " alone");
      }
      flags.add(flag);
    } else if (argument.name() == null) {
      throw option instanceof PlotStyle.Setting setting
          ? new DiagnosticException(
              name.span(), word + " needs a value", "write " + word + " = " + setting.example())
          : new DiagnosticException(
              name.span(), word + " needs a text", "write " + word + " = \"...\"");
    } else if (new Mentions().add(argument.value()).hasAny(varying)) {
      throw new DiagnosticException(
          argument.value().span(),
          word + " cannot depend on a swept name",
          "in a legend, write {NAME} inside the text");
    } else if (option instanceof Plot.Text text) {
      texts.put(text, OptionValues.text(word, argument.value(), scope));
    } else {
      settings.put((PlotStyle.Setting) option, argument.value());
    }
  }

  private static Enum<?> option(Name name) {
    List<String> words = Plot.OPTIONS.stream().map(Spelling::word).toList();
    if (!words.contains(name.text())) {
      throw new DiagnosticException(
          name.span(),
          "unknown plot option '" + name.text() + "'",
          Spelling.closest(name.text(), words).isPresent()
              ? Spelling.hint(name.text(), words)
              : usage());
    }
    return Plot.OPTIONS.get(words.indexOf(name.text()));
  }

  private static String usage() {
    return "the options are "
        + Plot.OPTIONS.stream().map(Spelling::word).collect(Collectors.joining(", "));
  }

  private List<String> legend() {
    Expression given = settings.get(PlotStyle.Setting.LEGEND);
    if (given == null) {
      return List.of();
    } else if (given instanceof Expression.Reference bare && !scope.has(bare.name())) {
      throw new DiagnosticException(
          given.span(),
          "legend takes the curves' texts",
          "to move or hide it, write legend_position = " + bare.name());
    }
    Located value = scope.evaluate("legend", given);
    return value.value() instanceof Value.Items list
        ? list.elements().stream().map(text -> value.part("each of legend", text).asText()).toList()
        : List.of(value.asText());
  }

  private PlotStyle.Position position() {
    Expression given = settings.get(PlotStyle.Setting.LEGEND_POSITION);
    List<String> words = Arrays.stream(PlotStyle.Position.values()).map(Spelling::word).toList();
    return given == null
        ? PlotStyle.Position.BEST
        : PlotStyle.Position.valueOf(
            choice("legend_position", given, words).toUpperCase(Locale.ROOT));
  }

  private String choice(String purpose, Expression given, List<String> words) {
    String word = OptionValues.word(purpose, given, words, scope);
    if (!words.contains(word)) {
      throw new DiagnosticException(
          given.span(),
          "unknown " + purpose + " '" + word + "'",
          Spelling.closest(word, words).isPresent()
              ? Spelling.hint(word, words)
              : "choose from " + String.join(", ", words));
    }
    return word;
  }

  private PlotStyle.Size size() {
    Expression given = settings.get(PlotStyle.Setting.SIZE);
    PlotStyle.Size size = PlotStyle.Size.SCREEN;
    if (given != null && isPair(given)) {
      Located pair = scope.evaluate("size", given);
      if (pair.asList().size() != 2) {
        throw pair.mustBe("a width and a height", "write size = [8.9, 6], in centimetres");
      }
      double[] sides =
          pair.asList().stream()
              .mapToDouble(
                  side ->
                      POINTS_IN_A_CENTIMETRE
                          * between(pair.part("each side", side), 3, 50, "centimetres"))
              .toArray();
      size = new PlotStyle.Size(sides[0], sides[1], PRINTED_TEXT);
    } else if (given != null) {
      size =
          Objects.requireNonNull(
              PlotStyle.Size.PRESETS.get(
                  choice("size", given, List.copyOf(PlotStyle.Size.PRESETS.keySet()))));
    }
    Expression text = settings.get(PlotStyle.Setting.FONT_SIZE);
    return text == null
        ? size
        : new PlotStyle.Size(
            size.width(),
            size.height(),
            between(scope.evaluate("font_size", text), 4, 40, "points"));
  }

  private boolean isPair(Expression given) {
    return given instanceof Expression.Reference bare
        ? !PlotStyle.Size.PRESETS.containsKey(bare.name())
            && scope.find(bare.name()).orElse(null) instanceof Value.Items
        : !(given instanceof Expression.Text);
  }

  private static double between(Located given, int least, int most, String unit) {
    if (!(given.asBare() >= least && given.asBare() <= most)) {
      throw given.mustBe("from " + least + " to " + most + " " + unit, null);
    }
    return given.asBare();
  }

  /** Returns null for an axis of names. */
  private @Nullable String xUnit(Plot plain) {
    String x = plain.x();
    for (Sweep sweep : sweeps) {
      if (sweep.name().equals(x)) {
        return sweep.isNumeric() ? sweep.unit() : null;
      }
    }
    return PlotUnit.of(x == null ? plain.quantities().get(0) : x, plain, sweeps, columns).symbol();
  }

  private String yUnit(Plot plain) {
    return plain.x() == null || flags.contains(Plot.Flag.NORMALIZED)
        ? ""
        : PlotUnit.of(plain.quantities().get(0), plain, sweeps, columns).symbol();
  }

  private PlotStyle.Limits limits(
      PlotStyle.Setting setting, @Nullable String unit, Plot.Flag logarithmic) {
    Expression given = settings.get(setting);
    if (given == null) {
      return PlotStyle.Limits.FITTED;
    } else if (unit == null) {
      throw new DiagnosticException(given.span(), "an axis of names has no limits", "remove them");
    }
    return AxisLimits.of(Spelling.word(setting), given, unit, flags.contains(logarithmic), scope);
  }

  /**
   * Reports the options that do not suit the results.
   *
   * @param overridden whether the command line may have changed the curves, which is no mistake
   */
  void checkAgainst(Outline outline, boolean overridden, Report report) {
    warnOfIdleDecibels(report);
    int given = plot.style().legend().size();
    int curves = plot.curves(outline).size();
    if (given > 0 && LegendTexts.of(plot, outline, curves).isEmpty()) {
      Span place = Objects.requireNonNull(places.get(PlotStyle.Setting.LEGEND));
      String message =
          "legend has "
              + given
              + " texts, but the plot has "
              + curves
              + (curves == 1 ? " curve" : " curves");
      String hint =
          "give one for each curve, strategy or quantity, or a single text with {NAME} for a swept value";
      report.add(
          overridden
              ? Diagnostic.warning(place, message, hint)
              : Diagnostic.error(place, message, hint));
    }
    texts.forEach((kind, text) -> warnOfText(kind, text, report));
    plot.style().legend().forEach(text -> warnOfText(PlotStyle.Setting.LEGEND, text, report));
  }

  private void warnOfText(Enum<?> option, String text, Report report) {
    Span place = Objects.requireNonNull(places.get(option));
    if (RichText.isTooLong(text)) {
      report.warn(
          place,
          "a plot shows the first " + RichText.LONGEST + " characters of a text",
          "shorten it");
    }
    for (String problem : RichText.parse(text).problems()) {
      report.warn(
          place,
          "a formula is shown as plain text, because " + problem,
          "for a dollar sign, write \\$");
    }
  }

  private void warnOfIdleDecibels(Report report) {
    Span place = places.getOrDefault(Plot.Flag.DBM, places.get(Plot.Flag.DB));
    List<String> shown = new ArrayList<>(plot.quantities());
    String x = plot.x();
    if (x != null && columns.find(x).isPresent()) {
      shown.add(x);
    }
    if (place == null
        || shown.stream()
            .anyMatch(name -> PlotUnit.of(name, plot, sweeps, columns).isInDecibels())) {
      return;
    }
    boolean lacksUnits =
        flags.contains(Plot.Flag.DBM)
            && shown.stream()
                .map(name -> plot.metric(name, sweeps, columns))
                .anyMatch(metric -> metric != null && metric.kind() == Metric.Kind.POWER);
    report.warn(
        place,
        place.text()
            + " has no effect, because "
            + (lacksUnits ? "the problem has no units" : "neither axis is a power of the summary"),
        lacksUnits ? "give the problem's powers in W or dBm, or remove dbm" : "remove it");
  }
}
