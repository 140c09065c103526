package io.swipt.internal.engine.method;

import io.swipt.model.Model;
import java.util.List;
import java.util.stream.Stream;

/**
 * A model of rows and cones whose objective is a cost, and what its reader should know about it.
 */
public record Exported(Model model, List<String> notes) {
  Exported withNotes(List<String> first) {
    return new Exported(model, Stream.concat(first.stream(), notes.stream()).toList());
  }
}
