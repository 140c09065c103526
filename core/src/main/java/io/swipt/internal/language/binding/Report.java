package io.swipt.internal.language.binding;

import io.swipt.InvalidInputException;
import io.swipt.internal.syntax.Diagnostic;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Limits;
import io.swipt.internal.syntax.Source;
import io.swipt.internal.syntax.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects diagnostics, one for each place, so that binding can go on after an error. */
public final class Report {
  /** Stands for an error that was reported already, or for a value that is not yet known. */
  public static final Diagnostic SILENT =
      Diagnostic.error(new Span(Source.of("", ""), 0, 0), "", null);

  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final Set<String> places = new HashSet<>();
  private final boolean strict;
  private int errors;
  private int failures;
  private String occasion = "";

  /** A strict report counts a dormant error as an error. */
  public Report(boolean strict) {
    this.strict = strict;
  }

  /** Runs work whose complaints about its input belong at a place. */
  public static <T> T at(Span span, Supplier<T> work) {
    try {
      return work.get();
    } catch (InvalidInputException refusal) {
      throw new DiagnosticException(span, refusal.getMessage(), refusal.hint().orElse(null));
    }
  }

  /** Returns the result of work with a report of its own, or throws that report's first error. */
  public static <T> T orFirstError(Span span, Function<Report, T> work) {
    Report report = new Report(false);
    Optional<T> result = report.attempt(span, () -> work.apply(report));
    report.throwFirstError();
    return result.orElseThrow();
  }

  /** Throws an {@link InvalidInputException} that names its place, if there is an error. */
  public void throwFirstError() {
    for (Diagnostic diagnostic : sorted(List.of())) {
      if (diagnostic.isError()) {
        throw new InvalidInputException(
            diagnostic.span() + ": " + diagnostic.message(), diagnostic.hint());
      }
    }
  }

  /** Returns the result of some work, or reports why there is none. */
  public <T> Optional<T> attempt(Span span, Supplier<T> work) {
    try {
      return Optional.of(at(span, work));
    } catch (DiagnosticException failure) {
      add(failure.diagnostic());
      return Optional.empty();
    }
  }

  public void check(Span span, Runnable work) {
    attempt(
        span,
        () -> {
          work.run();
          return true;
        });
  }

  /** Does the same, but work that needs a trial is abandoned, to be done again in each. */
  public void checkUnlessDeferred(Span span, Runnable work) {
    try {
      at(
          span,
          () -> {
            work.run();
            return true;
          });
    } catch (DiagnosticException failure) {
      if (failure.diagnostic().topic() == Diagnostic.Topic.NEEDS_TRIAL) {
        throw failure;
      }
      add(failure.diagnostic());
    }
  }

  /** Runs work whose messages end by saying which use of a shared block they are about. */
  public void during(String occasion, Runnable work) {
    String outer = this.occasion;
    this.occasion = occasion;
    try {
      work.run();
    } finally {
      this.occasion = outer;
    }
  }

  public void error(Span span, String message, @Nullable String hint) {
    add(Diagnostic.error(span, message, hint));
  }

  public void warn(Span span, String message, String hint) {
    add(Diagnostic.warning(span, message, hint));
  }

  /** Adds an error that nothing in the file runs into, unless a solve has done so. */
  public void addDormant(Diagnostic error) {
    if (diagnostics.stream().noneMatch(known -> known.span().equals(error.span()))) {
      add(strict ? error : Diagnostic.warning(error.span(), error.message(), error.hint()));
    }
  }

  void duplicate(Span span, String what, Span first) {
    String place = first.source().equals(span.source()) ? "on line " + first.line() : "at " + first;
    error(span, what + " appears twice", "the first is " + place + "; remove or rename one");
  }

  public void add(Diagnostic diagnostic) {
    failures += diagnostic.isError() ? 1 : 0;
    Span span = diagnostic.span();
    if (diagnostic.message().isEmpty()
        || isFull()
        || (!diagnostic.isError() && diagnostics.size() - errors >= Limits.ERRORS)
        || !places.add(
            diagnostic.severity() + " " + span.start() + " " + span.end() + " " + span.source())) {
      return;
    }
    errors += diagnostic.isError() ? 1 : 0;
    diagnostics.add(
        isFull()
            ? Diagnostic.error(span, "too many errors; the rest of the file is not checked", null)
            : new Diagnostic(
                diagnostic.severity(), span, diagnostic.message() + occasion, diagnostic.hint()));
  }

  public boolean isFull() {
    return errors > Limits.ERRORS;
  }

  /** Returns a count that rises with every error, even with one that is not shown again. */
  public int failures() {
    return failures;
  }

  /** Abandons the current work if there was an error since {@link #failures} gave this count. */
  public void stopIfFailedSince(int count) {
    if (failures > count) {
      throw new DiagnosticException(SILENT);
    }
  }

  public List<Diagnostic> sorted(List<Source> order) {
    List<Diagnostic> sorted = new ArrayList<>(diagnostics);
    if (sorted.size() > 1) {
      sorted
          .subList(0, sorted.size() - (isFull() ? 1 : 0))
          .sort(
              Comparator.comparingInt((Diagnostic each) -> order.indexOf(each.span().source()))
                  .thenComparingInt(each -> each.span().start()));
    }
    return List.copyOf(sorted);
  }
}
