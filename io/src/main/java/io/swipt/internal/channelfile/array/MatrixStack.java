package io.swipt.internal.channelfile.array;

import io.swipt.Channel;
import java.io.IOException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.stream.IntStream;

/** The matrices of some arrays, in order. Eigenvalues are computed when a matrix is asked for. */
public final class MatrixStack extends AbstractList<Channel> implements RandomAccess {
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

  /**
   * Loads the items, having checked all that their headers can tell.
   *
   * @param eigenvalues whether each slice lists a channel's eigenvalues, rather than its entries
   */
  public static List<Channel> of(List<Item> items, Optional<List<String>> axes, boolean eigenvalues)
      throws IOException {
    long entries = 0;
    List<List<String>> roles = new ArrayList<>();
    for (Item item : items) {
      Shape shape = item.numeric().shape();
      Limits.check(
          entries + shape.size(), Limits.ENTRIES, item.path() + " (" + shape + ")", "entries");
      entries += shape.size();
      Axes own = new Axes(item.path(), item.numeric());
      roles.add(eigenvalues ? own.ofVectors(axes) : own.ofMatrices(axes));
    }
    List<Slices> arrays = new ArrayList<>();
    for (Item item : items) {
      NumericArray array = item.numeric().loader().load();
      array.requireFinite(item.path());
      arrays.add(new Slices(array, roles.get(arrays.size())));
    }
    return eigenvalues
        ? arrays.stream()
            .flatMap(array -> IntStream.range(0, array.count()).mapToObj(array::eigenvalues))
            .toList()
        : new MatrixStack(arrays);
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
