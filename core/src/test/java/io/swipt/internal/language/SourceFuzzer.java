package io.swipt.internal.language;

import io.swipt.internal.language.binding.Overrides;
import io.swipt.internal.plugins.Registry;
import io.swipt.internal.syntax.Decoding;
import io.swipt.internal.syntax.Diagnostic;
import io.swipt.internal.syntax.Source;
import io.swipt.internal.syntax.Statement;
import io.swipt.internal.syntax.Surroundings;
import java.util.regex.Pattern;

/** Jazzer's target: any bytes give a program or diagnostics. CONTRIBUTING.md says how to run it. */
public final class SourceFuzzer {
  private static final Binder BINDER = new Binder(Registry.standard());
  private static final Pattern PATH_IN_QUOTES =
      Pattern.compile("[\"\u201C].*[/\\\\]", Pattern.UNIX_LINES);

  private SourceFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    Source source = Source.of("fuzz", Decoding.decode(bytes));
    // A made-up import must not reach files outside the working folder.
    if (PATH_IN_QUOTES.matcher(source.text()).find()) {
      return;
    }
    Program program = BINDER.bind(source, Overrides.NONE);
    for (Diagnostic diagnostic : program.diagnostics()) {
      if (!diagnostic.render().startsWith("fuzz:")) {
        throw new AssertionError("a diagnostic has no place: " + diagnostic.render());
      }
    }
    long asked = program.files().get(0).statements().stream().filter(SourceFuzzer::runs).count();
    if (!program.hasErrors() && asked != program.samples().size()) {
      throw new AssertionError("a solve or an experiment was dropped without an error");
    }
    var unused = Surroundings.at(source, source.text().length() / 2);
  }

  private static boolean runs(Statement statement) {
    return statement instanceof Statement.Solve
        || (statement instanceof Statement.Block block
            && block.kind() == Statement.BlockKind.EXPERIMENT);
  }
}
