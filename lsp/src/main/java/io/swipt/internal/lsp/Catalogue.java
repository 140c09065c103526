package io.swipt.internal.lsp;

import io.swipt.Receiver;
import io.swipt.internal.language.binding.OptionText;
import io.swipt.internal.language.binding.Setting;
import io.swipt.internal.language.channel.LinkFunction;
import io.swipt.internal.language.evaluation.MathFunctions;
import io.swipt.internal.language.evaluation.Unit;
import io.swipt.internal.language.model.FormulationCompiler;
import io.swipt.internal.language.problem.Figure;
import io.swipt.internal.study.Columns;
import io.swipt.internal.study.Layout;
import io.swipt.internal.study.Plot;
import io.swipt.internal.study.PlotStyle;
import io.swipt.internal.syntax.Statement.BlockKind;
import io.swipt.internal.text.Spelling;
import io.swipt.spi.Option;
import io.swipt.spi.Plugin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItemKind;

/** Entries for what the language and the plugins provide. */
final class Catalogue {
  private Catalogue() {}

  static List<Entry> settings(BlockKind block) {
    return Setting.of(block).stream()
        .map(
            setting ->
                Entry.builtIn(
                    setting.word(),
                    CompletionItemKind.Property,
                    setting.meaning()
                        + "\nUnit: "
                        + setting.unit()
                        + ".\nDefault: "
                        + setting.fallback()
                        + "."))
        .toList();
  }

  static List<Entry> figures() {
    return Arrays.stream(Figure.values())
        .map(figure -> Entry.builtIn(figure.word(), CompletionItemKind.Field, figure.meaning()))
        .toList();
  }

  static List<Entry> units() {
    return Unit.ALL.stream()
        .map(
            unit ->
                Entry.builtIn(
                    unit.symbol(),
                    CompletionItemKind.Unit,
                    "Makes "
                        + unit.dimension().describe()
                        + (unit.decibel() ? " from decibels." : ".")))
        .toList();
  }

  static List<Entry> values() {
    List<Entry> entries = new ArrayList<>();
    for (LinkFunction function : LinkFunction.values()) {
      entries.add(function(function.word(), function.signature(), function.description()));
    }
    for (Receiver receiver : Receiver.values()) {
      entries.add(
          Entry.builtIn(Spelling.word(receiver), CompletionItemKind.EnumMember, meaning(receiver)));
    }
    entries.add(Entry.builtIn("inf", CompletionItemKind.Constant, "Infinity: no limit."));
    entries.add(Entry.builtIn("pi", CompletionItemKind.Constant, "3.14159..."));
    for (MathFunctions.Listed function : MathFunctions.all()) {
      entries.add(function(function.name(), function.signature(), function.description()));
    }
    return entries;
  }

  static List<Entry> formulationValues() {
    List<Entry> entries = new ArrayList<>();
    FormulationCompiler.PREDEFINED.forEach(
        (name, meaning) -> entries.add(Entry.builtIn(name, CompletionItemKind.Constant, meaning)));

    return entries;
  }

  static List<Entry> answers() {
    return List.of(
        Entry.builtIn("power", CompletionItemKind.Field, "Each eigenchannel's power."),
        Entry.builtIn("information", CompletionItemKind.Field, "1 for each information channel."));
  }

  static List<Entry> parameters(LinkFunction function) {
    return function.parameters().stream()
        .map(name -> Entry.builtIn(name, CompletionItemKind.Field, LinkFunction.meaning(name)))
        .toList();
  }

  static List<Entry> columns(Layout layout) {
    return new Columns(layout)
        .plottable().stream()
            .map(name -> Entry.builtIn(name, CompletionItemKind.Field, "A column of summary.csv."))
            .toList();
  }

  static List<Entry> trialColumns(Layout layout) {
    return layout.names().stream()
        .map(name -> Entry.builtIn(name, CompletionItemKind.Field, "A column of trials.csv."))
        .toList();
  }

  /** Returns the words that a plot's option takes. */
  static List<Entry> plotChoices(String option) {
    Stream<String> words =
        switch (option) {
          case "legend_position" -> Arrays.stream(PlotStyle.Position.values()).map(Spelling::word);
          case "size" -> PlotStyle.Size.PRESETS.keySet().stream();
          default -> Stream.empty();
        };
    return words
        .map(
            word ->
                Entry.builtIn(word, CompletionItemKind.EnumMember, "A value of " + option + "."))
        .toList();
  }

  static List<Entry> plotOptions() {
    return Plot.OPTIONS.stream()
        .map(
            option ->
                Entry.builtIn(
                    Spelling.word(option),
                    CompletionItemKind.Field,
                    option instanceof PlotStyle.Setting setting
                        ? "Such as " + setting.example() + "."
                        : option instanceof Plot.Flag
                            ? "A switch of the plot."
                            : "A text of the plot."))
        .toList();
  }

  static Entry plugin(Plugin plugin, CompletionItemKind kind) {
    String options = plugin.options().stream().map(Option::name).collect(Collectors.joining(", "));
    String signature = plugin.name() + (options.isEmpty() ? "" : "(" + options + ")");
    return new Entry(plugin.name(), kind, signature, plugin.description(), null);
  }

  static Entry option(Option<?> option) {
    return Entry.builtIn(
        option.name(),
        CompletionItemKind.Field,
        option.description() + "\n" + OptionText.values(option));
  }

  static List<Entry> choices(Option<?> option) {
    return option.choices().stream()
        .map(word -> Entry.builtIn(word, CompletionItemKind.EnumMember, option.description()))
        .toList();
  }

  private static Entry function(String name, String signature, String meaning) {
    return new Entry(name, CompletionItemKind.Function, signature, meaning, null);
  }

  private static String meaning(Receiver receiver) {
    return switch (receiver) {
      case SPATIAL -> "Each eigenchannel is either decoded or harvested.";
      case POWER_SPLITTING ->
          "A share rho of every eigenchannel is decoded and the rest harvested.";
      case TIME_SWITCHING -> "A share tau of the time carries information and the rest energy.";
    };
  }
}
