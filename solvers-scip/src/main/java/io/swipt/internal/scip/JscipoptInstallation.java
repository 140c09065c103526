package io.swipt.internal.scip;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Finds the user's own JSCIPOpt: the folder that holds its scip.jar and its JNI library. */
final class JscipoptInstallation {
  static final String PROPERTY = "swipt.jscipopt";
  static final String VARIABLE = "JSCIPOPT_HOME";
  static final String ADVICE =
      "build it as its INSTALL.md says (github.com/scipopt/JSCIPOpt) and set "
          + VARIABLE
          + " to the folder with scip.jar and the jscip library";

  private JscipoptInstallation() {}

  /** Returns the loader of JSCIPOpt's classes, with its JNI library loaded. */
  static ClassLoader open() {
    String named = System.getProperty(PROPERTY, System.getenv(VARIABLE));
    if (named == null || named.isBlank()) {
      throw new IllegalStateException(VARIABLE + " is not set");
    }
    Path folder = Path.of(named).toAbsolutePath();
    Path jar = existing(folder, "scip.jar");
    Path library = existing(folder, System.mapLibraryName("jscip"));
    try {
      JarLoader loader = new JarLoader(jar.toUri().toURL());
      loader.loadLibrary(library);
      return loader;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (ReflectiveOperationException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new IllegalStateException(cause.getMessage(), cause);
    }
  }

  private static Path existing(Path folder, String name) {
    Path file = folder.resolve(name);
    if (!Files.isRegularFile(file)) {
      throw new IllegalStateException(folder + " has no " + name);
    }
    return file;
  }

  /** Native methods bind only to libraries that a class of the same class loader has loaded. */
  private static final class JarLoader extends URLClassLoader {
    JarLoader(URL jar) {
      super(new URL[] {jar}, ClassLoader.getPlatformClassLoader());
      // JSCIPOpt checks SCIP's return codes with nothing but assertions.
      setDefaultAssertionStatus(true);
    }

    void loadLibrary(Path library) throws IOException, ReflectiveOperationException {
      byte[] code;
      try (var stream = LibraryOpener.class.getResourceAsStream("LibraryOpener.class")) {
        code = Objects.requireNonNull(stream).readAllBytes();
      }
      var open =
          defineClass(LibraryOpener.class.getName(), code, 0, code.length)
              .getDeclaredMethod("open", String.class);
      open.setAccessible(true);
      open.invoke(null, library.toString());
    }
  }
}
