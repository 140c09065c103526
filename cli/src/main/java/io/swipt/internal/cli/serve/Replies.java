package io.swipt.internal.cli.serve;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import io.swipt.InvalidInputException;
import io.swipt.internal.arrays.MatlabNames;
import io.swipt.internal.cli.failure.ExitCode;
import io.swipt.internal.cli.failure.Failures;
import io.swipt.internal.cli.output.JsonWriter;
import io.swipt.internal.cli.output.ShownResult;
import io.swipt.internal.cli.output.SolveResults;
import io.swipt.internal.cli.progress.SolveProgress;
import io.swipt.internal.language.Binder;
import io.swipt.internal.language.Program;
import io.swipt.internal.language.solve.Solve;
import io.swipt.internal.plugins.Registry;
import io.swipt.internal.syntax.Diagnostic;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Source;
import io.swipt.internal.syntax.Span;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Answers each {@link Request} with a line of JSON that has {@code results} and {@code warnings},
 * or else an {@code error}. Its first member is {@code "swipt"}, the version of this protocol, by
 * which a client tells it from whatever a launcher or a native library prints.
 */
final class Replies {
  private static final int PROTOCOL = 1;
  private static final JsonFactory JSON =
      new JsonFactoryBuilder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

  private static final List<String> NAMED_BY_THE_USER =
      List.of("variables", "reports", "prices", "ranks");

  private final Binder binder;

  Replies(Registry registry) {
    binder = new Binder(registry);
  }

  /** Returns the line that says that requests can come. */
  static String greeting() {
    return line(Map.of());
  }

  String answer(String request) {
    try {
      return line(solve(new Request(request)));
    } catch (DiagnosticException located) {
      return line(refusal(List.of(located.diagnostic())));
    } catch (RuntimeException | Error failure) {
      StringWriter message = new StringWriter();
      int exitCode =
          Failures.describe(
              failure, "report this, with the file and the values", new PrintWriter(message));
      return line(
          Map.of(
              "error",
              Map.of(
                  "message", message.toString().strip(), "input", exitCode == ExitCode.BAD_INPUT)));
    }
  }

  private Map<String, ?> solve(Request request) {
    Source source = request.source();
    Program program = binder.solves(source, request.overrides());
    if (program.hasErrors()) {
      return refusal(program.diagnostics().stream().filter(Diagnostic::isError).toList());
    } else if (program.solves().isEmpty()) {
      throw new InvalidInputException(
          source.name() + " has no solve outside an experiment",
          "add a line solve PROBLEM; experiments run with swipt run");
    }
    List<String> warnings = new ArrayList<>();
    program.diagnostics().forEach(warning -> warnings.add(warning.render().strip()));
    List<Map<String, @Nullable Object>> results = new ArrayList<>();
    for (Solve solve : program.solves()) {
      SolveResults found = SolveResults.of(solve, SolveProgress.hidden());
      warnings.addAll(found.troubles());
      for (ShownResult result : found.results()) {
        Map<String, @Nullable Object> members = found.members(result);
        members.computeIfAbsent("variables", ofALink -> result.linkArrays());
        if (request.isFromMatlab()) {
          NAMED_BY_THE_USER.forEach(
              field -> members.computeIfPresent(field, (same, named) -> forMatlab(named)));
        }
        results.add(members);
      }
    }
    return Map.of("results", results, "warnings", warnings);
  }

  private static Object forMatlab(Object named) {
    Map<String, Object> values = new LinkedHashMap<>();
    ((Map<?, ?>) named).forEach((name, value) -> values.put((String) name, value));
    return MatlabNames.of(values);
  }

  private static Map<String, ?> refusal(List<Diagnostic> errors) {
    Span first = errors.get(0).span();
    return Map.of(
        "error",
        Map.of(
            "message",
            errors.stream().map(Diagnostic::render).collect(Collectors.joining()).strip(),
            "input",
            true,
            "file",
            first.source().name(),
            "line",
            first.line(),
            "column",
            first.column()));
  }

  private static String line(Map<String, ?> members) {
    Map<String, Object> reply = new LinkedHashMap<>();
    reply.put("swipt", PROTOCOL);
    reply.putAll(members);
    StringWriter line = new StringWriter();
    try (JsonGenerator json = JSON.createGenerator(line)) {
      new JsonWriter(json, HexArrays::written).write(reply);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return line.toString();
  }
}
