package io.swipt.internal.link.formulation;

import io.swipt.internal.engine.search.Findings;
import io.swipt.spi.Outcome;

/** Adds what the engine found to a formulation's outcome. */
final class Outcomes {
  private Outcomes() {}

  /** The engine minimises a cost, which is minus an objective that is maximised. */
  static Outcome withOwnObjective(Outcome outcome, Findings found, boolean maximized) {
    double sign = maximized ? -1 : 1;
    return outcome.withOwnObjective(
        new Outcome.OwnObjective(
            maximized, sign * found.cost() + 0.0, sign * found.bound() + 0.0, found.negligible()));
  }

  static Outcome withNotes(Outcome outcome, Findings found) {
    Outcome noted = outcome;
    for (String note : found.notes()) {
      noted = noted.withNote(note);
    }
    return noted;
  }
}
