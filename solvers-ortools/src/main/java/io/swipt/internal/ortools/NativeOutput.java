package io.swipt.internal.ortools;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/**
 * Points C's {@code stdout} stream at nothing while a solver runs. On hard models HiGHS and CBC
 * print debugging lines that no setting stops, and those would land in the middle of JSON results.
 * Java writes to the file descriptor, which stays as it is.
 */
final class NativeOutput {
  private static @Nullable NativeLibrary process;
  private static int running;
  private static @Nullable Pointer original;
  private static @Nullable Pointer nowhere;

  private NativeOutput() {}

  static void silence(Runnable call) {
    if (!Platform.isLinux() && !Platform.isMac()) {
      call.run();
      return;
    }
    enter();
    try {
      call.run();
    } finally {
      leave();
    }
  }

  private static synchronized void enter() {
    if (nowhere == null) {
      // Never closed, as another thread may still be printing to it.
      nowhere = process().getFunction("fopen").invokePointer(new Object[] {"/dev/null", "w"});
    }
    if (running++ == 0) {
      original = stream().getPointer(0);
      stream().setPointer(0, nowhere == null ? original : nowhere);
    }
  }

  private static synchronized void leave() {
    if (--running == 0) {
      stream().setPointer(0, original);
    }
  }

  private static Pointer stream() {
    return process().getGlobalVariableAddress(Platform.isMac() ? "__stdoutp" : "stdout");
  }

  private static NativeLibrary process() {
    if (process == null) {
      process = NativeLibrary.getProcess();
    }
    return process;
  }
}
