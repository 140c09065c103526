package io.swipt.internal.plugins;

import io.swipt.InvalidInputException;
import io.swipt.internal.text.Digest;
import io.swipt.spi.Plugin;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Tells one build of a plugin from another. */
public final class PluginCode {
  private PluginCode() {}

  /** Returns a digest of the plugin's jar and libraries, or nothing for one of swipt's own. */
  public static String digest(Plugin plugin) {
    Class<?> type = plugin.getClass();
    if (type.getName().startsWith("io.swipt.internal.")) {
      return "";
    }
    List<URL> places = new ArrayList<>();
    CodeSource own = type.getProtectionDomain().getCodeSource();
    if (own != null && own.getLocation() != null) {
      places.add(own.getLocation());
    }
    places.addAll(PluginJars.libraries(type.getClassLoader()));
    Digest digest = new Digest().add(type.getName());
    for (URL place : places) {
      try {
        addContents(Path.of(place.toURI()), digest);
      } catch (IOException | URISyntaxException | RuntimeException failure) {
        throw new InvalidInputException(
            "cannot read the plugin '"
                + plugin.name()
                + "' from "
                + place
                + ": "
                + failure.getMessage());
      }
    }
    return digest.finish();
  }

  private static void addContents(Path place, Digest digest) throws IOException {
    if (Files.isDirectory(place)) {
      addFiles(place, digest);
    } else {
      try (FileSystem jar = FileSystems.newFileSystem(place)) {
        addFiles(jar.getPath("/"), digest);
      }
    }
  }

  /** The same code built again differs in its dates, and in what the build says of itself. */
  private static void addFiles(Path root, Digest digest) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        String name = root.relativize(file).toString().replace('\\', '/');
        if (!name.equals("META-INF/MANIFEST.MF") && !name.startsWith("META-INF/maven/")) {
          digest.add(name).add(Digest.of(file));
        }
      }
    }
  }
}
