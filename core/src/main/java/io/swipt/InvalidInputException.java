package io.swipt;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A value, name or file from the user is wrong. The message is written for that user. */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final @Nullable String hint;

  /** Names the cause. */
  public InvalidInputException(String message) {
    this(message, null);
  }

  /** Names the cause and how to mend it. */
  public InvalidInputException(String message, @Nullable String hint) {
    super(message);
    this.hint = hint;
  }

  /** Returns how to mend the input, where that is known. */
  public Optional<String> hint() {
    return Optional.ofNullable(hint);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
