package io.swipt.internal.engine.method;

import io.swipt.InvalidInputException;
import io.swipt.internal.engine.formula.MatrixVariable;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.text.Spelling;
import io.swipt.model.Variable;
import io.swipt.spi.Options;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;

/**
 * The blocks of {@code alternate}.
 *
 * @param owners for each variable's index the number of its block, or −1
 */
record Blocks(List<List<String>> names, List<Integer> owners) {
  /** Finds the variables of each block, or throws {@link InvalidInputException}. */
  static Blocks of(WrittenModel model, Options options) {
    List<List<String>> names =
        options
            .find(Alternate.BLOCKS)
            .orElseGet(() -> Holding.freeArrays(model).stream().map(List::of).toList());
    List<Integer> owners = new ArrayList<>(Collections.nCopies(model.variables().size(), -1));
    for (int block = 0; block < names.size(); block++) {
      for (String name : names.get(block)) {
        for (Variable own : named(model, name)) {
          if (owners.set(own.index(), block) >= 0) {
            throw new InvalidInputException(
                "'" + name + "' is in the blocks twice", "keep it in one");
          }
        }
      }
    }
    for (MatrixVariable matrix : model.freeMatrices()) {
      if (new HashSet<>(owners.subList(matrix.first(), matrix.end())).size() > 1) {
        throw new InvalidInputException(
            "the blocks split the matrix " + matrix.name(), "put all of it in one block");
      }
    }
    return new Blocks(names, owners);
  }

  /** The name w[2] stands for w[2], w[2,1] and w[2,1].real alike. */
  private static List<Variable> named(WrittenModel model, String name) {
    String stem = name.endsWith("]") ? name.substring(0, name.length() - 1) : name;
    String endings = stem.equals(name) ? "[." : "],";
    List<Variable> found =
        model.variables().stream()
            .filter(
                own ->
                    own.name().equals(name)
                        || (own.name().startsWith(stem)
                            && own.name().length() > stem.length()
                            && endings.indexOf(own.name().charAt(stem.length())) >= 0))
            .toList();
    if (found.isEmpty()) {
      throw new InvalidInputException(
          "the model has no variable '" + name + "'",
          Spelling.hint(
              name, model.variables().stream().map(WrittenModel::arrayOf).distinct().toList()));
    }
    return found;
  }

  /** Returns the values that the variables of the other blocks have at a point. */
  Map<Integer, Double> heldBeside(int block, double[] point) {
    Map<Integer, Double> held = new HashMap<>();
    for (int index = 0; index < owners.size(); index++) {
      if (owners.get(index) >= 0 && owners.get(index) != block) {
        held.put(index, point[index]);
      }
    }
    return held;
  }
}
