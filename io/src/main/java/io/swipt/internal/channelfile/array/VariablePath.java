package io.swipt.internal.channelfile.array;

import io.swipt.InvalidInputException;
import io.swipt.internal.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Follows a path such as {@code Channel{1}.subbandGain} or {@code runs(:).H} into a variable. */
public final class VariablePath {
  private static final Pattern STEP =
      Pattern.compile(
          "\\s*+(?:\\.\\s*+(?<field>\\w++)|\\{(?<cell>[^{}]*+)}|\\((?<element>[^()]*+)\\))");

  private VariablePath() {}

  /** Returns the name of the variable that a path starts in. */
  public static String root(String path) {
    return path.split("[.{(]", 2)[0].strip();
  }

  static List<Item> follow(Item root, String path) {
    List<Item> items = List.of(root);
    Matcher step = STEP.matcher(path);
    for (int at = root.path().length(); at < path.length(); at = step.end()) {
      if (!step.region(at, path.length()).lookingAt()) {
        throw new InvalidInputException(
            "the variable \"" + path + "\" cannot be read from '" + path.substring(at) + "' on",
            "write it as in MATLAB: \"name{2}.field\"");
      }
      List<Item> next = new ArrayList<>();
      for (Item item : items) {
        if (step.group("field") != null) {
          addField(item, step.group("field"), next);
        } else {
          String subscripts =
              step.group("cell") == null ? step.group("element") : step.group("cell");
          next.addAll(subscript(item, subscripts.strip()));
        }
        Limits.check(next.size(), Limits.CELLS, path, "elements");
      }
      items = next;
    }
    return items;
  }

  /** Takes the field of every struct in the item. */
  private static void addField(Item item, String name, List<Item> found) {
    for (Item content : Item.withoutCells(List.of(item))) {
      if (!(content.value() instanceof Value.Structs structs)) {
        throw new InvalidInputException(
            content.path()
                + " is "
                + content.value().describe()
                + ", so it has no field '"
                + name
                + "'");
      }
      if (!structs.fields().contains(name)) {
        throw new InvalidInputException(
            content.path() + " has no field '" + name + "'", Spelling.hint(name, structs.fields()));
      }
      int count = content.count();
      for (int index = 0; index < count; index++) {
        found.add(
            new Item(
                content.element(index).path() + "." + name, structs.field().apply(index, name)));
      }
    }
  }

  private static List<Item> subscript(Item item, String subscripts) {
    int count = item.count();
    if (subscripts.equals(":")) {
      return item.elements();
    }
    String[] parts = subscripts.split(",", -1);
    int index = 0;
    int stride = 1;
    for (int axis = 0; axis < parts.length; axis++) {
      String part = parts[axis].strip();
      // As in MATLAB, the last subscript runs over all the remaining axes.
      int length =
          count == 0 || axis == parts.length - 1 ? count / stride : item.shape().length(axis);
      int position = part.matches("\\d{1,9}") ? Integer.parseInt(part) : 0;
      if (position < 1 || position > length) {
        throw new InvalidInputException(
            item.path() + " is " + item.value().describe() + ", so it has no element " + subscripts,
            "count from 1, or write ':' alone for all");
      }
      index += (position - 1) * stride;
      stride *= length;
    }
    return List.of(item.element(index));
  }
}
