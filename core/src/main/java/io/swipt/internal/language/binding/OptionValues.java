package io.swipt.internal.language.binding;

import io.swipt.internal.language.evaluation.Dimension;
import io.swipt.internal.language.evaluation.Located;
import io.swipt.internal.language.evaluation.Scope;
import io.swipt.internal.language.evaluation.Value;
import io.swipt.internal.syntax.Argument;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Expression;
import io.swipt.internal.syntax.Span;
import io.swipt.spi.Option;
import io.swipt.spi.Options;
import io.swipt.spi.Plugin;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Evaluates the options of a plugin by their declared types. */
public final class OptionValues {
  private OptionValues() {}

  public static List<String> names(Plugin plugin) {
    return plugin.options().stream().map(Option::name).toList();
  }

  public static Map<String, Object> of(
      Plugin plugin, List<Argument> written, Scope scope, Span span, Report report) {
    int before = report.failures();
    Map<String, Expression> matched =
        new Arguments(plugin.name(), "option", names(plugin), 0).match(written, report);
    Map<String, Object> values = evaluate(plugin, matched, scope, report);
    report.stopIfFailedSince(before);
    Report.at(span, () -> Options.of(plugin, values));
    return values;
  }

  /** Returns the values of those arguments that are options, and reports the wrong ones. */
  public static Map<String, Object> evaluate(
      Plugin plugin, Map<String, Expression> arguments, Scope scope, Report report) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Option<?> option : plugin.options()) {
      Expression written = arguments.get(option.name());
      if (written != null) {
        report
            .<Object>attempt(written.span(), () -> option.accept(value(option, written, scope)))
            .ifPresent(value -> values.put(option.name(), value));
      }
    }
    return values;
  }

  /** A bare word is one of the choices before it is a constant of that name. */
  public static String word(String purpose, Expression written, List<String> choices, Scope scope) {
    if (written instanceof Expression.Reference bare
        && (choices.contains(bare.name()) || !scope.has(bare.name()))) {
      return bare.name();
    }
    return word(scope.evaluate(purpose, written), choices);
  }

  public static String word(Located given, List<String> choices) {
    if (given.value() instanceof Value.Word word) {
      return word.word();
    } else if (given.value() instanceof Value.Text text) {
      return text.text();
    }
    throw given.mustBe("one of " + String.join(", ", choices), null);
  }

  private static Object value(Option<?> option, Expression written, Scope scope) {
    String name = option.name();
    return switch (option.type()) {
      case NUMBER, INTEGER -> scope.evaluate(name, written).asBare();
      case INTEGERS -> numbers(scope.evaluate(name, written));
      case DURATION -> duration(scope.evaluate(name, written));
      case TEXT -> text(name, written, scope);
      case CHOICE -> word(name, written, option.choices(), scope);
      case CHOICES -> words(option, written, scope);
      case GROUPS -> names(option, written, scope);
    };
  }

  public static String text(String purpose, Expression written, Scope scope) {
    if (written instanceof Expression.Reference bare && !scope.has(bare.name())) {
      throw new Located(purpose, new Value.Word(bare.name()), bare.span())
          .mustBe("text in quotes", "write \"" + bare.name() + "\"");
    }
    return scope.evaluate(purpose, written).asText();
  }

  private static List<String> words(Option<?> option, Expression written, Scope scope) {
    String purpose = "each of " + option.name();
    if (written instanceof Expression.ListOf list) {
      return list.elements().stream()
          .map(element -> word(purpose, element, option.choices(), scope))
          .toList();
    }
    Located list = scope.evaluate(option.name(), written);
    return list.asList().stream()
        .map(element -> word(list.part(purpose, element), option.choices()))
        .toList();
  }

  /** These are the names of things that do not exist yet, so only their indices are evaluated. */
  private static Object names(Option<?> option, Expression written, Scope scope) {
    if (written instanceof Expression.ListOf list) {
      return list.elements().stream().map(element -> names(option, element, scope)).toList();
    } else if (written instanceof Expression.Reference bare) {
      return bare.name();
    } else if (written instanceof Expression.Index index
        && index.target() instanceof Expression.Reference bare) {
      return index.indices().stream()
          .map(
              each ->
                  String.valueOf(scope.evaluate("an index", each).asWhole(1, Integer.MAX_VALUE)))
          .collect(Collectors.joining(",", bare.name() + "[", "]"));
    }
    throw new DiagnosticException(written.span(), option.name() + " must be " + option.expected());
  }

  private static List<Double> numbers(Located given) {
    List<Value> elements =
        given.value() instanceof Value.Items list ? list.elements() : List.of(given.value());
    return elements.stream()
        .map(each -> given.part("each of " + given.purpose(), each).asBare())
        .toList();
  }

  private static Duration duration(Located given) {
    double seconds =
        given.asQuantity().value() == Double.POSITIVE_INFINITY
            ? Double.POSITIVE_INFINITY
            : given.as(Dimension.TIME, "s");
    if (seconds < 0) {
      throw given.mustBe("at least 0 s", null);
    }
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }
}
