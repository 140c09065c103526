package io.swipt.internal.engine.global;

import io.swipt.internal.engine.smooth.SmoothModel;
import io.swipt.model.Variable;
import java.util.List;
import java.util.Set;

/**
 * A scaled model whose first variable is its cost. Its rows hold sums, products and the {@link
 * #FUNCTIONS}.
 *
 * @param absoluteGap a distance to the bound that is close enough whatever the cost
 * @param tolerance by how much a point may miss a row
 */
public record ExpressionModel(
    List<Variable> variables,
    List<SmoothModel.Row> rows,
    long mostNodes,
    double absoluteGap,
    double tolerance) {
  static final Set<String> FUNCTIONS = Set.of("abs", "cos", "exp", "ln", "sin");
}
