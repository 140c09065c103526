package io.swipt.internal.lsp;

import io.swipt.internal.engine.method.ModelMethod;
import io.swipt.internal.language.channel.LinkFunction;
import io.swipt.internal.language.evaluation.Scope;
import io.swipt.internal.language.model.FormulationCompiler;
import io.swipt.internal.link.formulation.SmoothFormulation;
import io.swipt.internal.plugins.Registry;
import io.swipt.internal.plugins.WithPluginSteps;
import io.swipt.internal.syntax.Name;
import io.swipt.internal.syntax.Span;
import io.swipt.internal.syntax.Statement;
import io.swipt.internal.syntax.Statement.BlockKind;
import io.swipt.internal.syntax.Surroundings;
import io.swipt.spi.Option;
import io.swipt.spi.Plugin;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItemKind;

/** Works out which words can stand at a place from the tokens before it. */
final class Candidates {
  private static final Set<String> DECLARING =
      Set.of(
          "let",
          "var",
          "sweep",
          "problem",
          "model",
          "report",
          "formulation",
          "experiment",
          "strategy",
          "import");
  private static final Set<String> JOINING =
      Set.of("using", "then", "else", "on", "in", "step", "for", "where", "and");

  private final Surroundings place;
  private final Declared declared;
  private final Registry registry;
  private final List<String> tokens;

  /** The index of the innermost parenthesis that opens a call around the place, or −1. */
  private final int call;

  Candidates(Surroundings place, Declared declared, Registry registry) {
    this.place = place;
    this.declared = declared;
    this.registry = registry;
    this.tokens = place.before().stream().map(Span::text).toList();
    Deque<Integer> open = new ArrayDeque<>();
    for (int index = 0; index < tokens.size(); index++) {
      if (token(index).equals("(")) {
        open.push(index);
      } else if (token(index).equals(")")) {
        open.poll();
      }
    }
    call = open.stream().filter(index -> isName(token(index - 1))).findFirst().orElse(-1);
  }

  /** Returns the entries, of which the first of a name is the one that counts. */
  List<Entry> all() {
    String first = token(0);
    BlockKind block = place.block();
    if (tokens.isEmpty()) {
      return join(block == null ? List.of() : Catalogue.settings(block), Keywords.starting(block));
    } else if (tokens.size() == 1 && DECLARING.contains(first)) {
      return List.of();
    } else if (call >= 0) {
      return first.equals("plot") && !tokens.contains("with")
          ? Catalogue.trialColumns(declared.layout(place.word()))
          : inCall();
    } else if (first.equals("solve") && !tokens.contains("using")) {
      return tokens.size() == 1
          ? join(declared.blocks(BlockKind.PROBLEM), declared.blocks(BlockKind.MODEL))
          : Keywords.of("using");
    } else if (first.equals("solve") || first.equals("strategy")) {
      return inStrategy();
    } else if (first.equals("plot")) {
      return inPlot();
    } else if (first.equals("answer") && (tokens.size() == 1 || previous().equals(","))) {
      return Catalogue.answers();
    } else if (block == BlockKind.PROBLEM
        && tokens.size() == 1
        && List.of("require", "minimize", "maximize").contains(first)) {
      return Catalogue.figures();
    }
    return inExpression();
  }

  private List<Entry> inStrategy() {
    if (previous().equals("on")) {
      return plugins(registry.backends(), CompletionItemKind.Module);
    }
    boolean ofModel = solvedModel().isPresent();
    boolean ofProblem = token(0).equals("solve") && !ofModel;
    if (endsValue()) {
      return join(
          Keywords.of("on", "then", "else"),
          ofProblem ? List.of() : Keywords.of("fixing", "starting"));
    }
    return join(
        join(
            plugins(ofModel ? List.of() : registry.methods(), CompletionItemKind.Method),
            declared.strategies()),
        plugins(ofProblem ? List.of() : ModelMethod.all(), CompletionItemKind.Method));
  }

  private Optional<Statement.Block> solvedModel() {
    return token(0).equals("solve") ? declared.block(BlockKind.MODEL, token(1)) : Optional.empty();
  }

  private List<Entry> inPlot() {
    if (tokens.contains("with")) {
      return previous().equals("=")
          ? join(Catalogue.plotChoices(token(tokens.size() - 2)), inExpression())
          : Catalogue.plotOptions();
    }
    boolean listsQuantities = previous().equals(",") && !tokens.contains("by");
    return switch (listsQuantities ? "plot" : previous()) {
      case "plot" ->
          join(
              Catalogue.columns(declared.layout(place.word())),
              List.of(
                  Entry.builtIn(
                      "cdf",
                      CompletionItemKind.Function,
                      "The distribution of a column of trials.csv.")));
      case "against" -> join(locals(), Catalogue.columns(declared.layout(place.word())));
      case "by", "," -> locals();
      default -> Keywords.of("against", "by", "with");
    };
  }

