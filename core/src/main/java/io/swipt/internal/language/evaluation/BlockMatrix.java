package io.swipt.internal.language.evaluation;

import io.swipt.internal.syntax.DiagnosticException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.Predicate;

/**
 * Joins blocks into one matrix. A vector is a column or a row, whichever fits, and 0 fits anywhere.
 */
final class BlockMatrix {
  private static final String HINT = "write block([[A, b], [conj(b), c]])";

  private final Located given;
  private final List<List<Grid>> blocks = new ArrayList<>();

  /** The height of each row of blocks and the width of each column, or 0 until it is known. */
  private final int[] heights;

  private final int[] widths;

  BlockMatrix(Located given, Scope scope) {
    this.given = given;
    if (!(given.value() instanceof Value.Items rows) || rows.elements().isEmpty()) {
      throw given.mustBe("a list of rows of blocks", HINT);
    }
    for (Value row : rows.elements()) {
      if (!(row instanceof Value.Items list) || list.elements().isEmpty()) {
        throw given.part("each row of blocks", row).mustBe("a list", HINT);
      }
      blocks.add(
          list.elements().stream()
              .map(block -> Grid.orNumber(given.part("each block", block), scope))
              .toList());
      if (list.elements().size() != blocks.get(0).size()) {
        throw new DiagnosticException(
            given.span(),
            "row "
                + blocks.size()
                + " has "
                + list.elements().size()
                + " blocks, but row 1 has "
                + blocks.get(0).size(),
            HINT);
      }
    }
    heights = new int[blocks.size()];
    widths = new int[blocks.get(0).size()];
  }

  Value value(LongConsumer spend) {
    // Matrices and numbers fix their sizes. Vectors follow their neighbours, or else lie as rows.
    place(block -> !block.isVector() || (block.columns() == 1 && !isZero(block)));
    while (place(block -> !isZero(block))) {
      spend.accept((long) heights.length * widths.length);
    }
    Arrays.setAll(heights, i -> Math.max(1, heights[i]));
    place(block -> !isZero(block));
    Arrays.setAll(widths, j -> Math.max(1, widths[j]));
    spend.accept(
        Arrays.stream(heights).asLongStream().sum() * Arrays.stream(widths).asLongStream().sum());
    List<Value> rows = new ArrayList<>();
    for (int i = 0; i < heights.length; i++) {
      for (int row = 0; row < heights[i]; row++) {
        List<Value> entries = new ArrayList<>();
        for (int j = 0; j < widths.length; j++) {
          Grid block = blocks.get(i).get(j);
          for (int column = 0; column < widths[j]; column++) {
            entries.add(
                isZero(block)
                    ? block.at(0, 0)
                    : block.isVector() ? block.at(0, row + column) : block.at(row, column));
          }
        }
        rows.add(new Value.Items(entries, 1));
      }
    }
    return new Value.Items(rows, 2);
  }

  private static boolean isZero(Grid block) {
    return block.isVector()
        && block.columns() == 1
        && block.at(0, 0) instanceof Value.Quantity number
        && number.value() == 0;
  }

  /** Takes in the sizes that some blocks show, and returns whether any was new. */
  private boolean place(Predicate<Grid> chosen) {
    boolean changed = false;
    for (int i = 0; i < heights.length; i++) {
      for (int j = 0; j < widths.length; j++) {
        Grid block = blocks.get(i).get(j);
        boolean isOpen =
            block.isVector() && block.columns() > 1 && heights[i] == 0 && widths[j] == 0;
        if (chosen.test(block) && !isOpen) {
          boolean stands = block.isVector() && (heights[i] == 0 ? widths[j] == 1 : heights[i] > 1);
          changed |= heights[i] == 0 || widths[j] == 0;
          fit(i, j, stands ? block.columns() : block.rows(), stands ? 1 : block.columns());
        }
      }
    }
    return changed;
  }

  private void fit(int row, int column, int height, int width) {
    if ((heights[row] > 0 && heights[row] != height)
        || (widths[column] > 0 && widths[column] != width)) {
      Grid block = blocks.get(row).get(column);
      String room =
          heights[row] > 0 && widths[column] > 0
              ? "a " + heights[row] + "x" + widths[column] + " matrix"
              : heights[row] > 0 ? "a height of " + heights[row] : "a width of " + widths[column];
      throw new DiagnosticException(
          given.span(),
          "block ["
              + (row + 1)
              + ", "
              + (column + 1)
              + "] is "
              + (block.isVector() && block.columns() == 1 ? "one number" : block.shape())
              + ", but its neighbours leave room for "
              + room,
          "only 0 fills a block; for a multiple of the identity, write c * eye(n)");
    }
    heights[row] = height;
    widths[column] = width;
  }
}
