package io.swipt.internal.channelfile;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.Reference;
import io.swipt.Channel;
import io.swipt.InvalidInputException;
import io.swipt.internal.channelfile.array.Limits;
import io.swipt.internal.channelfile.array.Shape;
import io.swipt.internal.channelfile.array.Value;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;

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

  static List<Channel> read(Request request) throws IOException {
    try (HdfFile file = Hdf5.open(request.file())) {
      Mat73 reader = new Mat73(file);
      Map<String, Value> variables = new LinkedHashMap<>();
      for (Node node : file) {
        if (!node.getName().startsWith("#")) {
          variables.put(node.getName(), reader.value(node));
        }
      }
      return request.select(variables);
    }
  }

  private Value value(Node node) {
    if (node.isLink()) {
      return new Value.Other("a link"); // Following one could open another file.
    }
    String matlabClass = matlabClass(node);
    if (node instanceof Group group) {
      if (node.getAttribute("MATLAB_sparse") != null) {
        return new Value.Other("sparse (save full(...) of it)");
      }
      return matlabClass.matches("struct|") ? structs(group) : new Value.Other("an object");
    }
    Dataset dataset = (Dataset) node;
    if (node.getAttribute("MATLAB_empty") != null || dataset.isEmpty()) {
      return Value.EMPTY;
    }
    if (matlabClass.equals("cell")) {
      return new Value.Cells(shape(dataset), targets(dataset));
    }
    if (matlabClass.matches(NUMERIC_CLASS)) {
      return Hdf5.describe(dataset, true);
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
    long[] addresses = (long[]) Hdf5Contents.of(references);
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

  private static Shape shape(Dataset dataset) {
    return Hdf5.shape(dataset, true);
  }

  private static String matlabClass(Node node) {
    Attribute attribute = node.getAttribute("MATLAB_class");
    return attribute == null || !attribute.isScalar() ? "" : String.valueOf(attribute.getData());
  }
}
