package io.swipt.internal.engine.method;

import io.swipt.internal.engine.formula.WrittenModel;
import java.util.Map;

/** A model as strategies see it. */
public interface Subject {
  WrittenModel written();

  /**
   * Returns the values that a strategy holds variables at, or else starts them from, by their
   * indices.
   *
   * @throws InvalidInputException if a name or a value does not suit the model
   */
  Map<Integer, Double> resolve(Map<String, Object> given, boolean holds);
}
