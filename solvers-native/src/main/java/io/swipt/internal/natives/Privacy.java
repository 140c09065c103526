package io.swipt.internal.natives;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;

/** Keeps code from being loaded from where another user could have put it. */
interface Privacy {
  /** Throws if anyone but this user and the administrators can change a file or folder. */
  void require(Path path) throws IOException;

  /** Throws if such a user can put another folder in the place of one, given by its real path. */
  void requireFixed(Path folder) throws IOException;

  /** Returns what a new file or folder needs in order to be private. */
  FileAttribute<?>[] attributes();
}
