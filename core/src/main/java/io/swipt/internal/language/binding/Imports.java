package io.swipt.internal.language.binding;

import io.swipt.internal.syntax.Diagnostic;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Source;
import io.swipt.internal.syntax.Statement;
import io.swipt.internal.syntax.Syntax;
import io.swipt.internal.syntax.SyntaxTree;
import io.swipt.internal.text.Spelling;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Parses a file and all that it imports into one list of statements. Each file comes in once, and
 * without its solves and experiments.
 */
public final class Imports {
  private static final int DEEPEST = 50;

  private final Report report;
  private final List<SyntaxTree> trees = new ArrayList<>();
  private final List<Statement> statements = new ArrayList<>();
  private final Map<String, String> texts = new LinkedHashMap<>();
  private final Set<Path> seen = new HashSet<>();
  private final List<Path> chain = new ArrayList<>();
  private final Map<String, String> stored;
  private final Function<Source, SyntaxTree> parser;
  private boolean complete = true;

  /**
   * Reads them.
   *
   * @param stored some earlier {@link #texts}, from which an import is taken before its file
   */
  public Imports(
      Source main, Map<String, String> stored, Function<Source, SyntaxTree> parser, Report report) {
    this.parser = parser;
    this.stored = stored;
    this.report = report;
    main.path().ifPresent(path -> chain.add(identity(path)));
    include(main, true);
  }

  public List<SyntaxTree> trees() {
    return trees;
  }

  public List<Statement> statements() {
    return statements;
  }

  /** Returns each imported text by a label that holds no path of this machine. */
  public Map<String, String> texts() {
    return texts;
  }

  /** Returns whether every import could be read. */
  boolean isComplete() {
    return complete;
  }

  /** The parser does not know how to spell. */
  public static Diagnostic withKeywordHint(Diagnostic error) {
    String word = error.span().text();
    if (word.length() < 3 || !error.message().contains("'" + word + "'")) {
      return error;
    }
    return Spelling.closest(word, Syntax.keywords())
        .filter(keyword -> !keyword.equals(word))
        .map(
            keyword ->
                Diagnostic.error(
                    error.span(), error.message(), Spelling.hint(word, List.of(keyword))))
        .orElse(error);
  }

  private void include(Source source, boolean main) {
    SyntaxTree tree = parser.apply(source);
    trees.add(tree);
    for (Diagnostic error : tree.diagnostics()) {
      report.add(withKeywordHint(error));
    }
    for (Statement statement : tree.statements()) {
      if (statement instanceof Statement.Import imported) {
        report.check(imported.path().span(), () -> follow(imported));
      } else if (main || !isTask(statement)) {
        statements.add(statement);
      }
    }
  }

  private void follow(Statement.Import imported) {
    boolean wasComplete = complete;
    complete = false;
    Path named = InputFiles.locate(imported.path().value(), imported.path().span());
    String label = "import " + named.getFileName();
    String text = stored.get(label);
    Path file =
        text != null ? named : InputFiles.resolve(imported.path().value(), imported.path().span());
    Path identity = identity(file);
    refuseCycle(identity, imported);
    Source source;
    try {
      source =
          !seen.add(identity) ? null : text != null ? Source.of(file, text) : Source.read(file);
    } catch (IOException cause) {
      throw InputFiles.unreadable(file, cause, imported.path().span());
    }
    complete = wasComplete;
    if (source != null) {
      texts.merge(label, source.text(), String::concat);
      chain.add(identity);
      include(source, false);
      chain.remove(chain.size() - 1);
    }
  }

  private void refuseCycle(Path file, Statement.Import imported) {
    int start = chain.indexOf(file);
    if (start >= 0) {
      StringBuilder cycle = new StringBuilder();
      for (Path link : chain.subList(start, chain.size())) {
        cycle.append(link.getFileName()).append(" -> ");
      }
      throw new DiagnosticException(
          imported.path().span(),
          "the imports form a cycle: " + cycle + file.getFileName(),
          "move what the files share into one that imports neither");
    }
    if (chain.size() > DEEPEST) {
      throw new DiagnosticException(
          imported.path().span(), "imports can be nested at most " + DEEPEST + " deep");
    }
  }

  private static boolean isTask(Statement statement) {
    return statement instanceof Statement.Solve
        || (statement instanceof Statement.Block block
            && block.kind() == Statement.BlockKind.EXPERIMENT);
  }

  private static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException unsaved) {
      return file.toAbsolutePath().normalize();
    }
  }
}
