package io.swipt.internal.syntax;

/** The part of a source from one offset up to, but without, another. */
public record Span(Source source, int start, int end) {
  public String text() {
    return source.text().substring(start, end);
  }

  /** Returns the span from the start of this one to the end of another. */
  public Span to(Span last) {
    return new Span(source, start, last.end);
  }

  public int line() {
    return source.lineOf(start);
  }

  /** Returns the column, in characters from 1. */
  public int column() {
    return source.text().codePointCount(source.lineStart(line()), start) + 1;
  }

  /** Returns FILE:LINE:COLUMN. */
  @Override
  public String toString() {
    return source.name() + ":" + line() + ":" + column();
  }
}
