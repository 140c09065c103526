package io.swipt.internal.lsp;

import static java.util.Map.entry;

import io.swipt.internal.syntax.Statement.BlockKind;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CompletionItemKind;
import org.jspecify.annotations.Nullable;

/** What the keywords mean, and which of them start a statement where. */
final class Keywords {
  static final Map<String, String> MEANINGS =
      Map.ofEntries(
          entry("against", "Names a plot's horizontal axis."),
          entry("and", "Joins the comparisons after 'where'."),
          entry("answer", "Names the variables that hold the powers and the roles."),
          entry("binary", "The variable is 0 or 1."),
          entry("by", "Draws a curve for each value of these swept names."),
          entry("complex", "The variable has a real and an imaginary part."),
          entry(
              "else", "Runs the second strategy only if the first ends unknown or is unavailable."),
          entry(
              "experiment",
              "Solves a problem or a model over sweeps and channel draws, and plots the results."),
          entry("fixing", "Holds variables of a model still, as for a baseline."),
          entry("starting", "Gives variables of a model values to start from."),
          entry("for", "Repeats a constraint over an index range."),
          entry("formulation", "States the problem as a model of your own, to use like a method."),
          entry(
              "import",
              "Brings in another file's lets, problems, models, strategies and formulations."),
          entry("in", "Gives the values of an index or a sweep, or a variable's bounds."),
          entry("integer", "The variable takes whole values."),
          entry("let", "Names a value. The option --set can replace a top-level one."),
          entry(
              "maximize", "Asks for the greatest value: in a problem, of the rate or the harvest."),
          entry(
              "minimize",
              "Asks for the least value: in a problem, of the total power, which is the default."),
          entry("model", "Declares variables, an objective and requirements of your own."),
          entry("on", "Chooses the back end."),
          entry("plot", "Draws columns of the experiment's summary, or the cdf of its trials."),
          entry("problem", "Declares a link and its demands."),
          entry(
              "psd",
              "Declares a positive semidefinite matrix of an order, or requires a matrix to be one."),
          entry("real", "After psd(ORDER), the matrix is real and symmetric."),
          entry("report", "Names a value that a model's result shows."),
          entry(
              "require",
              "States a demand, a power budget or a constraint, which may have a label."),
          entry(
              "solve",
              "Solves a problem or a model, by the strongest method unless 'using' says otherwise."),
          entry("step", "The distance between a range's values. Default: 1."),
          entry("strategy", "Names a combination of methods."),
          entry("sweep", "Repeats the experiment for each of some values."),
          entry(
              "then",
              "Starts the second strategy from the first one's answer and keeps the better."),
          entry("using", "Lists the strategies, each of which gives a result."),
          entry("var", "Declares a variable of the model."),
          entry("where", "Keeps the indices that pass a comparison of constants."),
          entry("with", "Lists a plot's options."));

  private Keywords() {}

  static List<Entry> starting(@Nullable BlockKind block) {
    if (block == null) {
      return of(
          "let", "problem", "model", "solve", "strategy", "experiment", "formulation", "import");
    }
    return switch (block) {
      case PROBLEM -> of("require", "minimize", "maximize", "let");
      case MODEL -> of("var", "let", "minimize", "maximize", "require", "report");
      case FORMULATION -> of("var", "let", "minimize", "require", "answer");
      case EXPERIMENT -> of("sweep", "solve", "plot", "let");
    };
  }

  static List<Entry> of(String... words) {
    return Arrays.stream(words)
        .map(
            word ->
                Entry.builtIn(word, CompletionItemKind.Keyword, MEANINGS.getOrDefault(word, "")))
        .toList();
  }
}
