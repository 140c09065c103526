package io.swipt.internal.cli.input;

/** A file has errors, which have been printed. */
public final class RefusedFileException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  RefusedFileException() {
    super("the file has errors");
  }
}
