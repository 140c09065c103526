package io.swipt.internal.channelfile.array;

import io.swipt.InvalidInputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Complex arrays whose real and imaginary parts are stored apart. */
public final class Parts {
  /** How the name of a real part turns into that of its imaginary part. */
  private static final List<String> RENAMINGS =
      List.of(
          "real>imag",
          "real>imaginary",
          "Real>Imag",
          "Real>Imaginary",
          "REAL>IMAG",
          "re>im",
          "Re>Im",
          "RE>IM",
          "r>i",
          "R>I",
          "I>Q",
          "i>q");

  private Parts() {}

  /** Joins each real array with the imaginary one in its position. */
  public static List<Item> join(List<Item> reals, List<Item> imaginaries) {
    if (reals.size() != imaginaries.size()) {
      throw new InvalidInputException(
          "variable gives " + reals.size() + " arrays, but imaginary gives " + imaginaries.size());
    }
    List<Item> joined = new ArrayList<>();
    for (int i = 0; i < reals.size(); i++) {
      joined.add(join(reals.get(i), imaginaries.get(i)));
    }
    return joined;
  }

  /** Returns the name that looks like the imaginary part of another. */
  static Optional<String> imaginaryOf(String real, Collection<String> names) {
    for (String renaming : RENAMINGS) {
      String[] words = renaming.split(">", 2);
      for (int at = real.indexOf(words[0]); at >= 0; at = real.indexOf(words[0], at + 1)) {
        String renamed = real.substring(0, at) + words[1] + real.substring(at + words[0].length());
        if (names.contains(renamed)) {
          return Optional.of(renamed);
        }
      }
    }
    return Optional.empty();
  }

  private static Item join(Item realItem, Item imaginaryItem) {
    Value.Numeric real = part(realItem);
    Value.Numeric imaginary = part(imaginaryItem);
    if (realItem.path().equals(imaginaryItem.path())) {
      throw new InvalidInputException(realItem.path() + " cannot be both parts");
    }
    if (!real.shape().equals(imaginary.shape())) {
      throw new InvalidInputException(
          realItem.path()
              + " is "
              + real.shape()
              + ", but "
              + imaginaryItem.path()
              + " is "
              + imaginary.shape(),
          "the two parts must have one shape");
    }
    return new Item(
        realItem.path() + " + i " + imaginaryItem.path(),
        new Value.Numeric(
            real.shape(), true, () -> real.loader().load().plusI(imaginary.loader().load())));
  }

  private static Value.Numeric part(Item item) {
    if (item.numeric().complex()) {
      throw new InvalidInputException(item.path() + " is complex already", "leave imaginary out");
    }
    return item.numeric();
  }
}
