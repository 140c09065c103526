package io.swipt.internal.channelfile.array;

import io.swipt.InvalidInputException;
import io.swipt.internal.text.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds the arrays that {@code variable} names, or the only ones that could be a channel. */
public final class Variables {
  private static final int MOST_LISTED = 24;

  /** Ends the search for candidates in a file whose references run in circles. */
  private static final int MOST_VISITS = 100_000;

  private final Map<String, Value> variables;
  private final Map<String, List<Item>> candidates = new LinkedHashMap<>();
  private int visits;

  private Variables(Map<String, Value> variables) {
    this.variables = variables;
  }

  /** Returns the chosen values in order, with cell arrays opened. */
  public static List<Item> select(Map<String, Value> variables, Optional<String> path) {
    Variables file = new Variables(variables);
    return path.isPresent() ? file.named(path.get().strip()) : file.onlyCandidate();
  }

  private List<Item> named(String path) {
    if (path.startsWith("/") && !variables.containsKey(path)) {
      return named(path.replaceFirst("^/++", "")); // HDF5 paths are often written from the root.
    }
    String name = variables.containsKey(path) ? path : VariablePath.root(path);
    Value root = variables.get(name);
    if (root == null) {
      findCandidates();
      throw new InvalidInputException(
          "there is no variable '" + name + "'; the file holds " + contents(),
          Spelling.closest(path, variables.keySet())
              .or(() -> Spelling.closest(name, variables.keySet()))
              .map(close -> "did you mean '" + close + "'?")
              .orElse(null));
    }
    List<Item> items = Item.withoutCells(VariablePath.follow(new Item(name, root), path));
    if (items.isEmpty()) {
      throw new InvalidInputException(path + " is empty");
    }
    return items;
  }

  private List<Item> onlyCandidate() {
    findCandidates();
    if (candidates.size() == 1) {
      return candidates.values().iterator().next();
    }
    if (candidates.isEmpty()) {
      if (variables.size() == 1) {
        return named(variables.keySet().iterator().next());
      }
      throw new InvalidInputException("no variable is a matrix; the file holds " + contents());
    }
    String example =
        candidates.entrySet().stream()
            .filter(candidate -> isWide(candidate.getValue().get(0)))
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse(candidates.keySet().iterator().next());
    throw new InvalidInputException(
        "several variables could be the channel: " + contents(),
        partsHint().orElse("name one, as in variable = \"" + example + "\""));
  }

  private Optional<String> partsHint() {
    for (String real : candidates.keySet()) {
      Optional<String> imaginary = Parts.imaginaryOf(real, candidates.keySet());
      if (imaginary.isPresent()) {
        return Optional.of(
            "if two are the parts of one channel, write variable = \""
                + real
                + "\", imaginary = \""
                + imaginary.get()
                + "\"; otherwise name one with variable alone");
      }
    }
    return Optional.empty();
  }

  private void findCandidates() {
    variables.forEach((name, value) -> search(name, List.of(new Item(name, value)), 0));
  }

  /** Looks into the items that one path leads to. Single numbers are settings, not channels. */
  private void search(String path, List<Item> items, int depth) {
    Limits.check(depth, Limits.NESTING, path, "levels of nesting");
    Limits.check(++visits, MOST_VISITS, "the file", "variables and fields");
    List<Item> contents = Item.withoutCells(items);
    if (contents.stream().allMatch(item -> item.value() instanceof Value.Numeric)) {
      if (contents.stream().anyMatch(item -> ((Value.Numeric) item.value()).shape().size() > 1)) {
        candidates.put(path, contents);
      }
      return;
    }
    List<String> fields = sharedFields(contents);
    if (fields.isEmpty() && contents.size() > 1) {
      contents.stream()
          .filter(item -> !(item.value() instanceof Value.Other))
          .limit(MOST_VISITS / 10)
          .forEach(item -> search(item.path(), List.of(item), depth + 1));
    }
    for (String field : fields) {
      List<Item> values = new ArrayList<>();
      contents.forEach(item -> values.addAll(VariablePath.follow(item, item.path() + "." + field)));
      search(values.size() == 1 ? values.get(0).path() : path + "." + field, values, depth + 1);
    }
  }

  /** Returns the fields of structs that all have the same ones, and otherwise none. */
  private static List<String> sharedFields(List<Item> items) {
    List<List<String>> fields =
        items.stream()
            .map(
                item ->
                    item.value() instanceof Value.Structs structs
                        ? structs.fields()
                        : List.<String>of())
            .distinct()
            .toList();
    return fields.size() == 1 ? fields.get(0) : List.of();
  }

  /** Lists the candidates, matrices before vectors, or else the variables. */
  private String contents() {
    List<String> entries = new ArrayList<>();
    int matrices = 0;
    for (Map.Entry<String, List<Item>> candidate : candidates.entrySet()) {
      List<Item> items = candidate.getValue();
      String many = items.size() == 1 ? "" : items.size() + " arrays, the first ";
      String entry = candidate.getKey() + " (" + many + items.get(0).value().describe() + ")";
      entries.add(isWide(items.get(0)) ? matrices++ : entries.size(), entry);
    }
    if (candidates.isEmpty()) {
      variables.forEach((name, value) -> entries.add(name + " (" + value.describe() + ")"));
    }
    String more =
        entries.size() > MOST_LISTED ? " and " + (entries.size() - MOST_LISTED) + " more" : "";
    return entries.isEmpty()
        ? "nothing"
        : entries.stream().limit(MOST_LISTED).collect(Collectors.joining(", ")) + more;
  }

  private static boolean isWide(Item item) {
    return ((Value.Numeric) item.value())
            .shape().lengths().stream().filter(length -> length > 1).count()
        > 1;
  }
}
