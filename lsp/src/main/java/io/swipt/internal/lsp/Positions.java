package io.swipt.internal.lsp;

import io.swipt.internal.syntax.Source;
import io.swipt.internal.syntax.Span;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Converts between our places and the protocol's, which count lines and UTF-16 units from 0. */
final class Positions {
  private Positions() {}

  static Source source(String uri, String text) {
    return FileUris.path(uri)
        .map(file -> Source.of(file, text))
        .orElseGet(() -> Source.of(uri, text));
  }

  /** A position past the end of its line or of the text means that end. */
  static int offset(Source source, Position position) {
    if (position.getLine() < 0 || position.getLine() >= source.lineCount()) {
      return source.text().length();
    }
    int start = source.lineStart(position.getLine() + 1);
    int length = source.lineEnd(position.getLine() + 1) - start;
    return start + Math.max(0, Math.min(length, position.getCharacter()));
  }

  static Range range(Span span) {
    return new Range(position(span.source(), span.start()), position(span.source(), span.end()));
  }

  private static Position position(Source source, int offset) {
    int line = source.lineOf(offset);
    return new Position(line - 1, offset - source.lineStart(line));
  }
}
