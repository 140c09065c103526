package io.swipt.internal.natives;

import com.sun.jna.platform.win32.Advapi32;
import com.sun.jna.platform.win32.Advapi32Util;
import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.Win32Exception;
import com.sun.jna.platform.win32.WinNT;
import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.util.regex.Pattern;

/** Judges by access lists. Accounts go by their security identifiers, as names are translated. */
record WindowsPrivacy(String user) implements Privacy {
  /** The system, administrators, the owner, services and app containers: none is another user. */
  private static final Pattern TRUSTED =
      Pattern.compile("S-1-(5-18|5-32-544|3-0|3-4|5-80-.*|15-.*)");

  private static final int CHANGES =
      WinNT.FILE_WRITE_DATA
          | WinNT.FILE_APPEND_DATA
          | WinNT.FILE_DELETE_CHILD
          | WinNT.DELETE
          | WinNT.WRITE_DAC
          | WinNT.WRITE_OWNER
          | WinNT.GENERIC_WRITE
          | WinNT.GENERIC_ALL;

  static WindowsPrivacy ofThisProcess() {
    WinNT.HANDLEByReference token = new WinNT.HANDLEByReference();
    if (!Advapi32.INSTANCE.OpenProcessToken(
        Kernel32.INSTANCE.GetCurrentProcess(), WinNT.TOKEN_QUERY, token)) {
      throw new Win32Exception(Kernel32.INSTANCE.GetLastError());
    }
    try {
      return new WindowsPrivacy(Advapi32Util.getTokenAccount(token.getValue()).sidString);
    } finally {
      Kernel32.INSTANCE.CloseHandle(token.getValue());
    }
  }

  @Override
  public void require(Path path) throws IOException {
    WinNT.SECURITY_DESCRIPTOR_RELATIVE security;
    try {
      security = Advapi32Util.getFileSecurityDescriptor(path.toFile(), false);
    } catch (Win32Exception failure) {
      throw new IOException("cannot tell who can write to " + path, failure);
    }
    WinNT.ACL list = security.getDiscretionaryACL();
    if (list == null || security.getOwner() == null) {
      throw new IOException("other users can write to " + path);
    }
    if (!isTrusted(security.getOwner().getSidString())) {
      throw new IOException(path + " belongs to another user");
    }
    for (WinNT.ACE_HEADER entry : list.getACEs()) {
      if (entry instanceof WinNT.ACCESS_ALLOWED_ACE grant
          && !isHarmless(grant.getSidString(), grant.Mask)) {
        throw new IOException("other users can write to " + path);
      }
    }
  }

  /** Checks nothing, as Windows keeps the folders above a user's cache and TEMP to that user. */
  @Override
  public void requireFixed(Path folder) {}

  /** Returns none: a new file inherits the list of its folder. */
  @Override
  public FileAttribute<?>[] attributes() {
    return new FileAttribute<?>[0];
  }

  boolean isHarmless(String account, int rights) {
    return (rights & CHANGES) == 0 || isTrusted(account);
  }

  private boolean isTrusted(String account) {
    return account.equals(user) || TRUSTED.matcher(account).matches();
  }
}
