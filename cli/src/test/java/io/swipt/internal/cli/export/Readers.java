package io.swipt.internal.cli.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.ortools.Loader;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Solves a model file with other people's readers. Infinity stands for infeasible. */
final class Readers {
  private static final int OKAY = 1;

  interface Scip extends Library {
    int SCIPcreate(PointerByReference scip);

    int SCIPincludeDefaultPlugins(Pointer scip);

    void SCIPsetMessagehdlrQuiet(Pointer scip, int quiet);

    int SCIPsetBoolParam(Pointer scip, String name, int value);

    int SCIPsetRealParam(Pointer scip, String name, double value);

    int SCIPreadProb(Pointer scip, String file, String extension);

    int SCIPsolve(Pointer scip);

    double SCIPgetPrimalbound(Pointer scip);

    int SCIPfree(PointerByReference scip);
  }

  private Readers() {}

  static double scip(Path file) {
    assumeTrue(Platform.isLinux(), "the library is opened by its name on Linux");
    Loader.loadNativeLibraries();
    Scip api = Native.load("libscip.so.10.0", Scip.class);
    PointerByReference reference = new PointerByReference();
    api.SCIPcreate(reference);
    Pointer scip = reference.getValue();
    try {
      api.SCIPincludeDefaultPlugins(scip);
      api.SCIPsetMessagehdlrQuiet(scip, 1);
      api.SCIPsetBoolParam(scip, "presolving/donotmultaggr", 1);
      api.SCIPsetRealParam(scip, "limits/gap", 1e-6);
      assertThat(api.SCIPreadProb(scip, file.toString(), null)).as("reading").isEqualTo(OKAY);
      assertThat(api.SCIPsolve(scip)).as("solving").isEqualTo(OKAY);
      double optimum = api.SCIPgetPrimalbound(scip);
      return optimum >= 1e20 ? Double.POSITIVE_INFINITY : optimum;
    } finally {
      api.SCIPfree(reference);
    }
  }

  static double glpsol(Path file) throws IOException, InterruptedException {
    Path solution = file.resolveSibling(file.getFileName() + ".solution");
    String format = file.toString().endsWith(".lp") ? "--lp" : "--freemps";
    Process process;
    try {
      process =
          new ProcessBuilder("glpsol", format, file.toString(), "-w", solution.toString())
              .redirectErrorStream(true)
              .start();
    } catch (IOException notInstalled) {
      return abort("glpsol is not installed");
    }
    String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(log).isZero();
    assertThat(log).doesNotContain("warning");
    if (log.matches("(?s).*HAS NO (PRIMAL |INTEGER )?FEASIBLE SOLUTION.*")) {
      return Double.POSITIVE_INFINITY;
    }
    assertThat(log).contains("OPTIMAL");
    String status =
        Files.readAllLines(solution).stream()
            .filter(line -> line.startsWith("s "))
            .findFirst()
            .orElseThrow();
    return Double.parseDouble(status.substring(status.lastIndexOf(' ') + 1));
  }

  /** Returns the optimum of an SDPA file, which is its primal problem's. */
  static double csdp(Path file) throws IOException, InterruptedException {
    Process process;
    try {
      process = new ProcessBuilder("csdp", file.toString()).redirectErrorStream(true).start();
    } catch (IOException notInstalled) {
      return abort("csdp is not installed");
    }
    String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    process.waitFor();
    assertThat(log).contains("Success: SDP solved");
    return Double.parseDouble(log.replaceAll("(?s).*Primal objective value: (\\S+).*", "$1"));
  }
}
