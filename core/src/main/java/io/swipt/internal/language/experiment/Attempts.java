package io.swipt.internal.language.experiment;

import io.swipt.InvalidInputException;
import io.swipt.internal.study.Layout;
import io.swipt.internal.study.Measured;
import io.swipt.internal.syntax.DiagnosticException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Runs strategies in a trial, so that one that breaks down leaves the others their results. */
final class Attempts {
  private Attempts() {}

  /**
   * Returns what each of some strategies finds.
   *
   * @param subject makes the trial's problem or model, which the strategies share
   * @param clashes finds the contradictions among the results that there are, given their labels
   */
  static <S, R> List<Measured> measure(
      Layout layout,
      List<String> labels,
      int[] strategies,
      Supplier<S> subject,
      BiFunction<S, Integer, R> solve,
      BiFunction<List<String>, List<R>, List<String>> clashes,
      BiFunction<R, List<String>, Measured> figures) {
    Measured[] measured = new Measured[strategies.length];
    List<R> results = new ArrayList<>(strategies.length);
    List<String> answered = new ArrayList<>(strategies.length);
    S made = null;
    for (int index = 0; index < measured.length; index++) {
      try {
        made = made == null ? subject.get() : made;
        results.add(solve.apply(made, strategies[index]));
        answered.add(labels.get(strategies[index]));
      } catch (DiagnosticException located) {
        measured[index] =
            Measured.failed(
                layout,
                new InvalidInputException(
                    located.diagnostic().span() + ": " + located.diagnostic().message()));
      } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
        measured[index] = Measured.failed(layout, failure);
      }
    }
    List<String> found = results.size() > 1 ? clashes.apply(answered, results) : List.of();
    Iterator<R> next = results.iterator();
    Arrays.setAll(
        measured,
        index -> measured[index] != null ? measured[index] : figures.apply(next.next(), found));
    return Arrays.asList(measured);
  }
}
