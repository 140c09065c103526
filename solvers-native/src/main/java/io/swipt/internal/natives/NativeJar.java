package io.swipt.internal.natives;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The libraries in one folder of a jar. */
final class NativeJar implements Closeable {
  private final ZipFile jar;
  private final String folder;
  private final Map<String, ZipEntry> entries = new TreeMap<>();

  NativeJar(ZipFile jar, String folder) {
    this.jar = jar;
    this.folder = folder;
    for (ZipEntry entry : jar.stream().toList()) {
      if (entry.getName().startsWith(folder + "/") && !entry.isDirectory()) {
        entries.put(Path.of(entry.getName()).getFileName().toString(), entry);
      }
    }
  }

  /** Opens OR-Tools' jar for a platform, which JNA names as in {@code darwin-aarch64}. */
  static NativeJar ofOrTools(String platform, OperatingSystem system) throws IOException {
    String folder = "ortools-" + platform;
    URL library =
        NativeJar.class.getClassLoader().getResource(folder + "/" + system.loadOrder().get(0));
    if (library == null || !(library.openConnection() instanceof JarURLConnection connection)) {
      throw new IOException("there is no jar " + folder);
    }
    // A cached jar is shared with the class loader, and must not be closed.
    connection.setUseCaches(false);
    return new NativeJar(connection.getJarFile(), folder);
  }

  Set<String> fileNames() {
    return entries.keySet();
  }

  /** Returns a folder name that changes with the platform and with the content of any library. */
  String versionedName() {
    CRC32 all = new CRC32();
    entries.forEach((name, entry) -> all.update((name + " " + entry.getCrc()).getBytes(UTF_8)));
    return folder + "-" + HexFormat.of().toHexDigits((int) all.getValue());
  }

  InputStream read(String name) throws IOException {
    return jar.getInputStream(entry(name));
  }

  /** Returns whether a file has the size and the checksum of the library of its name. */
  boolean matches(Path file) {
    ZipEntry entry = entry(file.getFileName().toString());
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    try (var content = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
      return content.transferTo(OutputStream.nullOutputStream()) == entry.getSize()
          && content.getChecksum().getValue() == entry.getCrc();
    } catch (IOException unreadable) {
      return false;
    }
  }

  @Override
  public void close() throws IOException {
    jar.close();
  }

  private ZipEntry entry(String name) {
    return Objects.requireNonNull(entries.get(name), name);
  }
}
