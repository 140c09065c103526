package io.swipt.internal.language;

import io.swipt.internal.evaluation.Scope;
import io.swipt.internal.experiment.Plot;
import io.swipt.internal.experiment.Sweep;
import io.swipt.internal.syntax.Argument;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Expression;
import io.swipt.internal.syntax.Name;
import io.swipt.internal.syntax.Span;
import io.swipt.internal.syntax.Statement;
import io.swipt.internal.text.Spelling;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Binds {@code plot} statements. */
final class PlotBinder {
  private PlotBinder() {}

  static Plot bind(Statement.Plot written, List<Sweep> sweeps, Scope scope) {
    Set<Plot.Flag> flags = EnumSet.noneOf(Plot.Flag.class);
    Map<Plot.Text, String> texts = new EnumMap<>(Plot.Text.class);
    for (Argument option : written.options()) {
      Name name = option.name();
      boolean first;
      if (name != null) {
        String text = OptionValues.text(name.text(), option.value(), scope);
        first = texts.put(constant(Plot.Text.values(), name.text(), name.span()), text) == null;
      } else if (option.value() instanceof Expression.Reference flag) {
        first = flags.add(constant(Plot.Flag.values(), flag.name(), flag.span()));
      } else {
        throw new DiagnosticException(option.span(), "expected an option of the plot", usage());
      }
      if (!first) {
        throw new DiagnosticException(option.span(), "this option is given twice", "remove one");
      }
    }
    List<String> by = written.by().stream().map(Name::text).toList();
    Plot plot = new Plot(written.metric().text(), written.against().text(), by, flags, texts);
    plot.check(sweeps);
    return plot;
  }

  private static <T extends Enum<T>> T constant(T[] constants, String word, Span span) {
    List<String> words = words(constants);
    if (!words.contains(word)) {
      throw new DiagnosticException(
          span,
          "a plot has no option '" + word + "' of this form",
          Spelling.closest(word, words).isPresent() ? Spelling.hint(word, words) : usage());
    }
    return constants[words.indexOf(word)];
  }

  private static String usage() {
    return "the options are "
        + String.join(", ", words(Plot.Flag.values()))
        + ", "
        + String.join(" = \"...\", ", words(Plot.Text.values()))
        + " = \"...\"";
  }

  private static List<String> words(Enum<?>[] constants) {
    return Arrays.stream(constants).map(Spelling::word).toList();
  }
}
