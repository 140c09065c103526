package io.swipt.internal.channelfile;

import io.swipt.Channel;
import io.swipt.InvalidInputException;
import io.swipt.internal.channel.EigenvalueReader;
import io.swipt.spi.ChannelReader;
import io.swipt.spi.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;

/** What the built-in readers share: refusals that name the file. */
abstract class ArrayReader implements ChannelReader, EigenvalueReader {
  @Override
  public final List<Channel> read(Path file, Options options) throws IOException {
    return readNamingTheFile(new Request(file, options, false));
  }

  @Override
  public final List<Channel> readEigenvalues(Path file, Options options) throws IOException {
    return readNamingTheFile(new Request(file, options, true));
  }

  abstract List<Channel> channels(Request request) throws IOException;

  /** Runs a library that wraps what is thrown inside it, and answers damage with any exception. */
  static List<Channel> blamingDamage(Callable<List<Channel>> reading) {
    try {
      return reading.call();
    } catch (Exception | StackOverflowError failure) {
      Throwable cause = failure;
      while (!(cause instanceof InvalidInputException) && cause.getCause() != null) {
        cause = cause.getCause();
      }
      throw cause instanceof InvalidInputException refusal
          ? refusal
          : new InvalidInputException(
              "the file is truncated or damaged"
                  + (cause.getMessage() == null ? "" : " (" + cause.getMessage() + ")"));
    }
  }

  private List<Channel> readNamingTheFile(Request request) throws IOException {
    Path file = request.file();
    try {
      if (Files.size(file) == 0) {
        throw new InvalidInputException("the file is empty");
      }
      return channels(request);
    } catch (InvalidInputException refusal) {
      throw new InvalidInputException(
          file.getFileName() + ": " + printable(refusal.getMessage()),
          refusal.hint().map(ArrayReader::printable).orElse(null));
    } catch (OutOfMemoryError tooLarge) {
      throw new InvalidInputException(
          file.getFileName() + ": the file is damaged, or too large for this Java's memory",
          "save the part that you need to a file of its own");
    }
  }

  /** Messages quote the file, whose control characters must not reach a terminal. */
  private static String printable(String message) {
    return message.replaceAll("\\p{Cc}", "?");
  }
}
