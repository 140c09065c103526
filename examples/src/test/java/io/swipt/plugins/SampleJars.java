package io.swipt.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Builds the sample plugins, which are on no class path, into jars. */
final class SampleJars {
  private SampleJars() {}

  static Path build(String sample) throws IOException {
    Path main = Path.of("plugins", sample, "src", "main");
    // Not a temporary folder: Windows cannot delete a jar that is loaded.
    Path folder = Files.createTempDirectory(Path.of("target"), "sample-" + sample);
    String classes = folder.resolve("classes").toString();
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-Werror", "-d", classes));
    arguments.addAll(List.of("-cp", System.getProperty("java.class.path")));
    try (Stream<Path> files = Files.walk(main.resolve("java"))) {
      for (Path source : files.filter(Files::isRegularFile).toList()) {
        assertThat(source).content().doesNotContain("io.swipt.internal");
        arguments.add(source.toString());
      }
    }
    run("javac", arguments);
    Path jar = folder.resolve(sample + ".jar");
    String resources = main.resolve("resources").toString();
    run("jar", List.of("cf", jar.toString(), "-C", classes, ".", "-C", resources, "."));
    return jar;
  }

  private static void run(String tool, List<String> arguments) {
    ToolProvider provider = ToolProvider.findFirst(tool).orElseThrow();
    assertThat(provider.run(System.out, System.err, arguments.toArray(String[]::new))).isZero();
  }
}
