package io.swipt.internal.engine.formula;

import java.util.List;

/**
 * Which of a model's variables belong together.
 *
 * @param complexes the index of the real part of each complex number, which its imaginary part
 *     follows
 */
public record Shapes(List<Integer> complexes, List<MatrixVariable> matrices) {
  public static final Shapes NONE = new Shapes(List.of(), List.of());
}
