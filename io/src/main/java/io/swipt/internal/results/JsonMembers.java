package io.swipt.internal.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Reads the members of JSON's objects. A wrong shape throws unchecked. */
final class JsonMembers {
  private JsonMembers() {}

  static Object member(Map<?, ?> json, String key) {
    return Objects.requireNonNull(json.get(key), key);
  }

  /** Throws unchecked, as a wrong shape does, if a value is one that swipt never writes. */
  static void require(boolean sound, String key) {
    if (!sound) {
      throw new IllegalArgumentException(key);
    }
  }

  static String text(Map<?, ?> json, String key) {
    return (String) member(json, key);
  }

  static <K> Map<K, String> texts(Map<?, ?> json, String key, Function<Object, K> keys) {
    Map<K, String> texts = new LinkedHashMap<>();
    ((Map<?, ?>) member(json, key))
        .forEach((name, text) -> texts.put(keys.apply(name), (String) text));
    return texts;
  }

  static <T> List<T> list(Map<?, ?> json, String key, Function<Object, T> elements) {
    return ((List<?>) member(json, key)).stream().<T>map(elements).toList();
  }

  static <E extends Enum<E>> E constant(Class<E> type, Object word) {
    return Enum.valueOf(type, ((String) word).toUpperCase(Locale.ROOT));
  }
}
