package io.swipt.internal.channelfile.array;

import java.io.IOException;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;

/** What a file stores under a name, whatever its format. Contents load only when asked for. */
public sealed interface Value {
  Value EMPTY =
      new Numeric(
          Shape.of(0, 0), false, () -> new NumericArray(Shape.of(0, 0), true, i -> 0, i -> 0));

  /** Says what it is, to follow "is". */
  String describe();

  interface Loader {
    NumericArray load() throws IOException;
  }

  record Numeric(Shape shape, boolean complex, Loader loader) implements Value {
    @Override
    public String describe() {
      return shape.size() == 0 ? "empty" : shape.toString();
    }
  }

  /** A cell array, whose elements are numbered in MATLAB's order. */
  record Cells(Shape shape, IntFunction<Value> element) implements Value {
    @Override
    public String describe() {
      return "a " + shape + " cell array";
    }
  }

  record Structs(Shape shape, List<String> fields, BiFunction<Integer, String, Value> field)
      implements Value {
    @Override
    public String describe() {
      return "a " + shape + " struct";
    }
  }

  /** Something that cannot be a channel. */
  record Other(String describe) implements Value {}
}
