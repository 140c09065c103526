package io.swipt.internal.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads file URIs as editors write them. {@code Path.of(URI)} refuses the host localhost, and any
 * space, bracket or accent that is not escaped.
 */
final class FileUris {
  // A document's URI has no query and no fragment, so a bare ? or # is part of a name.
  private static final Pattern FILE_URI = Pattern.compile("(?is)file:(?://([^/]*))?(.*)");
  private static final Pattern DRIVE = Pattern.compile("(?s)/*([A-Za-z])[:|](/.*)");
  private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");

  private FileUris() {}

  /** Returns the file that a URI names, unless it names none that this system can reach. */
  static Optional<Path> path(String uri) {
    try {
      return fileName(uri, File.separatorChar == '\\').map(Path::of);
    } catch (InvalidPathException illegalName) {
      return Optional.empty();
    }
  }

  static String of(Path file) {
    return file.toAbsolutePath().normalize().toUri().toASCIIString();
  }

  static Optional<String> fileName(String uri, boolean windows) {
    Matcher parts = FILE_URI.matcher(windows ? uri.replace('\\', '/') : uri);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String host = parts.group(1) == null ? "" : unescaped(parts.group(1));
    String path = unescaped(parts.group(2));
    boolean local = host.isEmpty() || host.equalsIgnoreCase("localhost");
    if (!windows) {
      return local && path.startsWith("/") ? Optional.of(path) : Optional.empty();
    }
    // Some editors put the drive where the host belongs.
    Matcher drive = DRIVE.matcher(local ? path : host + path);
    if (drive.matches()) {
      return Optional.of(drive.group(1) + ":" + drive.group(2).replace('/', '\\'));
    }
    String share = host.isEmpty() ? path.replaceFirst("^///+", "//") : "//" + host + path;
    return share.startsWith("/") ? Optional.of(share.replace('/', '\\')) : Optional.empty();
  }

  private static String unescaped(String text) {
    return ESCAPES.matcher(text).replaceAll(run -> Matcher.quoteReplacement(decoded(run.group())));
  }

  /** Escapes that spell no UTF-8 are taken for a name's own percent signs. */
  private static String decoded(String escapes) {
    byte[] bytes = HexFormat.of().withPrefix("%").parseHex(escapes);
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notText) {
      return escapes;
    }
  }
}
