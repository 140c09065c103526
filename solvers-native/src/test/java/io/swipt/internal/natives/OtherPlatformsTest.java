package io.swipt.internal.natives;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.platform.win32.WinNT;
import io.swipt.internal.backend.NativeLibrary;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What can be known of every platform without running on it. */
class OtherPlatformsTest {
  private static final Map<SolverLibrary, String> FIRST_FUNCTION =
      Map.of(
          SolverLibrary.CBC, "Cbc_newModel",
          SolverLibrary.HIGHS, "Highs_create",
          SolverLibrary.SCIP, "SCIPcreate");

  @ParameterizedTest
  @CsvSource({
    "linux-x86-64,   LINUX,   3",
    "linux-aarch64,  LINUX,   3",
    "darwin-x86-64,  MACOS,   3",
    "darwin-aarch64, MACOS,   3",
    "win32-x86-64,   WINDOWS, 2"
  })
  void everyNamedFileIsInItsJar(String platform, OperatingSystem system, int solvers)
      throws IOException {
    try (NativeJar jar = NativeJar.ofOrTools(platform, system)) {
      assertThat(jar.fileNames()).containsAll(system.loadOrder());
      int found = 0;
      for (SolverLibrary solver : SolverLibrary.values()) {
        Optional<String> name = solver.fileName(system);
        if (name.isPresent() && text(jar, name.get()).contains(FIRST_FUNCTION.get(solver))) {
          found++;
        }
      }
      assertThat(found).isEqualTo(solvers);
    }
  }

  @Test
  void windowsLoadsEachDllAfterThoseThatItNames() throws IOException {
    List<String> order = OperatingSystem.WINDOWS.loadOrder();
    try (NativeJar jar = NativeJar.ofOrTools("win32-x86-64", OperatingSystem.WINDOWS)) {
      assertThat(order).containsExactlyInAnyOrderElementsOf(jar.fileNames());
      for (int index = 0; index < order.size(); index++) {
        String dll = text(jar, order.get(index));
        assertThat(order.subList(index + 1, order.size()))
            .as(order.get(index))
            .noneMatch(later -> dll.contains(later + "\0"));
      }
    }
  }

  @Test
  void onWindowsScipNeedsNoOtherDllAndNoMutex() throws IOException {
    try (NativeJar jar = NativeJar.ofOrTools("win32-x86-64", OperatingSystem.WINDOWS)) {
      assertThat(text(jar, "highs.dll").contains("_Mtx_lock")).isTrue();
      for (String name : SolverLibrary.SCIP_DLLS) {
        String dll = text(jar, name);
        assertThat(dll.contains("_Mtx_")).as(name).isFalse();
        assertThat(jar.fileNames().stream().filter(other -> dll.contains(other + "\0")))
            .isSubsetOf(SolverLibrary.SCIP_DLLS);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "jdk/bin,  14, 29, use a newer build of Java",
    "System32, 14, 39, install the latest Microsoft Visual C++ Redistributable",
    "jdk/bin,  14, 40,",
    "jdk/bin,  15,  0,"
  })
  void anOldCppRuntimeMakesASolverUnavailable(String folder, int major, int minor, String advice) {
    Path file = Path.of(folder, "msvcp140.dll");
    Optional<String> reason =
        new NativeLibrary<>(
                "HiGHS",
                OrTools.ADVICE,
                () -> {
                  new CppRuntime(file, major, minor).requireRecent(Path.of("jdk"));
                  return "loaded";
                })
            .whyUnavailable();
    if (advice == null) {
      assertThat(reason).isEmpty();
    } else {
      assertThat(reason.orElseThrow())
          .contains(file + " has version " + major + "." + minor, "14.40", advice)
          .doesNotContain(OrTools.ADVICE);
    }
  }

  @Test
  void onWindowsOnlyTheUserAndTheAdministratorsMayWrite() {
    WindowsPrivacy privacy = new WindowsPrivacy("S-1-5-21-7-1001");
    List<String> others = List.of("S-1-1-0", "S-1-5-11", "S-1-5-32-545", "S-1-5-21-7-1002");
    assertThat(List.of("S-1-5-21-7-1001", "S-1-5-18", "S-1-5-32-544"))
        .allMatch(account -> privacy.isHarmless(account, WinNT.FILE_ALL_ACCESS));
    assertThat(others)
        .allMatch(account -> privacy.isHarmless(account, WinNT.FILE_GENERIC_READ))
        .noneMatch(account -> privacy.isHarmless(account, WinNT.FILE_GENERIC_WRITE))
        .noneMatch(account -> privacy.isHarmless(account, WinNT.WRITE_DAC));
  }

  @ParameterizedTest
  @CsvSource({"LINUX, home/.cache", "MACOS, home/Library/Caches", "WINDOWS, local"})
  void theCacheIsWhereTheSystemKeepsThem(OperatingSystem system, String usual, @TempDir File top) {
    Properties java = new Properties();
    java.putAll(Map.of("user.home", top + "/home", "java.io.tmpdir", "tmp", "user.name", "a\\b"));
    Map<String, String> variables = Map.of("LOCALAPPDATA", top + "/local", "XDG_CACHE_HOME", "x");
    UserFolders folders = UserFolders.of(system, variables, java);
    assertThat(folders.cache()).contains(new File(top, usual + "/swipt"));
    assertThat(folders.spareCache()).isEqualTo(new File("tmp/swipt-cache-a_b").getAbsoluteFile());

    assertThat(UserFolders.of(system, Map.of("XDG_CACHE_HOME", top.toString()), java).cache())
        .contains(new File(top, "swipt"));
    java.put("user.home", "?");
    assertThat(UserFolders.of(system, Map.of(), java).cache()).isEmpty();
  }

  private static String text(NativeJar jar, String name) throws IOException {
    try (InputStream library = jar.read(name)) {
      return new String(library.readAllBytes(), ISO_8859_1);
    }
  }
}
