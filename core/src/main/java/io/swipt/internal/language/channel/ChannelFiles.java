package io.swipt.internal.language.channel;

import io.swipt.Channel;
import io.swipt.InvalidInputException;
import io.swipt.internal.channel.EigenvalueReader;
import io.swipt.internal.language.binding.Arguments;
import io.swipt.internal.language.binding.InputFiles;
import io.swipt.internal.language.binding.OptionValues;
import io.swipt.internal.language.binding.Report;
import io.swipt.internal.language.evaluation.Scope;
import io.swipt.internal.syntax.Argument;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Expression;
import io.swipt.internal.syntax.Span;
import io.swipt.internal.text.Digest;
import io.swipt.spi.ChannelReader;
import io.swipt.spi.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Evaluates {@code file(...)}. A file is read again only after it has changed. */
public final class ChannelFiles {
  private final Supplier<List<ChannelReader>> readers;
  private final Map<String, Contents> read;

  /** What this view has given out, unless it follows the files' changes. */
  private final @Nullable Map<String, Contents> pinned;

  public ChannelFiles(Supplier<List<ChannelReader>> readers) {
    this(readers, new ConcurrentHashMap<>(), null);
  }

  private ChannelFiles(
      Supplier<List<ChannelReader>> readers,
      Map<String, Contents> read,
      @Nullable Map<String, Contents> pinned) {
    this.readers = readers;
    this.read = read;
    this.pinned = pinned;
  }

  /** Returns a view in which a file stays as it first was, so that all trials see the same. */
  public ChannelFiles pinned() {
    return new ChannelFiles(readers, read, new HashMap<>());
  }

  /** Returns the digest of a file as this view has seen it, or else as it is now. */
  public synchronized String digest(Path file, Span blamed) {
    for (Contents contents : pinned == null ? List.<Contents>of() : pinned.values()) {
      if (contents.file.equals(file)) {
        return contents.digest(blamed);
      }
    }
    return digestNow(file, blamed);
  }

  private static String digestNow(Path file, Span blamed) {
    try {
      return Digest.of(file);
    } catch (IOException cause) {
      throw InputFiles.unreadable(file, cause, blamed);
    }
  }

  /** Returns the channels of a file, whose numbers are eigenvalues or else entries of matrices. */
  ChannelValue evaluate(Expression.Call call, boolean eigenvalues, Scope scope, Report report) {
    Expression written = pathArgument(call);
    Path file = InputFiles.resolve(OptionValues.text("the path", written, scope), written.span());
    ChannelReader reader = readerOf(file, written.span());
    List<String> names = new ArrayList<>(LinkFunction.FILE.parameters());
    names.addAll(OptionValues.names(reader));
    int before = report.failures();
    Map<String, Expression> arguments =
        new Arguments("file", "argument", names, 1).match(call.arguments(), report);
    Map<String, Object> options = OptionValues.evaluate(reader, arguments, scope, report);
    report.stopIfFailedSince(before);
    Contents contents;
    try {
      contents = contents(file, reader, options, eigenvalues);
    } catch (IOException cause) {
      throw InputFiles.unreadable(file, cause, written.span());
    }
    Expression picked = arguments.get("index");
    int count = contents.matrices.size();
    int index = picked == null ? 0 : (int) scope.evaluate("index", picked).asWhole(1, count);
    return new ChannelValue.Stored(
        contents, index, contents.matrices.get(Math.max(0, index - 1)), call.span());
  }

  private synchronized Contents contents(
      Path file, ChannelReader reader, Map<String, Object> options, boolean eigenvalues)
      throws IOException {
    String reading = new TreeMap<>(options) + (eigenvalues ? " eigenvalues" : "");
    String key = file.toRealPath() + "\n" + reading;
    if (pinned != null && pinned.containsKey(key)) {
      return pinned.get(key);
    }
    String version = Files.getLastModifiedTime(file) + " " + Files.size(file);
    Contents contents = read.get(key);
    if (contents == null || !contents.version.equals(version)) {
      contents =
          new Contents(
              file,
              version,
              reader,
              reading,
              read(file, reader, Options.of(reader, options), eigenvalues));
      if (contents.matrices.isEmpty()) {
        throw new IOException("it holds no matrix");
      }
      read.put(key, contents);
    }
    if (pinned != null) {
      pinned.put(key, contents);
    }
    return contents;
  }

  private static List<Channel> read(
      Path file, ChannelReader reader, Options options, boolean eigenvalues) throws IOException {
    if (!eigenvalues) {
      return reader.read(file, options);
    }
    if (reader instanceof EigenvalueReader lists) {
      return lists.readEigenvalues(file, options);
    }
    throw new InvalidInputException(
        "the reader '" + reader.name() + "' gives whole channels", "write file(...) alone");
  }

  private static Expression pathArgument(Expression.Call call) {
    for (Argument argument : call.arguments()) {
      if (argument.name() == null || argument.name().text().equals("path")) {
        return argument.value();
      }
    }
    throw new DiagnosticException(call.span(), "file needs a path", "write file(\"h.mat\")");
  }

  private ChannelReader readerOf(Path file, Span span) {
    String name = String.valueOf(file.getFileName());
    List<String> endings = new ArrayList<>();
    for (ChannelReader reader : readers.get()) {
      if (reader.reads(name)) {
        return reader;
      }
      reader.extensions().forEach(extension -> endings.add("." + extension));
    }
    throw new DiagnosticException(
        span,
        "no channel reader takes '" + name + "'",
        endings.isEmpty() ? null : "the known endings are " + String.join(", ", endings));
  }

  /** The matrices of one version of a file. */
  public static final class Contents {
    private final Path file;
    private final String version;
    private final ChannelReader reader;
    private final String reading;
    private final List<Channel> matrices;
    private @Nullable String digest;

    private Contents(
        Path file, String version, ChannelReader reader, String reading, List<Channel> matrices) {
      this.reader = reader;
      this.reading = reading;
      this.file = file;
      this.version = version;
      this.matrices = matrices;
    }

    public String name() {
      return String.valueOf(file.getFileName());
    }

    public ChannelReader reader() {
      return reader;
    }

    /** Returns the options with which it was read. */
    public String reading() {
      return reading;
    }

    List<Channel> matrices() {
      return matrices;
    }

    /** Returns the file's SHA-256, by which an experiment notices that it has changed. */
    public String digest(Span blamed) {
      if (digest == null) {
        digest = digestNow(file, blamed);
      }
      return digest;
    }
  }
}
