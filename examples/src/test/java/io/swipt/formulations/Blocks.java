package io.swipt.formulations;

import io.swipt.Strategy;
import io.swipt.internal.language.evaluation.Scope;
import io.swipt.internal.language.evaluation.Value;
import io.swipt.internal.language.model.FormulationCompiler;
import io.swipt.internal.syntax.Source;
import io.swipt.internal.syntax.Statement;
import io.swipt.internal.syntax.Syntax;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Makes methods of the example formulations. */
public final class Blocks {
  private Blocks() {}

  public static String text(String example) {
    try {
      return Files.readString(Path.of("formulations", example + ".swipt"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Strategy.Step example(String name, Map<String, Value> parameters) {
    return compile(text(name), parameters);
  }

  /** Returns the paper's formulation with more statements. */
  public static Strategy.Step paperWith(String statements) {
    return compile(text("paper").replace("  answer", statements + "\n  answer"), Map.of());
  }

  public static Strategy.Step compile(String text, Map<String, Value> parameters) {
    Scope scope = Scope.standard().child();
    parameters.forEach(scope::define);
    Statement block = Syntax.parse(Source.of("test.swipt", text)).statements().get(0);
    return Strategy.method(FormulationCompiler.method((Statement.Block) block, scope, List.of()));
  }
}
