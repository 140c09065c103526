package io.swipt.internal.ortools;

import com.google.ortools.Loader;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.util.Map;

/** Opens the C interface of a solver library that OR-Tools has loaded. */
final class Shipped {
  private static final int RTLD_LAZY = 1;

  private Shipped() {}

  static <T extends Library> T open(String name, int version, Class<T> functions) {
    Loader.loadNativeLibraries();
    if (Platform.isWindows()) {
      return Native.load(name, functions);
    }
    String file =
        Platform.isMac()
            ? "@rpath/lib" + name + "." + version + ".dylib"
            : "lib" + name + ".so." + version;
    // JNA's default would make the symbols global, where they displace other copies of the solver.
    return Native.load(file, functions, Map.of(Library.OPTION_OPEN_FLAGS, RTLD_LAZY));
  }
}
