package io.swipt.internal.channelfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.swipt.Channel;
import io.swipt.InvalidInputException;
import io.swipt.internal.channelfile.array.Limits;
import io.swipt.internal.channelfile.array.Value;
import io.swipt.spi.Option;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads plain HDF5 files, as h5py writes them. A dataset's name is its path: {@code run/H}. */
public final class Hdf5Reader extends ArrayReader {
  static final String SIGNATURE = "\u0089HDF\r\n\u001a\n";

  /** The signature stands at 0, or after a user block of 512 bytes times a power of two. */
  private static final int SEARCHED_BYTES = (1 << 20) + 8;

  private static final int MOST_DATASETS = 1_000_000;

  @Override
  public String name() {
    return "hdf5";
  }

  @Override
  public String description() {
    return "HDF5 datasets, real or complex";
  }

  @Override
  public List<String> extensions() {
    return List.of("h5", "hdf5", "hdf");
  }

  @Override
  public List<Option<?>> options() {
    return Request.FOR_VARIABLES;
  }

  @Override
  List<Channel> channels(Request request) throws IOException {
    String start = new String(request.firstBytes(SEARCHED_BYTES), ISO_8859_1);
    if (start.startsWith("MATLAB")) {
      return new MatlabReader().channels(request);
    }
    if (!start.contains(SIGNATURE)) {
      throw new InvalidInputException("it is not an HDF5 file");
    }
    return blamingDamage(
        () -> {
          try (HdfFile file = Hdf5.open(request.file())) {
            Map<String, Value> datasets = new LinkedHashMap<>();
            collect(file, "", datasets, new HashSet<>());
            return request.select(datasets);
          }
        });
  }

  private static void collect(
      Group group, String prefix, Map<String, Value> datasets, Set<Long> visited) {
    for (Node node : group) {
      Limits.check(datasets.size(), MOST_DATASETS, "the file", "datasets");
      String path = prefix + node.getName();
      if (node.isLink()) {
        datasets.put(path, new Value.Other("a link")); // Following one could open another file.
      } else if (node instanceof Dataset dataset) {
        datasets.put(path, Hdf5.describe(dataset, false));
      } else if (node instanceof Group inner && visited.add(node.getAddress())) {
        if (inner.getAttribute("OCTAVE_NEW_FORMAT") != null) {
          datasets.put(path, fromOctave(inner));
        } else {
          collect(inner, path + "/", datasets, visited);
        }
      }
    }
  }

  /** Octave keeps a diagonal or sparse matrix in pieces, which are not its entries. */
  private static Value fromOctave(Group variable) {
    return variable.getChild("type") instanceof Dataset type
            && variable.getChild("value") instanceof Dataset value
            && value.getAttribute("OCTAVE_EMPTY_MATRIX") == null
            && type.isScalar()
            && String.valueOf(Hdf5Contents.of(type))
                .matches("((float|complex|u?int\\d+) )*(matrix|scalar)")
        ? Hdf5.describe(value, true)
        : new Value.Other("not a full matrix (in Octave, save it with -v7)");
  }
}
