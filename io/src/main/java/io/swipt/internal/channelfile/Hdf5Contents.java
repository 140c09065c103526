package io.swipt.internal.channelfile;

import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.DataType;
import io.swipt.InvalidInputException;
import io.swipt.internal.channelfile.array.Limits;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads what an HDF5 file holds, after checking the sizes that jHDF takes on trust. */
final class Hdf5Contents {
  private Hdf5Contents() {}

  /** Returns a single value, a flat array, or a map of those for the members of a compound. */
  static Object of(Dataset dataset) {
    long fileBytes = dataset.getHdfFile().size();
    DataType type = dataset.getDataType();
    checkType(type);
    Limits.checkFits((long) ((double) dataset.getSize() * type.getSize()), fileBytes);
    if (dataset instanceof ChunkedDataset chunked) {
      double chunkBytes =
          Arrays.stream(chunked.getChunkDimensions())
              .asDoubleStream()
              .reduce(type.getSize(), (a, b) -> a * b);
      Limits.checkFits((long) chunkBytes, fileBytes);
      // jHDF reads a chunk that was never written as zeros.
      if (!isZero(dataset.getFillValue())) {
        checkWritten(chunked, new int[chunked.getDimensions().length], 0);
      }
    }
    return dataset.isScalar() ? dataset.getData() : dataset.getDataFlat();
  }

  private static void checkType(DataType type) {
    if (type.getSize() < 1) {
      throw new InvalidInputException("the file is damaged: a type has no size");
    } else if (type instanceof CompoundDataType compound) {
      for (CompoundDataType.CompoundDataMember member : compound.getMembers()) {
        if (member.getDataType().getSize() > type.getSize()) {
          throw new InvalidInputException("the file is damaged: a member is larger than its type");
        }
        checkType(member.getDataType());
      }
    }
  }

  private static boolean isZero(@Nullable Object fill) {
    return fill instanceof Map<?, ?> parts
        ? parts.values().stream()
            .allMatch(part -> part instanceof Map || isZero(Array.get(part, 0)))
        : !(fill instanceof Number number) || number.doubleValue() == 0;
  }

  private static void checkWritten(ChunkedDataset dataset, int[] corner, int axis) {
    if (axis == corner.length) {
      try {
        dataset.getRawChunkBuffer(corner);
      } catch (HdfException absent) {
        throw new InvalidInputException(
            "a part of " + dataset.getName() + " was never written, or is lost",
            "save the part that was written to a file of its own");
      }
      return;
    }
    int step = Math.max(1, dataset.getChunkDimensions()[axis]);
    for (long at = 0; at < dataset.getDimensions()[axis]; at += step) {
      corner[axis] = (int) at;
      checkWritten(dataset, corner, axis + 1);
    }
  }
}
