package io.swipt.internal.natives;

import com.sun.jna.Platform;
import java.util.List;

/** The systems for which OR-Tools has libraries. */
enum OperatingSystem {
  LINUX,
  MACOS,
  WINDOWS;

  static OperatingSystem current() {
    return Platform.isWindows() ? WINDOWS : Platform.isMac() ? MACOS : LINUX;
  }

  /**
   * Returns the files to load, with OR-Tools' JNI library last. Only Windows does not look for a
   * library's dependencies beside it, so there each comes after those that it needs.
   */
  List<String> loadOrder() {
    return switch (this) {
      case LINUX -> List.of("libjniortools.so");
      case MACOS -> List.of("libjniortools.dylib");
      case WINDOWS ->
          List.of(
              "zlib1.dll",
              "bz2.dll",
              "abseil_dll.dll",
              "re2.dll",
              "libutf8_validity.dll",
              "libprotobuf.dll",
              "highs.dll",
              "libscip.dll",
              "ortools.dll",
              "jniortools.dll");
    };
  }
}
