package io.swipt.internal.cli.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import io.swipt.Values;
import io.swipt.internal.results.ExperimentResult;
import io.swipt.internal.results.ResultFormats;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One object with an entry in {@code results} for each solve and strategy. */
final class JsonOutput implements Output {
  private final List<ExperimentResult> experiments = new ArrayList<>();
  private final JsonGenerator json;

  JsonOutput(PrintWriter out) throws IOException {
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("");
    DefaultPrettyPrinter layout = new DefaultPrettyPrinter(separators);
    layout.indentObjectsWith(new DefaultIndenter("  ", "\n"));
    layout.indentArraysWith(new DefaultIndenter("  ", "\n"));
    json = new JsonFactory().createGenerator(out).setPrettyPrinter(layout);
    json.writeStartObject();
    json.writeArrayFieldStart("results");
  }

  @Override
  public void write(SolveResults answers) throws IOException {
    for (ShownResult result : answers.results()) {
      new JsonWriter(json, JsonOutput::plain).write(answers.members(result));
    }
    json.flush();
  }

  @Override
  public void write(ExperimentResult result) {
    experiments.add(result);
  }

  @Override
  public void close() throws IOException {
    json.writeEndArray();
    if (!experiments.isEmpty()) {
      json.writeFieldName("experiments");
      json.writeRawValue(ResultFormats.json(experiments).strip().replace("\n", "\n  "));
    }
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }

  /** Returns numbers as nested lists, complex ones in two parts, and all else as it is. */
  private static @Nullable Object plain(@Nullable Object value) {
    if (!(value instanceof Values values)) {
      return value;
    } else if (!values.isComplex()) {
      return realParts(values);
    }
    Map<String, @Nullable Object> parts = new LinkedHashMap<>();
    parts.put("real", realParts(values));
    parts.put("imag", realParts(values.imaginary()));
    return parts;
  }

  private static @Nullable Object realParts(Values values) {
    return values.isNumber()
        ? ShownResult.finite(OptionalDouble.of(values.number()))
        : values.elements().stream().map(JsonOutput::realParts).toList();
  }
}
