package io.swipt.internal.linalg;

/** The factor of a system would take more memory and time than any solve is worth. */
public final class TooDenseException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public TooDenseException() {
    super(null, null, false, false);
  }
}
