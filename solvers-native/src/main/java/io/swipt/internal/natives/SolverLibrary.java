package io.swipt.internal.natives;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The solvers that OR-Tools ships as libraries of their own, with a C interface. */
public enum SolverLibrary {
  /** On Windows it is linked into ortools.dll, which does not export its functions. */
  CBC("libCbcSolver.so.2", "libCbcSolver.2.dylib", null),
  HIGHS("libhighs.so.1", "libhighs.1.dylib", "highs.dll"),
  SCIP("libscip.so.10.0", "libscip.10.0.dylib", "libscip.dll");

  /** All that SCIP needs on Windows, in the order to load it. */
  static final List<String> SCIP_DLLS = List.of("zlib1.dll", "libscip.dll");

  private final String onLinux;
  private final String onMacOs;
  private final @Nullable String onWindows;

  SolverLibrary(String onLinux, String onMacOs, @Nullable String onWindows) {
    this.onLinux = onLinux;
    this.onMacOs = onMacOs;
    this.onWindows = onWindows;
  }

  Optional<String> fileName(OperatingSystem system) {
    return switch (system) {
      case LINUX -> Optional.of(onLinux);
      case MACOS -> Optional.of(onMacOs);
      case WINDOWS -> Optional.ofNullable(onWindows);
    };
  }
}
