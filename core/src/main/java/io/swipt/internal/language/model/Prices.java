package io.swipt.internal.language.model;

import io.swipt.Values;
import io.swipt.internal.engine.formula.Requirement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers the prices of single comparisons under their labels. */
final class Prices {
  private record Entry(List<String> indices, double price) {}

  private Prices() {}

  /** The comparisons of a chain, as in a ≤ x ≤ b, are eased together, so their prices add up. */
  static Map<String, Values> byLabel(List<Requirement> requirements, double[] prices) {
    Map<String, List<Entry>> entries = new LinkedHashMap<>();
    for (int i = 0; i < prices.length; i++) {
      Requirement.Label label = requirements.get(i).label();
      if (label != null) {
        entries
            .computeIfAbsent(label.text(), text -> new ArrayList<>())
            .add(new Entry(label.indices(), prices[i]));
      }
    }
    Map<String, Values> named = new LinkedHashMap<>();
    entries.forEach((label, own) -> named.put(label, nested(own, 0)));
    return Collections.unmodifiableMap(named);
  }

  private static Values nested(List<Entry> entries, int depth) {
    Map<String, List<Entry>> groups = new LinkedHashMap<>();
    for (Entry entry : entries) {
      if (entry.indices.size() > depth) {
        groups.computeIfAbsent(entry.indices.get(depth), index -> new ArrayList<>()).add(entry);
      }
    }
    return groups.isEmpty()
        ? Values.of(entries.stream().mapToDouble(Entry::price).sum())
        : Values.of(groups.values().stream().map(group -> nested(group, depth + 1)).toList());
  }
}
