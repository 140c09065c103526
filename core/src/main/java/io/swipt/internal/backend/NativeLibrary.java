package io.swipt.internal.backend;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Native code that is loaded on first use, or the reason why it cannot be.
 *
 * @param <T> the handle through which it is called
 */
public final class NativeLibrary<T> {
  private final String name;
  private final String advice;
  private final Supplier<T> loader;
  private @Nullable T handle;
  private @Nullable String failure;

  /** Loads nothing yet. The advice ends the message of a failure. */
  public NativeLibrary(String name, String advice, Supplier<T> loader) {
    this.name = name;
    this.advice = advice;
    this.loader = loader;
  }

  /** Returns a library that OR-Tools ships and unpacks into the temporary folder. */
  public static <T> NativeLibrary<T> ofOrTools(String name, Supplier<T> loader) {
    return new NativeLibrary<>(
        name,
        "it needs the OR-Tools jar for this platform on the class path, and a java.io.tmpdir that"
            + " is writable and lets programs run",
        () -> {
          // OR-Tools' own loader hides this cause, and JNA logs a stack trace for it.
          Path folder = Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath();
          if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw new IllegalStateException(folder + " is not a writable folder");
          }
          return loader.get();
        });
  }

  /** Loads the library and returns why that failed, if it did. */
  public synchronized Optional<String> whyUnavailable() {
    if (handle == null && failure == null) {
      try {
        // An interrupt of the loading thread would close the jar that it unpacks, for good.
        handle = Workers.join(Workers.start(loader));
      } catch (RuntimeException | LinkageError cause) {
        failure = name + " could not be loaded (" + firstLine(cause) + "); " + advice;
      }
    }
    return Optional.ofNullable(failure);
  }

  /** Returns the handle, or throws {@link IllegalStateException} if the library is unavailable. */
  public synchronized T get() {
    Optional<String> reason = whyUnavailable();
    if (handle == null) {
      throw new IllegalStateException(reason.orElseThrow());
    }
    return handle;
  }

  private static String firstLine(Throwable failure) {
    String message = failure.getMessage();
    if (message == null) {
      return failure.getCause() == null ? failure.toString() : firstLine(failure.getCause());
    }
    String line = message.lines().findFirst().orElse("").replaceFirst(":$", "");
    return failure instanceof NoClassDefFoundError ? "missing class " + line : line;
  }
}
