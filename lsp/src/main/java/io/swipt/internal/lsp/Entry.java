package io.swipt.internal.lsp;

import io.swipt.internal.syntax.Name;
import io.swipt.internal.syntax.Span;
import org.eclipse.lsp4j.CompletionItemKind;
import org.jspecify.annotations.Nullable;

/**
 * A word that can stand at some place, and what it means there.
 *
 * @param signature one line, as it would be written
 * @param meaning plain text, which may be empty
 * @param definition where a file declares it
 */
record Entry(
    String name,
    CompletionItemKind kind,
    String signature,
    String meaning,
    @Nullable Span definition) {
  private static final int LONGEST_SIGNATURE = 160;

  static Entry builtIn(String name, CompletionItemKind kind, String meaning) {
    return new Entry(name, kind, name, meaning, null);
  }

  /** Returns an entry that shows the first line of its declaration. */
  static Entry declared(Name name, CompletionItemKind kind, Span declaration, String meaning) {
    int lineEnd = declaration.source().lineEnd(declaration.line());
    int end =
        Math.min(declaration.end(), Math.min(lineEnd, declaration.start() + LONGEST_SIGNATURE));
    String line = declaration.source().text().substring(declaration.start(), end);
    return new Entry(
        name.text(), kind, end < declaration.end() ? line + " ..." : line, meaning, name.span());
  }
}
