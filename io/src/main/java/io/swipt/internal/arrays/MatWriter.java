package io.swipt.internal.arrays;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.Deflater;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;

/** Writes MATLAB's version 5 format, in which a vector is a column. */
final class MatWriter {
  private static final BufferAllocator ON_HEAP =
      new BufferAllocator() {
        @Override
        public ByteBuffer allocate(int bytes) {
          return ByteBuffer.allocate(bytes);
        }

        @Override
        public void release(ByteBuffer buffer) {}
      };

  private MatWriter() {}

  static byte[] write(Map<String, Saved> arrays) throws IOException {
    try (MatFile file = Mat5.newMatFile()) {
      MatlabNames.of(arrays)
          .forEach(
              (name, value) ->
                  file.addArray(
                      name,
                      value instanceof Saved.Text text
                          ? Mat5.newString(text.text())
                          : matrix((Saved.Array) value)));
      ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(file.getUncompressedSerializedSize()));
      try (Sink sink = Sinks.wrap(bytes)) {
        Mat5.newWriter(sink).setDeflateLevel(Deflater.NO_COMPRESSION).writeMat(file);
      }
      return Arrays.copyOf(bytes.array(), bytes.position());
    }
  }

  private static Matrix matrix(Saved.Array array) {
    int[] shape = new int[Math.max(2, array.shape().length)];
    Arrays.setAll(shape, axis -> axis < array.shape().length ? array.shape()[axis] : 1);
    double[] imaginary = array.imaginary();
    // Octave takes only unsigned bytes for logical, and the library's own choice is signed.
    Matrix matrix =
        Mat5.newNumerical(
            shape,
            array.logical() ? MatlabType.UInt8 : MatlabType.Double,
            array.logical(),
            imaginary != null,
            ON_HEAP);
    for (int entry = 0; entry < array.real().length; entry++) {
      // In MATLAB the first index changes fastest.
      int place = 0;
      for (int axis = shape.length - 1, rest = entry; axis >= 0; rest /= shape[axis--]) {
        place = place * shape[axis] + rest % shape[axis];
      }
      matrix.setDouble(place, array.real()[entry]);
      if (imaginary != null) {
        matrix.setImaginaryDouble(place, imaginary[entry]);
      }
    }
    return matrix;
  }
}
