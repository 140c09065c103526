package io.swipt.internal.plugins;

import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Opens the jars of a plugin path. Each jar that declares plugins gets its own class loader, so two
 * of them may use the same class names. The other jars are libraries, which all plugins share.
 */
final class PluginJars {
  private static final String SERVICES = "META-INF/services/";
  private static final String DECLARATIONS = SERVICES + "io.swipt.spi.";
  private static final List<String> KINDS =
      List.of("Method", "Backend", "Reformulation", "ChannelReader");

  private final List<String> warnings;
  private final Set<Path> seen = new HashSet<>();
  private final List<Path> plugins = new ArrayList<>();
  private final List<Path> libraries = new ArrayList<>();

  private PluginJars(List<String> warnings) {
    this.warnings = warnings;
  }

  /** Returns the plugin jars of a path and of the installation, and adds what is wrong with any. */
  static List<PluginSource> open(List<Path> pluginPath, List<String> warnings) {
    PluginJars jars = new PluginJars(warnings);
    pluginPath.forEach(entry -> jars.add(entry, true));
    String home = System.getProperty("swipt.home", "");
    if (!home.isEmpty() && Files.isDirectory(Path.of(home, "plugins"))) {
      jars.add(Path.of(home, "plugins"), false);
    }
    return jars.sources();
  }

  /** Returns the library jars of the plugins that a class loader has loaded from a plugin path. */
  static List<URL> libraries(@Nullable ClassLoader loader) {
    return loader instanceof JarLoader && loader.getParent() instanceof URLClassLoader shared
        ? List.of(shared.getURLs())
        : List.of();
  }

  private void add(Path entry, boolean named) {
    try {
      if (!Files.exists(entry)) {
        warnings.add(entry + ": no such plugin jar or folder");
      } else if (Files.isDirectory(entry) && !Files.isDirectory(entry.resolve(SERVICES))) {
        List<Path> jars = jarsIn(entry);
        if (named && jars.isEmpty()) {
          warnings.add(entry + ": this plugin folder holds no jar");
        }
        jars.forEach(jar -> add(jar, false));
      } else if (seen.add(entry.toRealPath())) {
        (declaresPlugins(entry) ? plugins : libraries).add(entry);
      }
    } catch (IOException | IllegalArgumentException e) {
      warnings.add(entry + ": skipped, as it cannot be read as a jar (" + e.getMessage() + ")");
    }
  }

  private static List<Path> jarsIn(Path folder) throws IOException {
    List<Path> jars = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        // macOS leaves a hidden ._name.jar beside each file that it copies.
        if (name.endsWith(".jar") && !name.startsWith(".") && !Files.isDirectory(file)) {
          jars.add(file);
        }
      }
    }
    Collections.sort(jars);
    return jars;
  }

  private boolean declaresPlugins(Path entry) throws IOException {
    List<String> declared = new ArrayList<>();
    if (Files.isDirectory(entry)) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(entry.resolve(SERVICES))) {
        files.forEach(file -> declared.add(SERVICES + file.getFileName()));
      }
    } else {
      try (ZipFile jar = new ZipFile(entry.toFile())) {
        jar.stream().forEach(member -> declared.add(member.getName()));
      }
    }
    declared.removeIf(name -> !name.startsWith(DECLARATIONS));
    for (String name : declared) {
      if (!KINDS.contains(name.substring(DECLARATIONS.length()))) {
        warnings.add(
            entry
                + ": "
                + name
                + " is ignored; list plugins under "
                + String.join(", ", KINDS)
                + " (a formulation is a Method)");
      }
    }
    return !declared.isEmpty();
  }

  private List<PluginSource> sources() {
    if (plugins.isEmpty()) {
      for (Path library : libraries) {
        warnings.add(library + ": declares no plugin, as it has no " + DECLARATIONS + "* file");
      }
      return List.of();
    }
    ClassLoader shared = new URLClassLoader(urls(libraries), PluginSource.classPath().loader());
    return plugins.stream()
        .map(jar -> new PluginSource(jar.toString(), new JarLoader(jar, shared)))
        .toList();
  }

  private static URL[] urls(List<Path> files) {
    URL[] urls = new URL[files.size()];
    for (int index = 0; index < urls.length; index++) {
      try {
        urls[index] = files.get(index).toUri().toURL();
      } catch (MalformedURLException e) {
        throw new IllegalStateException(e);
      }
    }
    return urls;
  }

  /** Shows only its own jar's plugins, so that each is found once and blamed on the right jar. */
  private static final class JarLoader extends URLClassLoader {
    JarLoader(Path jar, ClassLoader parent) {
      super(urls(List.of(jar)), parent);
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
      return name.startsWith(DECLARATIONS) ? findResources(name) : super.getResources(name);
    }
  }
}
