package io.swipt.internal.channelfile;

import io.swipt.InvalidInputException;
import io.swipt.internal.channelfile.array.Limits;
import io.swipt.internal.channelfile.array.Shape;
import io.swipt.internal.channelfile.array.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the variables that Octave's plain {@code save} writes.
 *
 * <p>Each has the lines {@code # name:} and {@code # type:}, more such keys, and lines of data. The
 * contents of a cell array, a struct or an object follow it as further variables.
 */
final class OctaveText {
  private static final Pattern START = Pattern.compile("(?m)^[#%] name: .*+\\R++[#%] type: ");
  private static final Pattern KEY = Pattern.compile("[#%] (\\w++): *+(.*)");

  private final List<String> lines;
  private int position;

  /**
   * What stands between one name and the next.
   *
   * @param data the lines that are no keys, by their numbers
   */
  record Block(String name, Map<String, String> keys, Map<Integer, String> data) {
    String type() {
      return keys.getOrDefault("type", "").replaceFirst("^global ", "");
    }

    long count(String key) {
      return whole(keys.getOrDefault(key, ""), key);
    }

    /** With {@code ndims}, the first line of data holds the lengths. */
    Shape shape() {
      if (!keys.containsKey("ndims")) {
        return keys.containsKey("rows")
            ? new Shape(List.of(count("rows"), count("columns")))
            : Shape.of(1, 1);
      }
      String lengths = data.values().stream().findFirst().orElse("");
      return new Shape(
          Arrays.stream(lengths.split("\\s++", -1)).map(word -> whole(word, "size")).toList());
    }

    private long whole(String word, String what) {
      if (!word.matches("\\d{1,9}")) {
        throw new InvalidInputException("the file is damaged: " + name + " lacks its " + what);
      }
      return Long.parseLong(word);
    }
  }

  private OctaveText(String text) {
    lines = text.lines().map(String::strip).toList();
  }

  static boolean is(String text) {
    return START.matcher(text).find();
  }

  static Map<String, Value> variables(String text) {
    OctaveText file = new OctaveText(text);
    while (file.position < file.lines.size() && !file.isAtName()) {
      file.position++;
    }
    Map<String, Value> variables = new LinkedHashMap<>();
    while (file.position < file.lines.size()) {
      Block block = file.block();
      variables.put(block.name(), file.value(block, 0));
    }
    return variables;
  }

  private boolean isAtName() {
    String line = lines.get(position);
    return line.startsWith("# name: ") || line.startsWith("% name: ");
  }

  private Block block() {
    if (position == lines.size()) {
      throw new InvalidInputException("the file is truncated: it ends inside a cell or a struct");
    }
    String name = lines.get(position++).substring("# name: ".length());
    Map<String, String> keys = new HashMap<>();
    Map<Integer, String> data = new LinkedHashMap<>();
    for (; position < lines.size() && !isAtName(); position++) {
      String line = lines.get(position);
      Matcher key = KEY.matcher(line);
      if (key.matches()) {
        keys.putIfAbsent(key.group(1), key.group(2));
      } else if (!line.isEmpty() && !line.startsWith("#") && !line.startsWith("%")) {
        data.put(position + 1, line);
      }
    }
    return new Block(name, keys, data);
  }

  private Value value(Block block, int depth) {
    Limits.check(depth, Limits.NESTING, block.name(), "levels of nesting");
    String type = block.type();
    if (type.equals("cell")) {
      Limits.check(block.shape().size(), Limits.CELLS, block.name(), "elements");
      List<Value> elements = new ArrayList<>();
      while (elements.size() < block.shape().size()) {
        elements.add(value(block(), depth + 1));
      }
      return new Value.Cells(block.shape(), elements::get);
    }
    if (type.endsWith("string")) {
      return new Value.Other("text");
    }
    Map<String, Value> fields = new LinkedHashMap<>();
    for (long left = block.keys().containsKey("length") ? block.count("length") : 0;
        left > 0;
        left--) {
      Block field = block();
      fields.put(field.name(), value(field, depth + 1));
    }
    return type.endsWith("struct") ? structs(block, fields) : OctaveArray.describe(block);
  }

  /** A struct array stores each field as a cell array with an element for each struct. */
  private static Value structs(Block block, Map<String, Value> fields) {
    long size = block.shape().size();
    Map<String, IntFunction<Value>> elements = new LinkedHashMap<>();
    fields.forEach(
        (name, field) -> {
          if (block.type().equals("struct")
              && field instanceof Value.Cells cells
              && cells.shape().size() >= size) {
            elements.put(name, cells.element());
          } else if (size <= 1) {
            elements.put(name, only -> field);
          } else {
            throw new InvalidInputException(
                "the file is damaged: "
                    + block.name()
                    + " has more structs than values of "
                    + name);
          }
        });
    return new Value.Structs(
        block.shape(),
        List.copyOf(fields.keySet()),
        (index, name) -> Objects.requireNonNull(elements.get(name)).apply(index));
  }
}
