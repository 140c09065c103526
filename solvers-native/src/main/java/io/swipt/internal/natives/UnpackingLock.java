package io.swipt.internal.natives;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/**
 * A lock that only saves work: it keeps the jobs of a cluster from all unpacking at once. Nothing
 * may depend on it, as some shared file systems have no locks, and a holder may be suspended.
 */
final class UnpackingLock implements Closeable {
  private static final Duration POLL = Duration.ofMillis(50);

  private final FileChannel channel;

  UnpackingLock(Path lockFile, Duration patience) throws IOException {
    channel = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    for (long polls = patience.dividedBy(POLL); isTaken() && polls > 0; polls--) {
      LockSupport.parkNanos(POLL.toNanos());
    }
  }

  private boolean isTaken() {
    try {
      return channel.tryLock() == null;
    } catch (OverlappingFileLockException byThisProcess) {
      return true;
    } catch (IOException noLocks) {
      return false;
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
