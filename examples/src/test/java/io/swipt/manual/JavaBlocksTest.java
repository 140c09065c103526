package io.swipt.manual;

import static io.swipt.clients.Installation.CLONE;
import static org.assertj.core.api.Assertions.assertThat;

import io.swipt.clients.Installation;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles the manual's Java, with what a fragment needs around it, and runs it. */
class JavaBlocksTest {
  private static final String CLASSES = System.getProperty("java.class.path");

  @TempDir Path folder;

  @Test
  void theseAreAllThePagesWithJava() throws IOException {
    assertThat(Page.all().stream().filter(page -> !page.code("java").isEmpty()))
        .map(page -> page.path().getFileName() + " " + page.code("java").size())
        .containsExactly(
            "architecture.md 1", "java-api.md 2", "plugins.md 3", "reformulations.md 1");
  }

  @Test
  void theApi() throws Exception {
    List<String> blocks = Page.named("docs/java-api.md").code("java");
    String both =
        blocks.get(0).replaceFirst("}\\s*}\\s*$", "")
            + blocks.get(1)
            + "System.out.printf(java.util.Locale.ROOT, \"%.2f\", powers[0]); } }";
    compile("Link", "import io.swipt.*;\n" + both);

    // The water level is 9/8.
    assertThat(java("Link")).matches("OPTIMAL [\\d.]+\\s+OPTIMAL\\s+0\\.8[78]");
  }

  @Test
  void aNewFunction() throws Exception {
    String function = "io.swipt.internal.engine.function";
    compile(
        "Softplus",
        "package "
            + function
            + "; import io.swipt.model.*; import java.util.List;"
            + " import io.swipt.internal.engine.formula.*;\n"
            + Page.named("docs/architecture.md")
                .code("java")
                .get(0)
                .replaceFirst("@AutoService.*", ""));
    register(function + ".NamedFunction", function + ".Softplus");

    // Its slope is 1/4 at x = -ln 3, where the objective is ln(4/3) + ln(3)/4.
    assertThat(
            swipt("model m { var x; minimize softplus(x) - x / 4 }; solve m using convex, local"))
        .containsSubsequence("optimal", "0.562335", "feasible", "0.562335");
  }

  @Test
  void aFormulation() throws Exception {
    compile(
        "One",
        "import io.swipt.model.*; import io.swipt.spi.*; import java.util.List;"
            + " public class One implements Formulation {"
            + " public String name() { return \"one\"; } public String description() { return \"\"; }"
            + Page.named("docs/reformulations.md").code("java").get(0)
            + "}");
    register("io.swipt.spi.Method", "One");

    assertThat(
            swipt(
                "problem p { channel = eigenvalues([2]); peak_power = 9; require rate >= 3 };"
                    + " solve p using one on ojalgo"))
        .containsSubsequence("optimal", "total power  3.5");
  }

  @Test
  void thePluginsPageQuotesTheSamplesThatAreTested() throws IOException {
    StringBuilder samples = new StringBuilder();
    try (Stream<Path> files = Files.walk(CLONE.resolve("examples/plugins"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".java")).toList()) {
        samples.append(Files.readString(file));
      }
    }
    for (String block : Page.named("docs/plugins.md").code("java")) {
      assertThat(samples).containsIgnoringWhitespaces(block.replaceFirst("}\\s*$", ""));
    }
  }

  private void compile(String name, String code) throws IOException {
    Path source = Files.writeString(folder.resolve(name + ".java"), code);
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int exitCode =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                messages,
                messages,
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                CLASSES,
                "-d",
                folder.toString(),
                source.toString());
    assertThat(exitCode).as(messages.toString(StandardCharsets.UTF_8)).isZero();
  }

  private void register(String service, String provider) throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("META-INF/services")).resolve(service), provider);
  }

  private String swipt(String text) throws Exception {
    Files.writeString(folder.resolve("main.swipt"), text);
    return java("io.swipt.internal.cli.Main", "run", "main.swipt");
  }

  private String java(String... arguments) throws Exception {
    Stream<String> start =
        Stream.of(
            System.getProperty("java.home") + "/bin/java",
            "-cp",
            folder + File.pathSeparator + CLASSES);
    return new Installation(folder)
        .run(folder, Stream.concat(start, Stream.of(arguments)).toArray(String[]::new));
  }
}
