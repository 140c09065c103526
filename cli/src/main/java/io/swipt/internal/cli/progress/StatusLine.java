package io.swipt.internal.cli.progress;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/** One line of a terminal that is drawn again and again, and wiped at the end. */
public final class StatusLine {
  private final PrintWriter err;
  private int drawnWidth;

  public StatusLine(PrintWriter err) {
    this.err = err;
  }

  /** Java's console tells only of standard input and output, so Linux is asked directly. */
  public static boolean standardErrorIsTerminal() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return hasConsole();
    }
  }

  public static String duration(long seconds) {
    if (seconds >= 3600) {
      return seconds / 3600 + " h " + seconds / 60 % 60 + " min";
    }
    return seconds >= 60 ? seconds / 60 + " min " + seconds % 60 + " s" : seconds + " s";
  }

  public void draw(String line) {
    err.print("\r" + line + " ".repeat(Math.max(0, drawnWidth - line.length())));
    err.flush();
    drawnWidth = line.length();
  }

  public void wipe() {
    if (drawnWidth > 0) {
      draw("");
      err.print("\r");
      err.flush();
    }
  }

  @SuppressWarnings("SystemConsoleNull") // The replacement, Console.isTerminal, needs Java 22.
  private static boolean hasConsole() {
    return System.console() != null;
  }
}
