package io.swipt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SwiptTest {
  @Test
  void aBrokenPluginIsReportedAndTheRestWork(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("broken.jar"), "not a jar");
    Swipt swipt = Swipt.withPlugins(List.of(folder));

    assertThat(swipt.pluginWarnings()).singleElement().asString().contains("broken.jar");
    Problem link = Problem.builder(Channel.ofEigenvalues(3)).rateDemand(2).build();
    assertThat(swipt.solve(link).status()).isEqualTo(Status.OPTIMAL);
  }
}