  private List<Entry> inCall() {
    String owner = token(call - 1);
    int assignment = tokens.lastIndexOf("=");
    boolean inList = tokens.lastIndexOf("[") > Math.max(call, tokens.lastIndexOf("]"));
    List<Option<?>> options = options(owner);
    if (!inList && (tokens.size() == call + 1 || previous().equals(","))) {
      List<Entry> names = join(parameters(owner), options.stream().map(Catalogue::option).toList());
      boolean onlyNames = !options.isEmpty() || givesValues(owner) || isBeingAssigned();
      return onlyNames && !names.isEmpty() ? names : join(inExpression(), names);
    }
    for (Option<?> option : options) {
      if (assignment > call
          && option.name().equals(token(assignment - 1))
          && !option.choices().isEmpty()) {
        return Catalogue.choices(option);
      }
    }
    return inExpression();
  }

  private List<Entry> inExpression() {
    boolean inFormulation = place.block() == BlockKind.FORMULATION;
    List<Entry> values =
        join(
            join(indices(), locals()),
            join(
                inFormulation ? Catalogue.formulationValues() : List.of(),
                join(declared.constants(), Catalogue.values())));
    if (!endsValue()) {
      return values;
    }
    List<Entry> followers =
        join(
            Catalogue.units(),
            inFormulation || place.block() == BlockKind.MODEL
                ? Keywords.of("in", "for", "where", "binary", "integer", "complex", "psd")
                : Keywords.of("in", "step"));
    // The body of a sum follows its closing parenthesis.
    return previous().equals(")") ? join(values, followers) : followers;
  }

  private List<Entry> parameters(String owner) {
    for (LinkFunction function : LinkFunction.values()) {
      if (function.word().equals(owner)) {
        return Catalogue.parameters(function);
      }
    }
    if (givesValues(owner)) {
      return declared.variables(solvedModel());
    }
    BlockKind kind =
        token(call - 2).equals("solve")
            ? (solvedModel().isPresent() ? BlockKind.MODEL : BlockKind.PROBLEM)
            : BlockKind.FORMULATION;
    return declared.block(kind, owner).map(Declared::parameters).orElse(List.of());
  }

  private static boolean givesValues(String owner) {
    return owner.equals("fixing") || owner.equals("starting");
  }

  private List<Option<?>> options(String owner) {
    Stream<? extends Plugin> plugins;
    if (owner.equals("file")) {
      plugins = registry.channelReaders().stream();
    } else if (token(call - 2).equals("on")) {
      plugins = registry.backends().stream().filter(backend -> backend.name().equals(owner));
    } else if (token(call - 2).equals("solve")) {
      plugins = Stream.empty();
    } else {
      plugins =
          Stream.concat(
              Stream.concat(registry.methods().stream(), ModelMethod.all().stream())
                  .filter(method -> method.name().equals(owner)),
              declared.block(BlockKind.FORMULATION, owner).stream()
                  .map(
                      block ->
                          FormulationCompiler.method(
                              block, Scope.standard(), SmoothFormulation.OPTIONS))
                  .map(method -> WithPluginSteps.offer(method, registry.reformulations())));
    }
    return plugins.flatMap(plugin -> plugin.options().stream()).toList();
  }

  private List<Entry> locals() {
    BlockKind block = place.block();
    return block == null ? List.of() : declared.locals(block, place.word());
  }

  private List<Entry> indices() {
    List<Entry> entries = new ArrayList<>();
    for (int index = tokens.size() - 2; index > 1; index--) {
      if (token(index + 1).equals("in") && isName(token(index))) {
        Span span = place.before().get(index);
        entries.add(
            Entry.declared(
                new Name(token(index), span), CompletionItemKind.Variable, span, "An index."));
      }
    }
    return entries;
  }

  private boolean isBeingAssigned() {
    Span word = place.word();
    String rest = word.source().text().substring(word.end(), word.source().lineEnd(word.line()));
    return rest.stripLeading().startsWith("=");
  }

  private boolean endsValue() {
    char last = previous().charAt(previous().length() - 1);
    return (tokens.size() > 1 && isName(previous()))
        || Character.isDigit(last)
        || last == ')'
        || last == ']';
  }

  private static boolean isName(String token) {
    return !token.isEmpty()
        && (Character.isLetter(token.charAt(0)) || token.charAt(0) == '_')
        && !JOINING.contains(token);
  }

  private String previous() {
    return token(tokens.size() - 1);
  }

  private String token(int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index) : "";
  }

  private static List<Entry> plugins(List<? extends Plugin> plugins, CompletionItemKind kind) {
    return plugins.stream().map(plugin -> Catalogue.plugin(plugin, kind)).toList();
  }

  private static List<Entry> join(List<Entry> first, List<Entry> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
