package io.swipt.internal.natives;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * Keeps the libraries of a jar unpacked between runs.
 *
 * <p>They are written to a staging folder that is then renamed, so a run that is killed or
 * overtaken leaves no half of a file in their place. A sound file is never replaced, which on a
 * network file system would crash the runs that have loaded it.
 */
final class NativeCache {
  private static final String STAGING = "unpacking-";
  private static final Duration ABANDONED_AFTER = Duration.ofHours(1);

  private final NativeJar jar;
  private final Privacy privacy;
  private final Duration patience;

  /** The patience is how long to wait for another run that is unpacking. */
  NativeCache(NativeJar jar, Privacy privacy, Duration patience) {
    this.jar = jar;
    this.privacy = privacy;
    this.patience = patience;
  }

  /** Returns the folder in a cache that holds every library. A complete one is only read. */
  Path keptIn(Path cache) throws IOException {
    if (!Files.isDirectory(cache)) {
      Files.createDirectories(cache, privacy.attributes());
    }
    Path root = cache.toRealPath();
    privacy.require(root);
    privacy.requireFixed(root);
    removeAbandoned(root);
    Path folder = root.resolve(jar.versionedName());
    if (!lacking(folder).isEmpty()) {
      try (UnpackingLock ignored = new UnpackingLock(root.resolve("lock"), patience)) {
        complete(folder, root);
      }
    }
    privacy.require(folder);
    for (String name : jar.fileNames()) {
      privacy.require(folder.resolve(name));
    }
    return folder;
  }

  /** Returns a new folder that holds every library until this process ends. */
  Path forThisRunIn(Path temporary) throws IOException {
    Path folder = Files.createTempDirectory(temporary, "swipt-", privacy.attributes());
    folder.toFile().deleteOnExit();
    privacy.require(folder);
    for (String name : jar.fileNames()) {
      folder.resolve(name).toFile().deleteOnExit();
      unpack(name, folder);
    }
    return folder;
  }

  private List<String> lacking(Path folder) {
    return jar.fileNames().stream().filter(name -> !jar.matches(folder.resolve(name))).toList();
  }

  private void complete(Path folder, Path root) throws IOException {
    List<String> lacking = lacking(folder);
    if (lacking.isEmpty()) {
      return;
    }
    Path staging = Files.createTempDirectory(root, STAGING, privacy.attributes());
    try {
      for (String name : lacking) {
        unpack(name, staging);
      }
      if (!renameUnlessPresent(staging, folder)) {
        privacy.require(folder);
        for (String name : lacking(folder)) {
          Files.move(staging.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
      }
    } finally {
      remove(staging.toFile());
    }
  }

  private void unpack(String name, Path folder) throws IOException {
    Path file = Files.createFile(folder.resolve(name), privacy.attributes());
    try (InputStream library = jar.read(name);
        OutputStream copy = Files.newOutputStream(file)) {
      library.transferTo(copy);
    }
    if (!jar.matches(file)) {
      throw new IOException("the jar's copy of " + name + " is damaged");
    }
  }

  private static boolean renameUnlessPresent(Path staging, Path folder) throws IOException {
    try {
      Files.move(staging, folder, StandardCopyOption.ATOMIC_MOVE);
      return true;
    } catch (IOException failure) {
      if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
        return false;
      }
      throw failure;
    }
  }

  private static void removeAbandoned(Path root) {
    long limit = Instant.now().minus(ABANDONED_AFTER).toEpochMilli();
    for (File entry : entriesOf(root.toFile())) {
      if (entry.getName().startsWith(STAGING) && entry.lastModified() < limit) {
        remove(entry);
      }
    }
  }

  /** Removes what it can of a staging folder; another run may be doing the same. */
  private static void remove(File staging) {
    for (File file : entriesOf(staging)) {
      file.delete();
    }
    staging.delete();
  }

  private static File[] entriesOf(File folder) {
    File[] entries = folder.listFiles();
    return entries == null ? new File[0] : entries;
  }
}
