package io.swipt.internal.natives;

import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;

/** Judges by owners and permission bits. */
record PosixPrivacy(int user) implements Privacy {
  private static final int ROOT = 0;
  private static final int OTHERS_WRITE = 0b010_010;
  // In a sticky folder such as /tmp, only an entry's owner can rename it.
  private static final int STICKY = 1 << 9;

  static PosixPrivacy ofThisProcess() {
    // Java knows only the user's name, and a container's user may have none.
    return new PosixPrivacy(
        NativeLibrary.getProcess().getFunction("geteuid").invokeInt(new Object[0]));
  }

  @Override
  public void require(Path path) throws IOException {
    check(path, false);
  }

  @Override
  public void requireFixed(Path folder) throws IOException {
    for (Path above = folder.getParent(); above != null; above = above.getParent()) {
      check(above, true);
    }
  }

  @Override
  public FileAttribute<?>[] attributes() {
    return new FileAttribute<?>[] {
      PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------"))
    };
  }

  private void check(Path path, boolean stickyWillDo) throws IOException {
    int owner = (int) Files.getAttribute(path, "unix:uid", LinkOption.NOFOLLOW_LINKS);
    int mode = (int) Files.getAttribute(path, "unix:mode", LinkOption.NOFOLLOW_LINKS);
    if (owner != user && owner != ROOT) {
      throw new IOException(path + " belongs to another user");
    }
    if ((mode & OTHERS_WRITE) != 0 && !(stickyWillDo && (mode & STICKY) != 0)) {
      throw new IOException("other users can write to " + path);
    }
  }
}
