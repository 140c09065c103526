package io.swipt.internal.scip;

/** Loads a JNI library. A copy of this class is defined in the class loader that needs it. */
final class LibraryOpener {
  private LibraryOpener() {}

  static void open(String file) {
    System.load(file);
  }
}
