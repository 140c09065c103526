package io.swipt.internal.channelfile;

import io.swipt.Channel;
import io.swipt.InvalidInputException;
import io.swipt.internal.channelfile.array.Limits;
import io.swipt.internal.channelfile.array.NumericArray;
import io.swipt.internal.channelfile.array.Shape;
import io.swipt.internal.channelfile.array.Value;
import io.swipt.internal.channelfile.array.VariablePath;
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
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5Reader;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/**
 * Reads the variables of MAT-files of versions 5 to 7 with MFL, within the size limits.
 *
 * <p>MFL fails on some sound text, sparse logicals and objects. So each array's header is looked at
 * first, and only numbers, cells and structs reach it.
 */
final class Mat5 extends Mat5Reader {
  private static final int TAG_BYTES = 8;
  private static final int COMPRESSED = 15;

  private final InputStream stream;
  private final Budget budget;

  /** Where a variable's bytes lie in the file. */
  private record Element(long start, boolean compressed) {}

  private Mat5(InputStream stream, ByteOrder order, Budget budget) {
    super(Sources.wrapInputStream(stream).order(order));
    this.stream = stream;
    this.budget = budget;
    setBufferAllocator(budget);
  }

  static List<Channel> read(Request request, ByteOrder order) throws IOException {
    Path file = request.file();
    Map<String, Element> elements = new LinkedHashMap<>();
    for (Element element : elements(file, order)) {
      try (InputStream stream = open(file, element)) {
        elements.put(Mat5Header.name(stream, order), element);
      }
    }
    elements.remove(""); // MATLAB keeps the insides of objects in a variable with no name.
    List<String> named =
        Stream.of(Request.VARIABLE, Request.IMAGINARY)
            .flatMap(option -> request.options().find(option).stream())
            .map(VariablePath::root)
            .toList();
    if (!named.isEmpty() && elements.keySet().containsAll(named)) {
      elements.keySet().retainAll(named);
    }
    Budget budget = new Budget(Files.size(file));
    Map<String, Value> variables = new LinkedHashMap<>();
    for (Map.Entry<String, Element> element : elements.entrySet()) {
      try (InputStream stream = open(file, element.getValue())) {
        Optional<String> other = Mat5Header.peek(stream, order).otherThanNumbers();
        if (other.isPresent()) {
          variables.put(element.getKey(), new Value.Other(other.get()));
          continue;
        }
        variables.put(element.getKey(), value(new Mat5(stream, order, budget).readNestedArray()));
        // The checksum is compared only at the end of the stream.
        if (element.getValue().compressed() && stream.readNBytes(TAG_BYTES).length == TAG_BYTES) {
          throw new InvalidInputException("the file is damaged: " + element.getKey() + " runs on");
        }
      }
    }
    return request.select(variables);
  }

  private static List<Element> elements(Path path, ByteOrder order) throws IOException {
    List<Element> elements = new ArrayList<>();
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
      ByteBuffer tag = ByteBuffer.allocate(TAG_BYTES).order(order);
      long end = MatlabReader.HEADER_BYTES;
      while (end + TAG_BYTES <= file.length()) {
        file.seek(end);
        file.readFully(tag.array());
        if (tag.getInt(4) == 0) {
          throw new InvalidInputException("the file is damaged at byte " + end);
        }
        boolean compressed = tag.getInt(0) == COMPRESSED;
        elements.add(new Element(compressed ? end + TAG_BYTES : end, compressed));
        end += TAG_BYTES + Integer.toUnsignedLong(tag.getInt(4));
      }
      if (end != file.length()) {
        throw new InvalidInputException("the file is truncated: it ends inside a variable");
      }
    }
    return elements;
  }

  private static InputStream open(Path path, Element element) throws IOException {
    InputStream file = Files.newInputStream(path);
    file.skipNBytes(element.start());
    return new BufferedInputStream(
        element.compressed() ? new InflaterInputStream(new BufferedInputStream(file)) : file);
  }

  private static Value value(Array array) {
    Shape shape = Shape.of(array.getDimensions());
    if (array instanceof Matrix matrix) {
      return new Value.Numeric(shape, matrix.isComplex(), () -> numbers(matrix, shape));
    }
    if (array instanceof Cell cell) {
      return new Value.Cells(shape, index -> value(cell.get(index)));
    }
    if (array instanceof Struct struct) {
      return new Value.Structs(
          shape, struct.getFieldNames(), (index, field) -> value(struct.get(field, index)));
    }
    return new Value.Other(((Char) array).getString());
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

  /** Passes over what cannot be a channel, and puts text that says what it was in its place. */
  @Override
  protected Array readNestedArray() throws IOException {
    Mat5Header header = Mat5Header.peek(stream, source.order());
    Optional<String> other = header.otherThanNumbers();
    if (other.isEmpty()) {
      header.checkSizes(stream);
      return super.readNestedArray();
    }
    Limits.check(header.bytes(), Limits.BYTES, "the data", "bytes");
    source.skip(header.bytes());
    return us.hebi.matlab.mat.format.Mat5.newString(other.get());
  }

  @Override
  protected Array readCell(EntryHeader header) throws IOException {
    long elements = Shape.of(header.getDimensions()).size();
    Limits.check(elements, Limits.CELLS, "a cell array", "elements");
    budget.claim(TAG_BYTES * elements);
    return super.readCell(header);
  }

  @Override
  protected Array[][] readValues(EntryHeader header, int fields, String[] names)
      throws IOException {
    long elements = Shape.of(header.getDimensions()).size();
    Limits.check(elements, Limits.CELLS, "a struct", "elements");
    budget.claim(TAG_BYTES * elements * fields);
    return super.readValues(header, fields, names);
  }

  /** Hands out heap buffers, which need no closing, up to the limit and what the file can hold. */
  private static final class Budget implements BufferAllocator {
    private final long fileBytes;
    private long allocated;
    private long claimed;

    Budget(long fileBytes) {
      this.fileBytes = fileBytes;
    }

    /** Counts bytes that a header says are in the file. */
    void claim(long bytes) {
      claimed += bytes;
      Limits.checkFits(claimed, fileBytes);
    }

    @Override
    public ByteBuffer allocate(int bytes) {
      allocated += Integer.toUnsignedLong(bytes);
      Limits.check(allocated, Limits.BYTES, "the data", "bytes");
      claim(bytes);
      return ByteBuffer.allocate(bytes);
    }

    @Override
    public void release(ByteBuffer buffer) {}
  }
}
