package io.swipt.internal.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Writes maps, lists, texts, numbers, booleans and nulls.
 *
 * @param plain turns any other value into those, and leaves those as they are
 */
public record JsonWriter(JsonGenerator json, UnaryOperator<@Nullable Object> plain) {
  public void write(@Nullable Object given) throws IOException {
    Object value = plain.apply(given);
    if (value instanceof Map<?, ?> members) {
      json.writeStartObject();
      for (Map.Entry<?, ?> member : members.entrySet()) {
        json.writeFieldName(String.valueOf(member.getKey()));
        write(member.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> elements) {
      json.writeStartArray();
      for (Object element : elements) {
        write(element);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value);
    }
  }
}
