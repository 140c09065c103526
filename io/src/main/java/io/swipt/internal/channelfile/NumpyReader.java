package io.swipt.internal.channelfile;

import io.swipt.Channel;
import io.swipt.InvalidInputException;
import io.swipt.spi.Option;
import io.swipt.spi.Options;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Reads NumPy's .npy arrays and .npz archives. */
public final class NumpyReader extends ArrayReader {
  @Override
  public String name() {
    return "numpy";
  }

  @Override
  public String description() {
    return "NumPy arrays and archives";
  }

  @Override
  public List<String> extensions() {
    return List.of("npy", "npz");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(VARIABLE, AXES);
  }

  @Override
  List<Channel> matrices(Path file, Options options) throws IOException {
    try (InputStream input = Files.newInputStream(file)) {
      if (input.read() == 'P' && input.read() == 'K') {
        return archive(file, options);
      }
    }
    if (options.find(VARIABLE).isPresent()) {
      throw new InvalidInputException(
          "a .npy file holds one array with no name", "leave variable out");
    }
    Value array = NpyArray.describe(() -> Files.newInputStream(file), Files.size(file));
    return MatrixStack.of(List.of(new Item("the array", array)), options.find(AXES));
  }

  private static List<Channel> archive(Path file, Options options) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      Map<String, Value> arrays = new LinkedHashMap<>();
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().endsWith(".npy") && !entry.getName().startsWith("__MACOSX/")) {
          arrays.put(
              entry.getName().replaceFirst("\\.npy$", ""),
              NpyArray.describe(() -> checked(zip, entry), entry.getSize()));
        }
      }
      return select(arrays, options);
    } catch (InvalidInputException refusal) {
      throw refusal;
    } catch (ZipException | EOFException | IllegalArgumentException damaged) {
      throw new InvalidInputException(
          "the archive is truncated or damaged: " + damaged.getMessage());
    }
  }

  /** ZipFile never compares checksums, and a flipped bit would be read as another number. */
  private static InputStream checked(ZipFile zip, ZipEntry entry) throws IOException {
    return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
      @Override
      public int readNBytes(byte[] target, int offset, int length) throws IOException {
        int count = super.readNBytes(target, offset, length);
        if (available() == 0 && getChecksum().getValue() != entry.getCrc()) {
          throw new ZipException("the checksum of " + entry.getName() + " is wrong");
        }
        return count;
      }
    };
  }
}
