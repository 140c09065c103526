package io.swipt.internal.arrays;

import io.swipt.internal.text.MathSymbols;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** MATLAB's names are ASCII, so a Greek letter is spelt out, and another is given by its number. */
public final class MatlabNames {
  private static final int LONGEST_NAME = 63;
  private static final Set<String> KEYWORDS =
      Set.of(
          "break case catch classdef continue else elseif end for function global if otherwise parfor persistent return spmd switch try while"
              .split(" ", -1));

  private MatlabNames() {}

  /** Returns some values under names that MATLAB allows, in the same order. */
  public static <V> Map<String, V> of(Map<String, V> named) {
    Set<String> taken = new HashSet<>(named.keySet());
    Map<String, V> renamed = new LinkedHashMap<>();
    named.forEach((name, value) -> renamed.put(legalName(name, taken), value));
    return renamed;
  }

  private static String legalName(String name, Set<String> taken) {
    String ascii =
        name.codePoints()
            .mapToObj(
                letter ->
                    letter < 128
                        ? Character.toString(letter)
                        : MathSymbols.command(letter).orElse("u" + Integer.toHexString(letter)))
            .collect(Collectors.joining());
    String stem = ascii.startsWith("_") || KEYWORDS.contains(ascii) ? "x" + ascii : ascii;
    if (stem.equals(name) && name.length() <= LONGEST_NAME) {
      return name;
    }
    stem = stem.substring(0, Math.min(stem.length(), LONGEST_NAME - 8));
    String free = stem;
    for (int copy = 2; !taken.add(free); copy++) {
      free = stem + "_" + copy;
    }
    return free;
  }
}
