package io.swipt.internal.language.binding;

import io.swipt.InvalidInputException;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Span;
import io.swipt.internal.text.Spelling;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the files that users name, and says why one cannot be read. */
public final class InputFiles {
  private static final int MOST_NEIGHBOURS = 10_000;

  private InputFiles() {}

  /** Returns the error for a file that no source names. */
  public static InvalidInputException refusal(Path file, IOException cause) {
    return new InvalidInputException(failure(file, cause), suggestion(file).orElse(null));
  }

  /** Returns "cannot read 'x': there is no such file". */
  private static String failure(Path file, IOException cause) {
    String reason = cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      reason = "there is no such file";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission is denied";
    } else if (Files.isDirectory(file)) {
      reason = "it is a folder";
    }
    return "cannot read '" + file + "': " + reason;
  }

  /** Returns "did you mean" if a missing file's folder holds one of nearly its name. */
  private static Optional<String> suggestion(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.exists(file)) {
      return Optional.empty();
    }
    String name = String.valueOf(file.getFileName());
    try (Stream<Path> neighbours = Files.list(folder)) {
      List<String> names =
          neighbours.limit(MOST_NEIGHBOURS).map(path -> "" + path.getFileName()).sorted().toList();
      return Spelling.closest(name, names)
          .or(() -> Spelling.closest(name + ".swipt", names))
          .map(match -> "did you mean '" + match + "'?");
    } catch (IOException | UncheckedIOException unlisted) {
      return Optional.empty();
    }
  }

  /** Returns the path of a name, which is relative to the source in which it stands. */
  static Path locate(String name, Span span) {
    try {
      return span.source().path().orElse(Path.of("")).resolveSibling(name.replace('\\', '/'));
    } catch (InvalidPathException invalid) {
      throw new DiagnosticException(span, "this is not a file name: " + invalid.getReason());
    }
  }

  /** Returns an ordinary file, named relative to the source in which its name stands. */
  public static Path resolve(String name, Span span) {
    Path file = locate(name, span);
    if (!Files.exists(file)) {
      throw unreadable(file, new NoSuchFileException(name), span);
    }
    if (!Files.isRegularFile(file)) {
      // Reading a pipe or a device might never end.
      throw unreadable(file, new IOException("it is not an ordinary file"), span);
    }
    return file;
  }

  public static DiagnosticException unreadable(Path file, IOException cause, Span span) {
    String usual =
        cause instanceof NoSuchFileException
            ? "a name is relative to the folder of the .swipt file"
            : null;
    return new DiagnosticException(span, failure(file, cause), suggestion(file).orElse(usual));
  }
}
