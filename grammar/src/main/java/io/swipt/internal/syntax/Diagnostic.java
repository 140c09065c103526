package io.swipt.internal.syntax;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What is wrong at a place in a source, and how to mend it. */
public record Diagnostic(
    Severity severity, Span span, String message, @Nullable String hint, Topic topic) {
  private static final int CONTEXT_WIDTH = 100;

  /** What a message is about, where that decides whether it holds for other data too. */
  public enum Topic {
    GENERAL,
    /** A list is too short or too long. */
    LENGTH,
    /** An index is in no list, however long. */
    IMPOSSIBLE_INDEX,
    /** A value follows the trials, so only a model or a problem can compute with it. */
    NEEDS_TRIAL
  }

  public Diagnostic(Severity severity, Span span, String message, @Nullable String hint) {
    this(severity, span, message, hint, Topic.GENERAL);
  }

  /** Whether a file can still run. */
  public enum Severity {
    ERROR,
    WARNING
  }

  public static Diagnostic error(Span span, String message, @Nullable String hint) {
    return new Diagnostic(Severity.ERROR, span, message, hint);
  }

  public static Diagnostic warning(Span span, String message, @Nullable String hint) {
    return new Diagnostic(Severity.WARNING, span, message, hint);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** Returns the message, the line with a caret, and the hint, each ending in a line break. */
  public String render() {
    Source source = span.source();
    int line = span.line();
    int lineEnd = source.lineEnd(line);
    int start = Math.min(span.start(), lineEnd);
    int from = Math.max(source.lineStart(line), start - CONTEXT_WIDTH);
    int to = Math.min(lineEnd, start + CONTEXT_WIDTH);
    int end = Math.min(span.end(), to);
    String before = (from > source.lineStart(line) ? "..." : "") + shown(from, start);
    String marked = shown(start, end);
    String after = shown(end, to) + (to < lineEnd ? "..." : "");
    String gutter = " " + line + " | ";
    return String.join(
            "\n",
            span + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + printable(message),
            gutter + before + marked + after,
            " ".repeat(gutter.length() - 2)
                + "| "
                + " ".repeat(width(before))
                + "^".repeat(Math.max(1, width(marked))))
        + (hint == null ? "\n" : "\n  hint: " + printable(hint) + "\n");
  }

  private String shown(int start, int end) {
    return printable(span.source().text().substring(start, end).replace("\t", "    "));
  }

  /** Keeps a file's control characters from reaching a terminal. */
  private static String printable(String text) {
    return text.replaceAll("\\p{Cc}", "\uFFFD");
  }

  private static int width(String text) {
    return text.codePointCount(0, text.length());
  }
}
