package io.swipt.internal.lsp;

import io.swipt.internal.language.Program;
import io.swipt.internal.syntax.Span;
import io.swipt.internal.syntax.Statement;
import io.swipt.internal.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;

/** A file's diagnostics as the protocol has them. Those of an imported file mark its import. */
final class Diagnostics {
  private Diagnostics() {}

  static List<Diagnostic> of(Program program) {
    SyntaxTree file = program.files().get(0);
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (var found : program.diagnostics()) {
      boolean own = found.span().source().equals(file.source());
      diagnostics.add(
          new Diagnostic(
              Positions.range(own ? found.span() : importOf(found.span(), file)),
              (own ? "" : found.span() + ": ")
                  + found.message()
                  + (found.hint() == null ? "" : "\nhint: " + found.hint()),
              found.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
              "swipt"));
    }
    return diagnostics;
  }

  /**
   * Returns the import that names a place's file, or the last one if it came in through another.
   */
  private static Span importOf(Span place, SyntaxTree file) {
    Span marked = new Span(file.source(), 0, 0);
    for (Statement statement : file.statements()) {
      if (statement instanceof Statement.Import imported) {
        marked = imported.span();
        if (place.source().name().endsWith(imported.path().value())) {
          break;
        }
      }
    }
    return marked;
  }
}
