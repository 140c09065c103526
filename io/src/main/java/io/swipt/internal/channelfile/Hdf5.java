package io.swipt.internal.channelfile;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.swipt.InvalidInputException;
import io.swipt.internal.channelfile.array.NumericArray;
import io.swipt.internal.channelfile.array.Shape;
import io.swipt.internal.channelfile.array.Value;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** Opens HDF5 files and reads their datasets of real or complex numbers. */
final class Hdf5 {
  /**
   * On disk, jHDF makes room for whatever length a header claims. In memory it only looks there,
   * and no mapping keeps the file locked on Windows.
   */
  private static final long MOST_BYTES_IN_MEMORY = 1 << 26;

  private Hdf5() {}

  static HdfFile open(Path path) throws IOException {
    HdfFile file =
        Files.size(path) <= MOST_BYTES_IN_MEMORY
            ? HdfFile.fromBytes(Files.readAllBytes(path))
            : new HdfFile(path);
    long claimed = file.getHdfBackingStorage().getSuperblock().getEndOfFileAddress();
    long size = file.size();
    if (claimed > size) {
      file.close();
      throw new InvalidInputException(
          "the file is truncated: it has " + size + " of " + claimed + " bytes");
    }
    return file;
  }

  /** Reads the header now and the numbers when they are asked for. */
  static Value describe(Dataset dataset, boolean reversed) {
    DataType type = dataset.getDataType();
    Optional<String> real = member(type, "(?i)r|re|real");
    Optional<String> imaginary = member(type, "(?i)i|im|imag|imaginary");
    boolean complex = real.isPresent() && imaginary.isPresent();
    if (!complex && !isNumber(type)) {
      return new Value.Other(dataset.getJavaType() == String.class ? "text" : "not of numbers");
    }
    Shape shape = dataset.isEmpty() ? Shape.of(0, 0) : shape(dataset, reversed);
    return new Value.Numeric(
        shape,
        complex,
        () -> {
          Object data = Hdf5Contents.of(dataset);
          return data instanceof Map<?, ?> parts
              ? new NumericArray(
                  shape,
                  reversed,
                  entries(Objects.requireNonNull(parts.get(real.orElseThrow()))),
                  entries(Objects.requireNonNull(parts.get(imaginary.orElseThrow()))))
              : new NumericArray(shape, reversed, entries(data), index -> 0);
        });
  }

  /** MATLAB and Octave store their axes in reverse. */
  static Shape shape(Dataset dataset, boolean reversed) {
    List<Long> lengths = new ArrayList<>();
    for (long length : dataset.getDimensionsAsLong()) {
      lengths.add(reversed ? 0 : lengths.size(), length);
    }
    return new Shape(lengths);
  }

  private static Optional<String> member(DataType type, String names) {
    return type instanceof CompoundDataType compound
        ? compound.getMembers().stream()
            .filter(member -> member.getName().matches(names) && isNumber(member.getDataType()))
            .map(member -> member.getName())
            .findFirst()
        : Optional.empty();
  }

  private static boolean isNumber(DataType type) {
    return type instanceof FloatingPoint || type instanceof FixedPoint;
  }

  private static IntToDoubleFunction entries(Object data) {
    if (data instanceof double[] doubles) {
      return index -> doubles[index];
    }
    return data instanceof Number only
        ? index -> only.doubleValue()
        : index -> ((Number) Array.get(data, index)).doubleValue();
  }
}
