package io.swipt.internal.scip;

import static org.assertj.core.api.Assertions.assertThat;

import io.swipt.internal.backend.NativeLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JscipoptInstallationTest {
  @Test
  void saysWhatIsWrongWithAFolder(@TempDir Path folder) throws IOException {
    assertThat(whyUnavailable(folder)).contains(folder + " has no scip.jar", "JSCIPOPT_HOME");
    Files.writeString(folder.resolve("scip.jar"), "no jar");
    Path library = folder.resolve(System.mapLibraryName("jscip"));
    assertThat(whyUnavailable(folder)).contains("has no " + library.getFileName());
  }

  private static String whyUnavailable(Path folder) {
    String usual = System.setProperty(JscipoptInstallation.PROPERTY, folder.toString());
    try {
      return new NativeLibrary<>("JSCIPOpt", JscipoptInstallation.ADVICE, JscipoptSession::load)
          .whyUnavailable()
          .orElseThrow();
    } finally {
      if (usual == null) {
        System.clearProperty(JscipoptInstallation.PROPERTY);
      } else {
        System.setProperty(JscipoptInstallation.PROPERTY, usual);
      }
    }
  }
}
