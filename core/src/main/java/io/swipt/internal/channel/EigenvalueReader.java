package io.swipt.internal.channel;

import io.swipt.Channel;
import io.swipt.spi.Options;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A channel reader that also serves {@code eigenvalues(file(...))}. */
public interface EigenvalueReader {
  /** Returns a channel for each list of eigenvalues in the file, at least one. */
  List<Channel> readEigenvalues(Path file, Options options) throws IOException;
}
