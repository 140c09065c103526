package io.swipt.internal.channelfile;

import io.swipt.InvalidInputException;
import java.util.ArrayList;
import java.util.List;

/** A value and the path that leads to it, as {@code variable} would spell it. */
record Item(String path, Value value) {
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
