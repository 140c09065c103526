package io.swipt.internal.cli.serve;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import io.swipt.InvalidInputException;
import io.swipt.internal.language.binding.InputFiles;
import io.swipt.internal.language.binding.Overrides;
import io.swipt.internal.language.data.ClientData;
import io.swipt.internal.language.data.Datum;
import io.swipt.internal.syntax.Limits;
import io.swipt.internal.syntax.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One call of a client, read from a line of JSON such as {@code {"source": "beams.swipt", "folder":
 * "/home/me", "using": "local", "matlab": false, "lets": {"h": VALUE}}}. A value is a string, a
 * list of values, or {@linkplain HexArrays an array}.
 */
final class Request {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
          .build();

  /** Every text that solves something has this, and hardly any file's name. */
  private static final Pattern LOOKS_LIKE_TEXT = Pattern.compile("[\\n\\r{]|\\bsolve\\s");

  private final Map<String, Datum> lets = new LinkedHashMap<>();
  private String source = "";
  private String folder = "";
  private @Nullable String using;
  private boolean fromMatlab;

  /** Reads a line, or throws {@link InvalidInputException}. */
  Request(String line) {
    try (JsonParser json = JSON.createParser(line)) {
      json.nextToken();
      expect(JsonToken.START_OBJECT, json);
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String field = json.currentName();
        json.nextToken();
        switch (field) {
          case "source" -> source = text(json);
          case "folder" -> folder = text(json);
          case "using" -> using = text(json);
          case "matlab" -> fromMatlab = json.getBooleanValue();
          case "lets" -> readLets(json);
          default -> throw new IOException("it has a field '" + field + "'");
        }
      }
    } catch (IOException malformed) {
      throw new InvalidInputException(
          "swipt cannot read the client's request: " + malformed.getMessage(),
          "use the client that came with this release");
    }
  }

  boolean isFromMatlab() {
    return fromMatlab;
  }

  Overrides overrides() {
    Map<String, Overrides.Data> data = new LinkedHashMap<>();
    lets.forEach((name, datum) -> data.put(name, new ClientData(datum, fromMatlab)));
    return new Overrides(Map.of(), data, using == null ? null : Source.of("using", using));
  }

  /** Returns the file that it names, or else the text that it holds. */
  Source source() {
    Path file;
    try {
      file = Path.of(folder).resolve(source);
    } catch (InvalidPathException noName) {
      return text();
    }
    if (LOOKS_LIKE_TEXT.matcher(source).find() && !Files.exists(file)) {
      return text();
    }
    try {
      return Source.read(file);
    } catch (IOException cause) {
      throw InputFiles.refusal(file, cause);
    }
  }

  private Source text() {
    if (source.length() > Limits.FILE_BYTES) {
      throw new InvalidInputException(
          "the text is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MB",
          "give large data as an array to a let");
    }
    return Source.in(Path.of(folder), "<text>", source);
  }

  private void readLets(JsonParser json) throws IOException {
    expect(JsonToken.START_OBJECT, json);
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      json.nextToken();
      if (lets.put(name, datum(name, json)) != null) {
        throw new InvalidInputException("the call gives '" + name + "' twice");
      }
    }
  }

  private static Datum datum(String name, JsonParser json) throws IOException {
    if (json.hasToken(JsonToken.START_OBJECT)) {
      return array(name, json);
    } else if (!json.hasToken(JsonToken.START_ARRAY)) {
      return new Datum.Text(text(json));
    }
    List<Datum> elements = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      elements.add(datum(name, json));
    }
    return new Datum.Elements(elements);
  }

  private static Datum array(String name, JsonParser json) throws IOException {
    List<Integer> shape = new ArrayList<>();
    String real = "";
    String imaginary = null;
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String field = json.currentName();
      json.nextToken();
      switch (field) {
        case "shape" -> {
          expect(JsonToken.START_ARRAY, json);
          while (json.nextToken() != JsonToken.END_ARRAY) {
            shape.add(json.getIntValue());
          }
        }
        case "real" -> real = text(json);
        case "imag" -> imaginary = text(json);
        default -> throw new IOException("an array has a field '" + field + "'");
      }
    }
    return HexArrays.read(name, shape, real, imaginary);
  }

  private static String text(JsonParser json) throws IOException {
    expect(JsonToken.VALUE_STRING, json);
    return json.getText();
  }

  private static void expect(JsonToken wanted, JsonParser json) throws IOException {
    if (!json.hasToken(wanted)) {
      throw new IOException("it has " + json.currentToken() + " for " + wanted);
    }
  }
}
