package io.swipt.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.swipt.Channel;
import io.swipt.spi.Backend;
import io.swipt.testkit.BackendConformance;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.CtNewMethod;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program or plugin that was written against a release still links and still compiles. */
class ReleasedApiTest {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource(Release.ALL)
  void thePublicPackagesAreBinaryAndSourceCompatible(Release release) throws Exception {
    assertThat(breaks(release, publicClasses())).isEmpty();
  }

  @ParameterizedTest
  @MethodSource(Release.ALL)
  void aBreakOfEitherKindIsNoticed(Release release) throws Exception {
    Map<String, CtClass> classes = publicClasses();
    CtClass channel = classes.get(Channel.class.getName());
    channel.removeMethod(channel.getDeclaredMethod("ofMatrix"));
    CtClass backend = classes.get(Backend.class.getName());
    backend.addMethod(CtNewMethod.make("public abstract int vendor();", backend));
    classes.remove(BackendConformance.class.getName());

    assertThat(breaks(release, classes)).contains("ofMatrix", "vendor", "BackendConformance");
  }

  private static Map<String, CtClass> publicClasses() throws Exception {
    ClassPool pool = new ClassPool(true);
    Map<String, CtClass> classes = new LinkedHashMap<>();
    for (JavaClass type :
        new ClassFileImporter()
            .withImportOption(place -> !place.contains("/internal/"))
            .withImportOption(place -> !place.contains("/test-classes/"))
            .importPackages("io.swipt")) {
      classes.put(type.getName(), pool.get(type.getName()));
    }
    return classes;
  }

  /** Returns japicmp's account of what is incompatible, which is empty if nothing is. */
  private String breaks(Release release, Map<String, CtClass> classes) throws Exception {
    Options options = Options.newDefault();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.setOutputOnlyModifications(true);
    List<JApiClass> broken =
        new ArrayList<>(
            new JarArchiveComparator(JarArchiveComparatorOptions.of(options))
                .compare(
                    new JApiCmpArchive(release.file("api.jar").toFile(), release.toString()),
                    new JApiCmpArchive(jar(classes).toFile(), "this build")));
    broken.removeIf(type -> type.isBinaryCompatible() && type.isSourceCompatible());
    return broken.isEmpty() ? "" : new StdoutOutputGenerator(options, broken).generate();
  }

  private Path jar(Map<String, CtClass> classes) throws Exception {
    Path file = folder.resolve("api.jar");
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file))) {
      for (CtClass type : classes.values()) {
        jar.putNextEntry(new JarEntry(type.getName().replace('.', '/') + ".class"));
        jar.write(type.toBytecode());
      }
    }
    return file;
  }
}
