package io.swipt.internal.linalg;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** A list of ints that grows. */
public final class Indices {
  private int[] items = new int[8];
  private int size;

  public int size() {
    return size;
  }

  public int get(int position) {
    return items[position];
  }

  public void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 4 * size);
    }
    items[size++] = item;
  }

  public void keepIf(IntPredicate wanted) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (wanted.test(items[i])) {
        items[kept++] = items[i];
      }
    }
    size = kept;
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
