package io.swipt.internal.channelfile;

import io.swipt.InvalidInputException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.zip.InflaterInputStream;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5Reader;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** Reads the variables of MAT-files of versions 5 to 7 with MFL, within the size limits. */
final class Mat5 extends Mat5Reader {
  private static final int TAG_BYTES = 8;
  private static final int INFLATE_BUFFER_BYTES = 1 << 16;

  /** Where the compressed variables that were read start in the file. */
  private final List<Long> inflatedStarts = new ArrayList<>();

  private Mat5(Source source, EntryFilter filter, BufferAllocator allocator) {
    super(source);
    setEntryFilter(filter).setBufferAllocator(allocator);
    setMaxInflateBufferSize(INFLATE_BUFFER_BYTES).disableSubsystemProcessing();
  }

  /** Reads only the variable that a path starts in, if the file has it, and otherwise all. */
  static Map<String, Value> read(Path file, ByteOrder order, Optional<String> path)
      throws IOException {
    requireWhole(file, order);
    if (path.isPresent()) {
      String name = VariablePath.root(path.get());
      Map<String, Value> named = read(file, header -> header.getName().equals(name));
      if (named.containsKey(name)) {
        return named;
      }
    }
    return read(file, header -> true);
  }

  private static Map<String, Value> read(Path file, EntryFilter filter) throws IOException {
    Map<String, Value> variables = new LinkedHashMap<>();
    try (Source source = Sources.openStreamingFile(file.toFile())) {
      Mat5 reader = new Mat5(source, filter, new Budget());
      for (MatFile.Entry entry : reader.readMat().getEntries()) {
        variables.put(entry.getName(), value(entry.getValue()));
      }
      for (long start : reader.inflatedStarts) {
        verifyChecksum(file, start);
      }
    }
    return variables;
  }

  /** MFL can stop short of a compressed variable's checksum, and so accept damaged numbers. */
  private static void verifyChecksum(Path path, long start) throws IOException {
    try (InputStream file = Files.newInputStream(path)) {
      file.skipNBytes(start);
      try (InputStream inflated = new InflaterInputStream(new BufferedInputStream(file))) {
        Limits.check(inflated.skip(Limits.BYTES + 1), Limits.BYTES, "the data", "bytes");
      }
    }
  }

  /** MFL takes a file that ends between or inside skipped variables for a whole one. */
  private static void requireWhole(Path path, ByteOrder order) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
      ByteBuffer tag = ByteBuffer.allocate(TAG_BYTES).order(order);
      long end = MatlabReader.HEADER_BYTES;
      while (end + TAG_BYTES <= file.length()) {
        file.seek(end);
        file.readFully(tag.array());
        if (tag.getInt(4) == 0) {
          throw new InvalidInputException("the file is damaged at byte " + end);
        }
        end += TAG_BYTES + Integer.toUnsignedLong(tag.getInt(4));
      }
      if (end != file.length()) {
        throw new InvalidInputException("the file is truncated: it ends inside a variable");
      }
    }
  }

  private static Value value(Array array) {
    Shape shape = Shape.of(array.getDimensions());
    if (array instanceof Matrix matrix) {
      return matrix.isLogical()
          ? new Value.Other("logical")
          : new Value.Numeric(shape, () -> numbers(matrix, shape));
    }
    if (array instanceof Cell cell) {
      return new Value.Cells(shape, index -> value(cell.get(index)));
    }
    if (array instanceof Struct struct) {
      return new Value.Structs(
          shape, struct.getFieldNames(), (index, field) -> value(struct.get(field, index)));
    }
    return new Value.Other(array.getType() == MatlabType.Character ? "text" : "an object");
  }

  private static NumericArray numbers(Matrix matrix, Shape shape) {
    if (matrix instanceof Sparse sparse) {
      int rows = shape.length(0);
      return new NumericArray(
          shape,
          true,
          index -> sparse.getDouble(index % rows, index / rows),
          index -> sparse.getImaginaryDouble(index % rows, index / rows));
    }
    IntToDoubleFunction real = matrix::getDouble;
    IntToDoubleFunction imaginary = matrix.isComplex() ? matrix::getImaginaryDouble : index -> 0;
    if (matrix.getType() == MatlabType.UInt64) {
      return new NumericArray(
          shape,
          true,
          index -> NpyArray.unsigned(real.applyAsDouble(index)),
          index -> NpyArray.unsigned(imaginary.applyAsDouble(index)));
    }
    return new NumericArray(shape, true, real, imaginary);
  }

  @Override
  protected Mat5Reader createChildReader(Source inflated) {
    long start = source.getPosition();
    EntryFilter recording = header -> filter.isAccepted(header) && inflatedStarts.add(start);
    return new Mat5(inflated, recording, bufferAllocator);
  }

  @Override
  protected Array readCell(EntryHeader header) throws IOException {
    Limits.check(Shape.of(header.getDimensions()).size(), Limits.CELLS, "a cell array", "elements");
    return super.readCell(header);
  }

  @Override
  protected Array[][] readValues(EntryHeader header, int fields, String[] names)
      throws IOException {
    Limits.check(Shape.of(header.getDimensions()).size(), Limits.CELLS, "a struct", "elements");
    return super.readValues(header, fields, names);
  }

  /** Hands out heap buffers, which need no closing, up to the limit. */
  private static final class Budget implements BufferAllocator {
    private long spent;

    @Override
    public ByteBuffer allocate(int bytes) {
      spent += Integer.toUnsignedLong(bytes);
      Limits.check(spent, Limits.BYTES, "the data", "bytes");
      return ByteBuffer.allocate(bytes);
    }

    @Override
    public void release(ByteBuffer buffer) {}
  }
}
