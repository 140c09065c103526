package io.swipt.internal.channelfile;

import io.swipt.Channel;
import io.swipt.InvalidInputException;
import io.swipt.internal.channelfile.array.Item;
import io.swipt.internal.channelfile.array.Limits;
import io.swipt.internal.channelfile.array.Value;
import io.swipt.spi.Option;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    return Request.FOR_VARIABLES;
  }

  @Override
  List<Channel> channels(Request request) throws IOException {
    Path file = request.file();
    if (Arrays.equals(request.firstBytes(2), new byte[] {'P', 'K'})) {
      return archive(request);
    }
    request.refuse("a .npy file holds one array with no name", Request.VARIABLE, Request.IMAGINARY);
    Value array = NpyArray.describe(() -> Files.newInputStream(file), Files.size(file));
    return request.stack(List.of(new Item("the array", array)), Optional.empty());
  }

  private static List<Channel> archive(Request request) throws IOException {
    try (ZipFile zip = new ZipFile(request.file().toFile())) {
      Map<String, Value> arrays = new LinkedHashMap<>();
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().endsWith(".npy") && !entry.getName().startsWith("__MACOSX/")) {
          Limits.checkFits(entry.getSize(), Files.size(request.file()));
          arrays.put(
              entry.getName().replaceFirst("\\.npy$", ""),
              NpyArray.describe(() -> checked(zip, entry), entry.getSize()));
        }
      }
      return request.select(arrays);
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
