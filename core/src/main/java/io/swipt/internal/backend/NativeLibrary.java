package io.swipt.internal.backend;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Native code that is loaded on first use, or the reason why it cannot be.
 *
 * @param <T> the handle through which it is called
 */
public final class NativeLibrary<T> {
  /** A failure to load whose remedy is known, and replaces the library's general advice. */
  public static final class Unavailable extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final String advice;

    public Unavailable(String cause, String advice) {
      super(cause);
      this.advice = advice;
    }
  }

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

  /** Loads the library and returns why that failed, if it did. */
  public synchronized Optional<String> whyUnavailable() {
    if (handle == null && failure == null) {
      try {
        // An interrupt of the loading thread would close the jar that it unpacks, for good.
        handle = Workers.join(Workers.start(loader));
      } catch (RuntimeException | LinkageError cause) {
        String remedy = cause instanceof Unavailable known ? known.advice : advice;
        failure = name + " could not be loaded (" + firstLine(cause) + "); " + remedy;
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
