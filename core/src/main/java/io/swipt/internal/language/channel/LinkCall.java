package io.swipt.internal.language.channel;

import io.swipt.internal.language.binding.Arguments;
import io.swipt.internal.language.binding.Report;
import io.swipt.internal.language.evaluation.Located;
import io.swipt.internal.language.evaluation.Scope;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Expression;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;

/** The evaluated arguments of one call of a {@link LinkFunction}. */
final class LinkCall {
  final Expression.Call call;
  final Scope scope;
  final Report report;

  private final Arguments signature;
  private final Map<String, Expression> written;
  private final Map<String, Located> values = new HashMap<>();

  LinkCall(LinkFunction function, Expression.Call call, Scope scope, Report report) {
    this.call = call;
    this.scope = scope;
    this.report = report;
    List<String> names = function.parameters();
    if (names.size() == 1
        && call.arguments().size() > 1
        && call.arguments().get(1).name() == null) {
      throw new DiagnosticException(
          call.span(),
          function.word() + " takes one list",
          "put the " + names.get(0) + " in brackets: " + function.word() + "([...])");
    }
    int before = report.failures();
    signature = new Arguments(function.word(), "argument", names, names.size());
    written = signature.match(call.arguments(), report);
    written.forEach(
        (name, value) ->
            report.checkUnlessDeferred(
                value.span(), () -> values.put(name, scope.evaluate(name, value))));
    report.stopIfFailedSince(before);
  }

  boolean has(String name) {
    return values.containsKey(name);
  }

  Located get(String name) {
    return require(values, name);
  }

  Expression written(String name) {
    return require(written, name);
  }

  /** Returns a whole number, or reports why it is none and returns 1. */
  long whole(String name, long lowest, long highest) {
    Located given = get(name);
    return report.attempt(given.span(), () -> given.asWhole(lowest, highest)).orElse(1L);
  }

  /** Returns what is made of an argument, which takes the blame if that fails. */
  <T> T read(String name, Function<Located, T> reading) {
    Located given = get(name);
    return Report.at(given.span(), () -> reading.apply(given));
  }

  Seeding seeding(String stream) {
    return new Seeding(
        has("seed") ? whole("seed", Long.MIN_VALUE, Long.MAX_VALUE) : 1,
        has("trial") ? OptionalLong.of(whole("trial", 1, Long.MAX_VALUE)) : OptionalLong.empty(),
        stream);
  }

  private <T> T require(Map<String, T> map, String name) {
    T found = map.get(name);
    if (found == null) {
      throw signature.missing(name, call.span());
    }
    return found;
  }
}
