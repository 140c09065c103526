package io.swipt.internal.ojalgo;

import io.swipt.internal.backend.FlatModel;

/** The bounds of every column at one node of the search. */
final class Box {
  final double[] lower;
  final double[] upper;

  /** Starts from the model's own bounds. */
  Box(FlatModel model) {
    lower = model.columns().stream().mapToDouble(FlatModel.Column::lower).toArray();
    upper = model.columns().stream().mapToDouble(FlatModel.Column::upper).toArray();
  }

  void narrow(int column, double from, double to) {
    lower[column] = Math.max(lower[column], from);
    upper[column] = Math.min(upper[column], to);
  }

  double clamp(int column, double value) {
    return Math.max(lower[column], Math.min(upper[column], value));
  }
}
