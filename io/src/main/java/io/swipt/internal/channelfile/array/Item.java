package io.swipt.internal.channelfile.array;

import io.swipt.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A value and the path that leads to it, as {@code variable} would spell it. */
public record Item(String path, Value value) {
  /** Returns an array that is loaded already. */
  public static Item of(String path, NumericArray array) {
    boolean complex =
        IntStream.range(0, (int) array.shape().size())
            .anyMatch(index -> array.imaginary().applyAsDouble(index) != 0);
    return new Item(path, new Value.Numeric(array.shape(), complex, () -> array));
  }

  Value.Numeric numeric() {
    if (value instanceof Value.Numeric numeric && numeric.shape().size() > 0) {
      return numeric;
    }
    throw new InvalidInputException(
        path + " is " + value.describe() + ", not a matrix of numbers",
        value instanceof Value.Structs structs
            ? "add one of its fields to 'variable': ." + String.join(", .", structs.fields())
            : null);
  }

  /** Returns the number of elements of a cell or struct array. */
  int count() {
    long size = shape().size();
    Limits.check(size, Limits.CELLS, path, "elements");
    return (int) size;
  }

  Shape shape() {
    if (value instanceof Value.Cells cells) {
      return cells.shape();
    }
    if (value instanceof Value.Structs structs) {
      return structs.shape();
    }
    throw new InvalidInputException(
        path + " is " + value.describe() + ", not a cell array or a struct",
        "to pick one matrix of an array, use 'axes' and 'index'");
  }

  /** Returns a cell's content, or one element of a struct array, counted from 0. */
  Item element(int index) {
    if (value instanceof Value.Cells cells) {
      return new Item(path + "{" + (index + 1) + "}", cells.element().apply(index));
    }
    Value.Structs structs = (Value.Structs) value;
    return new Item(
        count() == 1 ? path : path + "(" + (index + 1) + ")",
        new Value.Structs(
            Shape.of(1, 1), structs.fields(), (only, name) -> structs.field().apply(index, name)));
  }

  List<Item> elements() {
    int count = count();
    List<Item> elements = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      elements.add(element(index));
    }
    return elements;
  }

  /** Replaces each cell array by its contents, in order and to any depth. */
  static List<Item> withoutCells(List<Item> items) {
    List<Item> flat = new ArrayList<>();
    items.forEach(item -> item.addContents(flat, 0));
    return flat;
  }

  private void addContents(List<Item> flat, int depth) {
    Limits.check(depth, Limits.NESTING, path, "levels of cells");
    Limits.check(flat.size(), Limits.CELLS, path, "elements");
    if (value instanceof Value.Cells) {
      elements().forEach(element -> element.addContents(flat, depth + 1));
    } else {
      flat.add(this);
    }
  }
}
