package io.swipt.internal.channelfile;

import static io.swipt.internal.channelfile.ChannelFiles.FIXTURES;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.swipt.Channel;
import io.swipt.InvalidInputException;
import io.swipt.internal.Fuzzing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Jazzer's target: any file gives channels, or a refusal that names it. An input is a line such as
 * {@code mat variable=H axes=rx,tx}, and then the file.
 */
public final class ChannelFileFuzzer {
  private static final Pattern FIRST_LINE =
      Pattern.compile("(csv|txt|mat|h5|np[yz]|s\\dp|ts)((?: \\w++=[^ \\n]++){0,9})\\n");
  private static final Path FOLDER = Fuzzing.scratchFolder();

  private ChannelFileFuzzer() {}

  public static void fuzzerInitialize(String[] corpus) throws IOException {
    List<String> seeds = new ArrayList<>();
    for (WrittenElsewhereTest.Reading reading : WrittenElsewhereTest.readings()) {
      StringBuilder line = new StringBuilder(reading.file().replaceFirst(".*\\.", ""));
      reading
          .options()
          .forEach(
              (name, value) ->
                  line.append(' ').append((name + "=" + value).replaceAll("[\\[\\] ]", "")));
      seeds.add(line + "\n" + Files.readString(FIXTURES.resolve(reading.file()), ISO_8859_1));
    }
    for (String row : Fuzzing.rowsOf(TextReaderTest.class, HeadedTableTest.class)) {
      seeds.add(seed(("a.csv | " + row).split(" ++\\| ++", -1)));
    }
    for (String row : Fuzzing.rowsOf(TouchstoneTest.class)) {
      seeds.add(seed(TouchstoneTest.spelledOut(row).split(" ++\\| ++", -1)));
    }
    Fuzzing.sow(corpus[0], seeds.stream().map(seed -> seed.getBytes(ISO_8859_1)).toList());
  }

  /** Takes a name, a text and perhaps options from a row of a test's table. */
  private static String seed(String[] cells) {
    String options = cells.length > 2 && cells[2].matches("\\w++=.*") ? " " + cells[2] : "";
    String text = cells[1].replace('~', '\n').replaceAll("^`|`$", "");
    return cells[0].substring(2) + options + "\n" + new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    Matcher line = FIRST_LINE.matcher(new String(input, ISO_8859_1));
    if (!line.lookingAt()) {
      return;
    }
    Map<String, Object> options;
    try {
      options = ChannelFiles.options(line.group(2).isEmpty() ? null : line.group(2).substring(1));
    } catch (NumberFormatException notAnOption) {
      return;
    }
    Path file = FOLDER.resolve("h." + line.group(1));
    Files.deleteIfExists(file);
    Files.write(file, Arrays.copyOfRange(input, line.end(), input.length));
    Fuzzing.assertReadOrRefused(() -> check(ChannelFiles.read(file, options)));
    Fuzzing.assertReadOrRefused(() -> check(ChannelFiles.readEigenvalues(file, options)));
  }

  private static void check(List<Channel> channels) {
    try {
      for (int index : new int[] {0, channels.size() - 1}) {
        // A short file can hold a large sparse matrix, whose eigenvalues take minutes.
        Channel channel = channels.get(index);
        double[] eigenvalues = channel.size() > 64 ? new double[] {0} : channel.eigenvalues();
        if (!Arrays.stream(eigenvalues).allMatch(each -> each >= 0 && Double.isFinite(each))) {
          throw new AssertionError("no channel has " + Arrays.toString(eigenvalues));
        }
      }
    } catch (InvalidInputException late) {
      throw new AssertionError("a file that was accepted holds no channel", late);
    }
  }
}
