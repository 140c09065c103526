package io.swipt.internal.channelfile;

import io.swipt.InvalidInputException;
import io.swipt.internal.channelfile.OctaveText.Block;
import io.swipt.internal.channelfile.array.NumericArray;
import io.swipt.internal.channelfile.array.Shape;
import io.swipt.internal.channelfile.array.Value;
import io.swipt.internal.channelfile.table.TextNumbers;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Decodes one array of Octave's text format. A complex number is written {@code (1,2)}. */
final class OctaveArray {
  private static final Pattern NUMERIC_TYPE =
      Pattern.compile("((float|sparse|complex|diagonal|u?int\\d++) )*+(matrix|scalar)");
  private static final Pattern NUMBER = Pattern.compile("[^\\s(),]++");

  private final Block block;
  private final Shape shape;
  private final int parts;

  private OctaveArray(Block block) {
    this.block = block;
    shape = block.shape();
    parts = block.type().contains("complex") ? 2 : 1;
  }

  /** Reads the size now and the numbers when they are asked for. */
  static Value describe(Block block) {
    String type = block.type();
    if (NUMERIC_TYPE.matcher(type).matches()) {
      return new Value.Numeric(
          block.shape(), type.contains("complex"), () -> new OctaveArray(block).load());
    }
    return new Value.Other(
        type.contains("bool") ? "logical" : "of Octave's type " + type + " (save a full matrix)");
  }

  /** Counts the numbers before it makes room for the size that the file claims. */
  private NumericArray load() {
    int rows = shape.length(0);
    int columns = shape.length(1);
    boolean sparse = block.type().contains("sparse");
    boolean diagonal = block.type().contains("diagonal");
    // An entry of a sparse matrix starts with its row and its column.
    int width = sparse ? 2 + parts : parts;
    long stored = sparse ? block.count("nnz") : diagonal ? Math.min(rows, columns) : shape.size();
    double[] numbers = numbers(stored * width);
    double[] real = new double[(int) shape.size()];
    double[] imaginary = new double[real.length];
    for (int entry = 0; entry < stored; entry++) {
      int at = entry * width;
      int place =
          sparse
              ? index(numbers[at], rows) * columns + index(numbers[at + 1], columns)
              : diagonal ? entry * (columns + 1) : entry;
      real[place] = numbers[at + width - parts];
      imaginary[place] = parts == 2 ? numbers[at + width - 1] : 0;
    }
    boolean columnMajor = block.keys().containsKey("ndims");
    return new NumericArray(shape, columnMajor, index -> real[index], index -> imaginary[index]);
  }

  private int index(double position, int length) {
    if (!(position >= 1 && position <= length && position % 1 == 0)) {
      throw new InvalidInputException(
          "the file is damaged: " + block.name() + " has an entry outside its size");
    }
    return (int) position - 1;
  }

  private double[] numbers(long expected) {
    DoubleStream.Builder found = DoubleStream.builder();
    for (Map.Entry<Integer, String> line : block.data().entrySet()) {
      for (Matcher number = NUMBER.matcher(line.getValue()); number.find(); ) {
        found.add(TextNumbers.plain(number.group(), line.getKey()));
      }
    }
    double[] all = found.build().toArray();
    int lengths = block.keys().containsKey("ndims") ? shape.rank() : 0;
    if (all.length - lengths != expected) {
      throw new InvalidInputException(
          "the file is truncated or damaged: "
              + block.name()
              + " has "
              + (all.length - lengths)
              + " numbers where its size needs "
              + expected);
    }
    return Arrays.copyOfRange(all, lengths, all.length);
  }
}
