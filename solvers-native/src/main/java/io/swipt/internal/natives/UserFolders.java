package io.swipt.internal.natives;

import java.io.File;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * Where a user's libraries may be unpacked. These are {@code File}s, as making a {@code Path} of a
 * name that the locale cannot encode throws.
 *
 * @param cache swipt's folder among the user's caches, unless the user has no home
 * @param spareCache the user's own folder in the temporary one
 */
record UserFolders(Optional<File> cache, File spareCache, File temporary) {
  static UserFolders of(OperatingSystem system, Map<String, String> variables, Properties java) {
    Optional<File> home = absolute(java.getProperty("user.home"));
    Optional<File> usual =
        switch (system) {
          case LINUX -> home.map(folder -> new File(folder, ".cache"));
          case MACOS -> home.map(folder -> new File(folder, "Library/Caches"));
          case WINDOWS -> absolute(variables.get("LOCALAPPDATA"));
        };
    Optional<File> caches = absolute(variables.get("XDG_CACHE_HOME")).or(() -> usual);
    File temporary = new File(java.getProperty("java.io.tmpdir")).getAbsoluteFile();
    String user = java.getProperty("user.name", "").replaceAll("[^\\w.-]", "_");
    return new UserFolders(
        caches.map(folder -> new File(folder, "swipt")),
        new File(temporary, "swipt-cache-" + user),
        temporary);
  }

  /** Returns whether the temporary folder can be written to, or the cache can be made. */
  boolean isAnyWritable() {
    File existing = cache.map(File::getParentFile).orElse(null);
    while (existing != null && !existing.exists()) {
      existing = existing.getParentFile();
    }
    return isWritableFolder(temporary) || (existing != null && isWritableFolder(existing));
  }

  private static boolean isWritableFolder(File file) {
    return file.isDirectory() && file.canWrite();
  }

  /** A relative name would depend on the current folder. Java's name for a missing home is "?". */
  private static Optional<File> absolute(@Nullable String name) {
    return Optional.ofNullable(name).map(File::new).filter(File::isAbsolute);
  }
}
