package io.swipt.internal.arrays;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes NumPy's archive of .npy files, none of which needs pickle. */
@SuppressWarnings("ByteBufferBackingArray") // Each buffer is allocated here.
final class NpzWriter {
  private static final String MAGIC = "\u0093NUMPY\u0001\u0000";
  private static final int ALIGNMENT = 64;

  private NpzWriter() {}

  static byte[] write(Map<String, Saved> arrays) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream archive = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, Saved> named : arrays.entrySet()) {
        archive.putNextEntry(new ZipEntry(named.getKey() + ".npy"));
        archive.write(
            named.getValue() instanceof Saved.Text text
                ? text(text.text())
                : array((Saved.Array) named.getValue()));
      }
    }
    return bytes.toByteArray();
  }

  private static byte[] text(String text) {
    int[] letters = text.codePoints().toArray();
    int length = Math.max(1, letters.length);
    ByteBuffer file = start("<U" + length, new int[0], length * Integer.BYTES);
    Arrays.stream(letters).forEach(file::putInt);
    return file.array();
  }

  private static byte[] array(Saved.Array array) {
    double[] imaginary = array.imaginary();
    int width = array.logical() ? 1 : imaginary == null ? 8 : 16;
    ByteBuffer file =
        start(
            (array.logical() ? "|b" : imaginary == null ? "<f" : "<c") + width,
            array.shape(),
            width * array.real().length);
    for (int entry = 0; entry < array.real().length; entry++) {
      if (array.logical()) {
        file.put((byte) array.real()[entry]);
      } else {
        file.putDouble(array.real()[entry]);
      }
      if (imaginary != null) {
        file.putDouble(imaginary[entry]);
      }
    }
    return file.array();
  }

  /** Returns a file with its header, and room for its data. */
  private static ByteBuffer start(String type, int[] shape, int dataBytes) {
    String sizes = Arrays.stream(shape).mapToObj(size -> size + ",").collect(Collectors.joining());
    String fields = "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + sizes + ")}";
    int before = MAGIC.length() + Short.BYTES;
    String header =
        fields + " ".repeat(Math.floorMod(-(before + fields.length() + 1), ALIGNMENT)) + "\n";
    return ByteBuffer.allocate(before + header.length() + dataBytes)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(MAGIC.getBytes(ISO_8859_1))
        .putShort((short) header.length())
        .put(header.getBytes(ISO_8859_1));
  }
}
