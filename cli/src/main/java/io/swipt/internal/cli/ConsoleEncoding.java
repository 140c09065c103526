package io.swipt.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Map;
import java.util.Properties;

/** Output is UTF-8, except to a Windows console, which reads bytes in its own code page. */
final class ConsoleEncoding {
  /** The full bar, the thin bar and the micro sign, for code pages that lack them. */
  private static final Map<Character, Character> STAND_INS =
      Map.of('\u2588', '#', '\u258F', '|', '\u00B5', 'u');

  private ConsoleEncoding() {}

  /** Returns the charset for {@code stdout} or {@code stderr}, given Java's system properties. */
  static Charset of(String stream, Properties system) {
    // Java 17 and 18 set the first only for a console. Later ones always set the second, and for a
    // file or a pipe they repeat native.encoding, which is never spelled as a console's page is.
    String page =
        system.getProperty("sun." + stream + ".encoding", system.getProperty(stream + ".encoding"));
    if (page == null
        || page.equals(system.getProperty("native.encoding"))
        || !system.getProperty("os.name", "").startsWith("Windows")) {
      return UTF_8;
    }
    try {
      return Charset.forName(page);
    } catch (IllegalArgumentException unknown) {
      return UTF_8;
    }
  }

  static Writer writer(OutputStream stream, Charset charset) {
    Writer encoded = new OutputStreamWriter(stream, charset);
    return charset.equals(UTF_8) ? encoded : new WithStandIns(encoded, charset.newEncoder());
  }

  private static final class WithStandIns extends Writer {
    private final Writer encoded;
    private final CharsetEncoder page;

    WithStandIns(Writer encoded, CharsetEncoder page) {
      this.encoded = encoded;
      this.page = page;
    }

    @Override
    public void write(char[] text, int start, int length) throws IOException {
      for (int index = start; index < start + length; index++) {
        char wanted = text[index];
        encoded.write(page.canEncode(wanted) ? wanted : STAND_INS.getOrDefault(wanted, wanted));
      }
    }

    @Override
    public void flush() throws IOException {
      encoded.flush();
    }

    @Override
    public void close() throws IOException {
      encoded.close();
    }
  }
}
