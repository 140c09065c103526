package io.swipt.internal.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import io.swipt.internal.language.Binder;
import io.swipt.internal.language.binding.Overrides;
import io.swipt.internal.study.PointKeys;
import io.swipt.internal.syntax.Source;
import io.swipt.spi.Plugin;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RegistryTest {
  private static final String METHOD = "io.swipt.spi.Method";

  private static final Map<String, String> NAMES =
      Map.of(
          "Good",
          "return \"good\";",
          "Twin",
          "return \"good\";",
          "Baseline",
          "return \"equal_power\";",
          "Clash",
          "return \"exact\";",
          "Spaced",
          "return \"My Method\";",
          "Nameless",
          "throw new IllegalStateException(\"no name yet\");",
          "Unlicensed",
          "return \"a\"; } { if (true) throw new RuntimeException(\"no licence\");",
          "Needy",
          "return Library.name();");

  @TempDir static Path classes;
  @TempDir Path folder;

  @BeforeAll
  static void compile() throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", classes.toString()));
    arguments.addAll(List.of("-cp", System.getProperty("java.class.path")));
    for (Map.Entry<String, String> entry : NAMES.entrySet()) {
      arguments.add(
          source(
              entry.getKey(),
              """
              import io.swipt.spi.*;
              public class %s implements Method {
                public String name() { %s }
                public String description() { return "a test"; }
                public Outcome solve(Instance instance, SolveContext context) { return null; }
              }
              """
                  .formatted(entry.getKey(), entry.getValue())));
    }
    arguments.add(
        source(
            "Library",
            "public class Library { public static String name() { return \"needy\"; } }"));
    run("javac", arguments);
  }

  @Test
  void loadsAJarAFolderOfJarsAndAFolderOfClasses() throws IOException {
    Path jar = jar("with space.JAR", METHOD, "Good");
    for (Path entry : List.of(jar, jar.getParent(), folder.resolve("with space.JAR.content"))) {
      Registry registry = Registry.load(List.of(entry));
      assertThat(added(registry)).containsExactly("good");
      assertThat(registry.warnings()).isEmpty();
    }
  }

  @Test
  void loadsTheInstallationsFolderAndEachJarOnce() throws IOException {
    Path jar = jar("good.jar", METHOD, "Good");
    Files.writeString(jar.resolveSibling("._good.jar"), "a resource fork");
    Files.writeString(jar.resolveSibling("README.txt"), "put jars here");
    System.setProperty("swipt.home", folder.toString());
    try {
      assertThat(added(Registry.load(List.of()))).containsExactly("good");
      assertThat(Registry.load(List.of(jar)).warnings()).isEmpty();
      assertThat(Registry.standard().methods()).noneMatch(method -> method.name().equals("good"));
    } finally {
      System.clearProperty("swipt.home");
    }
  }

  @Test
  void reportsFilesThatAreNoJarsAndKeepsTheRest() throws IOException {
    Path good = jar("good.jar", METHOD, "Good");
    Path cut = good.resolveSibling("cut.jar");
    Files.write(cut, Arrays.copyOf(Files.readAllBytes(good), 200));
    Path empty = Files.createDirectory(folder.resolve("empty"));
    Registry registry = Registry.load(List.of(folder.resolve("absent"), empty, good.getParent()));
    assertThat(added(registry)).containsExactly("good");
    assertThat(registry.warnings())
        .satisfiesExactly(
            warning -> assertThat(warning).endsWith("absent: no such plugin jar or folder"),
            warning -> assertThat(warning).isEqualTo(empty + ": this plugin folder holds no jar"),
            warning -> assertThat(warning).startsWith(cut + ": skipped, as it cannot be read"));
  }

  @Test
  void reportsBrokenProvidersAndKeepsTheRestOfTheirJar() throws IOException {
    Path jar =
        jar("mixed.jar", METHOD, "Absent", "Unlicensed", "Nameless", "Spaced", "Needy", "Good");
    Registry registry = Registry.load(List.of(jar));
    assertThat(added(registry)).containsExactly("good");
    assertThat(registry.warnings())
        .allMatch(warning -> warning.startsWith(jar + ": skipped "))
        .satisfiesExactly(
            warning -> assertThat(warning).endsWith("Provider Absent not found"),
            warning -> assertThat(warning).contains("Unlicensed").endsWith("no licence"),
            warning -> assertThat(warning).contains("Nameless").endsWith("no name yet"),
            warning -> assertThat(warning).contains("'My Method' must be a word"),
            warning -> assertThat(warning).contains("it needs the class Library"));
  }

  @Test
  void reportsAJarForANewerJava() throws IOException {
    byte[] code = Files.readAllBytes(classes.resolve("Good.class"));
    code[7] = 120;
    Path content = folder.resolve("new.jar.content");
    jar("new.jar", METHOD, "Good");
    Files.write(content.resolve("Good.class"), code);
    assertThat(Registry.load(List.of(content)).warnings())
        .singleElement()
        .asString()
        .contains("compiled for a newer Java");
  }

  @Test
  void keepsTheFirstOfTwoWithOneName() throws IOException {
    Path first = jar("a.jar", METHOD, "Good");
    Path second = jar("b.jar", METHOD, "Twin", "Clash");
    Registry registry = Registry.load(List.of(first.getParent()));
    assertThat(registry.method("good").getClass().getName()).isEqualTo("Good");
    assertThat(registry.method("exact").getClass().getName()).startsWith("io.swipt.");
    assertThat(registry.warnings())
        .containsExactly(
            second + ": skipped the method 'good', as the one in " + first + " has that name",
            second + ": skipped the method 'exact', as a built-in one has that name");
  }

  @Test
  void sharesLibraryJarsWithPlugins() throws IOException {
    Path library = jar("library.jar", "unrelated.Service", "Library");
    assertThat(Registry.load(List.of(library)).warnings())
        .singleElement()
        .asString()
        .contains("declares no plugin");
    Registry registry = Registry.load(List.of(jar("needy.jar", METHOD, "Needy"), library));
    assertThat(added(registry)).containsExactly("needy");
    assertThat(registry.warnings()).isEmpty();
  }

  @Test
  void aPluginWinsOverABuiltInThatCameLater() throws IOException {
    Registry registry = Registry.load(List.of(jar("mine.jar", METHOD, "Baseline")));

    assertThat(registry.method("equal_power").description()).isEqualTo("a test");
    assertThat(registry.warnings()).isEmpty();
  }

  @Test
  void storedRowsFollowThePluginsThatTheyUse() throws IOException {
    Path first = jar("first.jar", METHOD, "Good");
    PointKeys keys = keys(first);
    Path again = jar("again.jar", METHOD, "Good");
    assertThat(keys(again, jar("unused.jar", METHOD, "Baseline"))).isEqualTo(keys);

    Path content = folder.resolve("again.jar.content");
    Files.writeString(content.resolve("table.txt"), "changed");
    assertThat(keys(content).line(0)).isEqualTo(keys.line(0));
    assertThat(keys(content).line(1)).isNotEqualTo(keys.line(1));
  }

  private static PointKeys keys(Path... plugins) {
    Source source =
        Source.of(
            "study",
            "problem p { channel = eigenvalues([1]) }; experiment e { solve p using exact, good }");
    return new Binder(Registry.load(List.of(plugins)))
        .bind(source, Overrides.NONE)
        .studies()
        .get(0)
        .experiment()
        .keys()
        .get()
        .get(0);
  }

  @Test
  void pointsOutAMisnamedServiceFile() throws IOException {
    Path jar = jar("good.jar", "io.swipt.spi.Formulation", "Good");
    assertThat(Registry.load(List.of(jar)).warnings())
        .singleElement()
        .asString()
        .contains("a formulation is a Method");
  }

  @Test
  void saysWhyAServiceFileCannotBeRead() throws IOException {
    Path empty = jar("good.jar", METHOD);
    assertThat(Registry.load(List.of(empty)).warnings())
        .containsExactly(empty + ": its list of methods names no class");
    Path content = folder.resolve("good.jar.content");
    for (Charset encoding : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
      Files.writeString(content.resolve("META-INF/services/" + METHOD), "\uFEFFGood", encoding);
      assertThat(Registry.load(List.of(content)).warnings())
          .singleElement()
          .asString()
          .endsWith("in UTF-8 without a byte-order mark");
    }
  }

  private static List<String> added(Registry registry) {
    List<String> standard = Registry.standard().methods().stream().map(Plugin::name).toList();
    List<String> all = registry.methods().stream().map(Plugin::name).toList();
    assertThat(all).containsAll(standard);
    return all.stream().filter(name -> !standard.contains(name)).toList();
  }

  private Path jar(String name, String service, String... providers) throws IOException {
    Path content = folder.resolve(name + ".content");
    Path services = Files.createDirectories(content.resolve("META-INF/services"));
    Files.write(services.resolve(service), List.of(providers));
    for (String provider : providers) {
      if (Files.exists(classes.resolve(provider + ".class"))) {
        Files.copy(classes.resolve(provider + ".class"), content.resolve(provider + ".class"));
      }
    }
    Path jar = Files.createDirectories(folder.resolve("plugins")).resolve(name);
    run("jar", List.of("cf", jar.toString(), "-C", content.toString(), "."));
    return jar;
  }

  private static String source(String name, String text) throws IOException {
    return Files.writeString(classes.resolve(name + ".java"), text).toString();
  }

  private static void run(String tool, List<String> arguments) {
    ToolProvider provider = ToolProvider.findFirst(tool).orElseThrow();
    assertThat(provider.run(System.out, System.err, arguments.toArray(String[]::new))).isZero();
  }
}
