package io.swipt.internal.language.binding;

import io.swipt.internal.language.evaluation.Scope;
import io.swipt.internal.language.evaluation.Value;
import io.swipt.internal.syntax.Source;
import io.swipt.internal.syntax.Statement;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the command line or a client changes in a file.
 *
 * @param lets the text of a new value for each named {@code let}
 * @param data new values for others, which were never text
 * @param strategies the strategies that replace those of every solve
 */
public record Overrides(
    Map<String, String> lets, Map<String, Data> data, @Nullable Source strategies) {
  public static final Overrides NONE = new Overrides(Map.of(), null);

  /** What a client gives a {@code let}. */
  public interface Data {
    /** Returns the value that takes the place of a let's own, which stands in a scope. */
    Value replacing(Statement.Let let, Scope scope);
  }

  /** Takes the values of {@code --set} and {@code --using}. */
  public Overrides(Map<String, String> lets, @Nullable String using) {
    this(lets, Map.of(), using == null ? null : Source.of("--using", using));
  }
}
