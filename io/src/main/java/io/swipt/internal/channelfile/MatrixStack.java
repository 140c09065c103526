package io.swipt.internal.channelfile;

import io.swipt.Channel;
import io.swipt.InvalidInputException;
import java.io.IOException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;

/** The matrices of some arrays, in order. Eigenvalues are computed when a matrix is asked for. */
final class MatrixStack extends AbstractList<Channel> implements RandomAccess {
  private final List<Slices> arrays;

  /** The index of each array's first matrix, and then the number of matrices. */
  private final int[] starts;

  private MatrixStack(List<Slices> arrays) {
    this.arrays = arrays;
    starts = new int[arrays.size() + 1];
    for (int array = 0; array < arrays.size(); array++) {
      starts[array + 1] = starts[array] + arrays.get(array).count();
    }
  }

  /** Loads the items, having checked all that their headers can tell. */
  static MatrixStack of(List<Item> items, Optional<List<String>> axes) throws IOException {
    long entries = 0;
    List<List<String>> roles = new ArrayList<>();
    for (Item item : items) {
      Shape shape = numeric(item).shape();
      Limits.check(
          entries + shape.size(), Limits.ENTRIES, item.path() + " (" + shape + ")", "entries");
      entries += shape.size();
      roles.add(Slices.roles(item.path(), shape, axes));
    }
    List<Slices> arrays = new ArrayList<>();
    for (Item item : items) {
      NumericArray array = numeric(item).loader().load();
      array.requireFinite(item.path());
      arrays.add(new Slices(array, roles.get(arrays.size())));
    }
    return new MatrixStack(arrays);
  }

  private static Value.Numeric numeric(Item item) {
    if (item.value() instanceof Value.Numeric numeric && numeric.shape().size() > 0) {
      return numeric;
    }
    throw new InvalidInputException(
        item.path() + " is " + item.value().describe() + ", not a matrix of numbers",
        item.value() instanceof Value.Structs structs
            ? "add one of its fields to 'variable': ." + String.join(", .", structs.fields())
            : null);
  }

  @Override
  public Channel get(int index) {
    int found = Arrays.binarySearch(starts, Objects.checkIndex(index, size()));
    int array = found >= 0 ? found : -found - 2;
    return arrays.get(array).channel(index - starts[array]);
  }

  @Override
  public int size() {
    return starts[arrays.size()];
  }
}
