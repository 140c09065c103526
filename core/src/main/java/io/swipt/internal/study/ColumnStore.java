package io.swipt.internal.study;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A table that is filled row by row and gives each column's exact median, in bounded memory and
 * linear time.
 *
 * <p>Rows collect in a block that is stored column by column. Full blocks go to a scratch file, so
 * any run of neighbouring columns is one read from each block.
 */
final class ColumnStore implements Closeable {
  /** The number of values in a block, and in the columns read back together. */
  static final int CAPACITY = 1 << 21;

  private static final int TRANSFER_VALUES = 1 << 15;

  private final int columns;
  private final long rows;
  private final int capacity;
  private final int blockRows;
  private final double[] block;
  private final Path scratch;
  private final ByteBuffer transfer =
      ByteBuffer.allocate(TRANSFER_VALUES * Double.BYTES).order(ByteOrder.nativeOrder());
  private @Nullable FileChannel file;
  private long storedBlocks;
  private int row;
  private int column;

  ColumnStore(int columns, long rows, Path scratch, int capacity) {
    this.columns = columns;
    this.rows = rows;
    this.scratch = scratch;
    this.capacity = capacity;
    blockRows = (int) Math.max(1, Math.min(rows, capacity / columns));
    block = new double[blockRows * columns];
  }

  /** Adds the next cell, which is NaN if it is empty. */
  void add(double value) throws IOException {
    if (row == blockRows) {
      storeBlock();
    }
    block[column * blockRows + row] = value;
    if (++column == columns) {
      column = 0;
      row++;
    }
  }

  /** Returns the median of each column of the full table, which is NaN for an empty one. */
  double[] medians() throws IOException {
    if (storedBlocks * blockRows + row != rows) {
      throw new IllegalStateException("the table is not full");
    }
    double[] medians = new double[columns];
    if (rows > capacity) {
      double[] part = new double[blockRows];
      for (int index = 0; index < columns; index++) {
        int scanned = index;
        medians[index] = Median.ofStream(sink -> scan(scanned, part, sink));
      }
      return medians;
    }
    int width = (int) Math.min(columns, capacity / rows);
    double[] part = new double[width * blockRows];
    double[][] whole = new double[width][(int) rows];
    for (int first = 0; first < columns; first += width) {
      int count = Math.min(width, columns - first);
      for (int index = 0; index <= storedBlocks; index++) {
        int filled = read(index, first, count, part);
        for (int i = 0; i < count; i++) {
          System.arraycopy(part, i * blockRows, whole[i], index * blockRows, filled);
        }
      }
      for (int i = 0; i < count; i++) {
        medians[first + i] = Median.inPlace(whole[i]);
      }
    }
    return medians;
  }

  /** Returns the distribution of one column of the full table. */
  Distribution distribution(int index) throws IOException {
    double[] part = new double[blockRows];
    return Distribution.of(sink -> scan(index, part, sink), rows, capacity);
  }

  private void scan(int scanned, double[] part, DoubleConsumer sink) throws IOException {
    for (long index = 0; index <= storedBlocks; index++) {
      int filled = read(index, scanned, 1, part);
      for (int i = 0; i < filled; i++) {
        sink.accept(part[i]);
      }
    }
  }

  /** Copies some columns of a block and returns how many of its rows are filled. */
  private int read(long index, int firstColumn, int count, double[] target) throws IOException {
    int length = count * blockRows;
    if (index == storedBlocks) {
      System.arraycopy(block, firstColumn * blockRows, target, 0, length);
      return row;
    }
    file().position((index * block.length + (long) firstColumn * blockRows) * Double.BYTES);
    for (int done = 0; done < length; done += TRANSFER_VALUES) {
      int values = Math.min(TRANSFER_VALUES, length - done);
      transfer.clear().limit(values * Double.BYTES);
      while (transfer.hasRemaining()) {
        if (file().read(transfer) < 0) {
          throw new EOFException(scratch + " was cut short");
        }
      }
      transfer.flip().asDoubleBuffer().get(target, done, values);
    }
    return blockRows;
  }

  private void storeBlock() throws IOException {
    for (int done = 0; done < block.length; done += TRANSFER_VALUES) {
      int values = Math.min(TRANSFER_VALUES, block.length - done);
      transfer.clear().limit(values * Double.BYTES).asDoubleBuffer().put(block, done, values);
      while (transfer.hasRemaining()) {
        file().write(transfer);
      }
    }
    storedBlocks++;
    row = 0;
  }

  private FileChannel file() throws IOException {
    if (file == null) {
      file =
          FileChannel.open(
              scratch,
              StandardOpenOption.CREATE,
              StandardOpenOption.TRUNCATE_EXISTING,
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    }
    return file;
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
