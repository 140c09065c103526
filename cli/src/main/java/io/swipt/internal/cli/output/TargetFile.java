package io.swipt.internal.cli.output;

import io.swipt.InvalidInputException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A file that an option names to be written. */
public record TargetFile(Path path) {
  /** Refuses a path that cannot be written, before any work is done for it. */
  public TargetFile {
    if (Files.isDirectory(path)) {
      throw new InvalidInputException("cannot write " + path + ": it is a folder");
    }
    Path folder = path.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      throw new InvalidInputException("cannot write " + path + ": there is no folder " + folder);
    }
  }

  /** Returns the format that a path's ending names, or refuses the path. */
  static <F> F format(Path path, List<F> formats, Function<F, String> ending) {
    String name = path.toString().toLowerCase(Locale.ROOT);
    return formats.stream()
        .filter(format -> name.endsWith(ending.apply(format)))
        .findAny()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "cannot tell the format of " + path,
                    "end its name in "
                        + formats.stream()
                            .map(ending)
                            .collect(Collectors.joining(", "))
                            .replaceFirst(", (?=[^,]*$)", " or ")));
  }

  /** A failure leaves an earlier file as it was. */
  public void write(byte[] content) throws IOException {
    Path file = Files.exists(path) ? path.toRealPath() : path;
    Path draft = file.resolveSibling(".swipt-draft-" + ProcessHandle.current().pid());
    try {
      Files.write(draft, content);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new IOException("cannot write " + path + ": " + cause(e), e);
    } finally {
      draft.toFile().delete();
    }
  }

  /** Leaves out the name of the draft, which means nothing to the user. */
  private static @Nullable String cause(IOException failure) {
    if (failure instanceof FileSystemException refusal) {
      return Objects.requireNonNullElse(refusal.getReason(), "its folder is not writable");
    }
    return failure.getMessage();
  }
}
