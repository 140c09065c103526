package io.swipt.internal.language.solve;

import io.swipt.internal.language.channel.TrialInput;
import io.swipt.internal.syntax.Span;
import java.util.List;

/** A checked {@code solve} statement. */
public sealed interface Solve permits ProblemSolve, ModelSolve {
  /** Returns the name of the problem or the model. */
  String name();

  /** Returns its arguments as written, without the parentheses. */
  String arguments();

  /** Returns its strategies as written. */
  List<String> labels();

  Span span();

  /** Returns {@code link(energy = 15)}. */
  default String title() {
    return arguments().isEmpty() ? name() : name() + "(" + arguments() + ")";
  }

  /** Returns the draws and the channels that its first trial has used. */
  List<TrialInput> inputs();
}
