package io.swipt.internal.cli.serve;

import io.swipt.InvalidInputException;
import io.swipt.internal.language.Binder;
import io.swipt.internal.language.Program;
import io.swipt.internal.plugins.Registry;
import io.swipt.internal.syntax.Diagnostic;
import io.swipt.internal.syntax.Source;
import java.nio.charset.StandardCharsets;

/** Jazzer's target: any line gives values to a file's lets, or a clear error. */
public final class RequestFuzzer {
  private static final Binder BINDER = new Binder(Registry.standard());

  /** It stands in for the request's own source, so that no made-up path is opened. */
  private static final Source FILE =
      Source.of(
          "fuzz",
          """
          let h = rayleigh(rx = 2, tx = 2); let g = [1, 2]; let x = 1 W; let t = "a"; let r = spatial
          model m { var p in 0..1; minimize p * x; report all = [h, g] }
          problem link { channel = h; receiver = r; require rate >= g[1] }
          solve m
          """);

  private RequestFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    Request request;
    try {
      request = new Request(new String(bytes, StandardCharsets.UTF_8));
    } catch (InvalidInputException refused) {
      return;
    }
    Program program = BINDER.solves(FILE, request.overrides());
    program.diagnostics().forEach(Diagnostic::render);
    if (!program.hasErrors() && program.solves().size() != 1) {
      throw new AssertionError("a solve was dropped without an error");
    }
  }
}
