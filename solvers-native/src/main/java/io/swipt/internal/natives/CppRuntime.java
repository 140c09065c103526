package io.swipt.internal.natives;

import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.Psapi;
import com.sun.jna.platform.win32.VerRsrc;
import com.sun.jna.platform.win32.VersionUtil;
import com.sun.jna.platform.win32.WinDef;
import io.swipt.internal.backend.NativeLibrary.Unavailable;
import java.nio.file.Path;

/**
 * The C++ library of a Windows process. OR-Tools' DLLs are built for mutexes as version 14.40 has
 * them, and can crash with an older one. A JDK that carries its own copy loads that before any
 * other.
 */
record CppRuntime(Path file, int major, int minor) {
  private static final String NAME = "msvcp140.dll";
  private static final int LEAST_MAJOR = 14;
  private static final int LEAST_MINOR = 40;
  private static final int LONGEST_PATH = 32_768;
  private static final String INSTALL = "install the latest Microsoft Visual C++ Redistributable";

  static WinDef.HMODULE requirePresent() {
    WinDef.HMODULE module = Kernel32.INSTANCE.LoadLibraryEx(NAME, null, 0);
    if (module == null) {
      throw new Unavailable("there is no " + NAME, INSTALL);
    }
    return module;
  }

  /** Returns the copy that the solvers would get. */
  static CppRuntime ofThisProcess() {
    WinDef.HMODULE module = requirePresent();
    char[] name = new char[LONGEST_PATH];
    int length =
        Psapi.INSTANCE.GetModuleFileNameExW(
            Kernel32.INSTANCE.GetCurrentProcess(), module, name, name.length);
    String file = new String(name, 0, length);
    VerRsrc.VS_FIXEDFILEINFO version = VersionUtil.getFileVersionInfo(file);
    return new CppRuntime(
        Path.of(file), version.getFileVersionMajor(), version.getFileVersionMinor());
  }

  void requireRecent(Path javaHome) {
    if (major < LEAST_MAJOR || (major == LEAST_MAJOR && minor < LEAST_MINOR)) {
      throw new Unavailable(
          "%s has version %s.%s, and OR-Tools can crash with any before %s.%s"
              .formatted(file, major, minor, LEAST_MAJOR, LEAST_MINOR),
          file.startsWith(javaHome)
              ? "use a newer build of Java, as this one carries it"
              : INSTALL);
    }
  }
}
