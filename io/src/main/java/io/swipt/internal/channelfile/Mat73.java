package io.swipt.internal.channelfile;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.Reference;
import io.swipt.Channel;
import io.swipt.InvalidInputException;
import io.swipt.spi.Options;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Reads MAT-files of version 7.3, which are HDF5 files.
 *
 * <p>An array is a dataset with its axes reversed. A cell array holds references into the group
 * {@code #refs#}. A struct is a group, whose fields hold references if it is an array.
 */
final class Mat73 {
  private static final String NUMERIC_CLASS = "double|single|u?int(8|16|32|64)";

  private final HdfFile file;
  private final Map<Long, Node> referenced = new HashMap<>();

  private Mat73(HdfFile file) {
    this.file = file;
  }

  static List<Channel> read(Path path, Options options) throws IOException {
    try (HdfFile file = new HdfFile(path)) {
      long claimed = file.getHdfBackingStorage().getSuperblock().getEndOfFileAddress();
      if (claimed > file.size()) {
        throw new InvalidInputException(
            "the file is truncated: it has " + file.size() + " of " + claimed + " bytes");
      }
      Mat73 reader = new Mat73(file);
      Map<String, Value> variables = new LinkedHashMap<>();
      for (Node node : file) {
        if (!node.getName().startsWith("#")) {
          variables.put(node.getName(), reader.value(node));
        }
      }
      return ArrayReader.select(variables, options);
    }
  }

  private Value value(Node node) {
    if (node.isLink()) {
      return new Value.Other("a link"); // Following one could open another file.
    }
    String matlabClass = matlabClass(node);
    if (node instanceof Group group) {
      return node.getAttribute("MATLAB_sparse") != null
          ? new Value.Other("sparse (save full(...) of it)")
          : structs(group);
    }
    Dataset dataset = (Dataset) node;
    if (node.getAttribute("MATLAB_empty") != null || dataset.isEmpty()) {
      return new Value.Numeric(
          Shape.of(0, 0), () -> new NumericArray(Shape.of(0, 0), true, i -> 0, i -> 0));
    }
    if (matlabClass.equals("cell")) {
      return new Value.Cells(shape(dataset), targets(dataset));
    }
    if (matlabClass.matches(NUMERIC_CLASS)) {
      return new Value.Numeric(shape(dataset), () -> numbers(dataset));
    }
    return new Value.Other(
        switch (matlabClass) {
          case "char" -> "text";
          case "logical" -> "logical";
          case "" -> "of no MATLAB class";
          default -> "an object";
        });
  }

  private Value structs(Group group) {
    Map<String, IntFunction<Value>> fields = new LinkedHashMap<>();
    Shape shape = Shape.of(1, 1);
    for (Node field : group) {
      if (field instanceof Dataset dataset
          && dataset.getDataType() instanceof Reference
          && matlabClass(field).isEmpty()) {
        shape = shape(dataset);
        fields.put(field.getName(), targets(dataset));
      } else {
        fields.put(field.getName(), only -> value(field));
      }
    }
    return new Value.Structs(
        shape,
        List.copyOf(fields.keySet()),
        (index, name) -> Objects.requireNonNull(fields.get(name)).apply(index));
  }

  private IntFunction<Value> targets(Dataset references) {
    Limits.check(shape(references).size(), Limits.CELLS, references.getName(), "elements");
    long[] addresses = (long[]) references.getDataFlat();
    return index -> value(target(addresses[index]));
  }

  /** jHDF's own look-up by address searches the whole file each time. */
  private Node target(long address) {
    if (referenced.isEmpty() && file.getChild("#refs#") instanceof Group targets) {
      for (Node node : targets) {
        if (!node.isLink()) {
          referenced.put(node.getAddress(), node);
        }
      }
    }
    Node node = referenced.get(address);
    if (node == null) {
      throw new InvalidInputException("the file is damaged: a cell refers to nothing");
    }
    return node;
  }

  private static NumericArray numbers(Dataset dataset) {
    Object data = dataset.getDataFlat();
    return data instanceof Map<?, ?> parts
        ? new NumericArray(
            shape(dataset), true, entries(parts.get("real")), entries(parts.get("imag")))
        : new NumericArray(shape(dataset), true, entries(data), index -> 0);
  }

  private static IntToDoubleFunction entries(@Nullable Object array) {
    if (array == null) {
      throw new InvalidInputException("a complex array lacks the part 'real' or 'imag'");
    }
    if (array instanceof double[] doubles) {
      return index -> doubles[index];
    }
    return index -> ((Number) Array.get(array, index)).doubleValue();
  }

  private static Shape shape(Dataset dataset) {
    List<Long> lengths = new ArrayList<>();
    for (long length : dataset.getDimensionsAsLong()) {
      lengths.add(0, length);
    }
    return new Shape(lengths);
  }

  private static String matlabClass(Node node) {
    Attribute attribute = node.getAttribute("MATLAB_class");
    return attribute == null ? "" : String.valueOf(attribute.getData());
  }
}
