package io.swipt.internal.channelfile;

import io.swipt.InvalidInputException;
import io.swipt.internal.channelfile.array.Limits;
import io.swipt.internal.channelfile.array.NumericArray;
import io.swipt.internal.channelfile.array.PairFormat;
import io.swipt.internal.channelfile.array.Ports;
import io.swipt.internal.channelfile.array.Shape;
import io.swipt.internal.channelfile.table.TextNumbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * The network data of a Touchstone file, of version 1 or 2.
 *
 * <p>A record is a frequency and then a pair of numbers for each entry, row by row. In version 1 it
 * starts on each line with an odd count of numbers, and two ports come column by column.
 */
final class Touchstone {
  private static final Pattern OPTION_LINE =
      Pattern.compile(
          "(?im)^[ \\t]*+(#[ \\t]*+[kmg]?hz[ \\t]++[syzgh][ \\t]++(ri|ma|db)\\b|\\[network data])");
  private static final Pattern KEYWORD = Pattern.compile("\\[([^]]*+)]\\s*+(.*)");
  private static final int NOISE_NUMBERS = 5;

  private final Map<String, String> keywords = new HashMap<>();
  private final List<Line> lines = new ArrayList<>();
  private final List<double[]> records = new ArrayList<>();
  private final int ports;
  private PairFormat format = PairFormat.MAGNITUDE_DEGREES;
  private boolean hasOptions;

  /** The numbers of one line. */
  private static final class Line {
    final int number;
    final double[] values;

    Line(int number, String text) {
      this.number = number;
      values =
          Arrays.stream(text.split("[\\s,]++", -1))
              .mapToDouble(word -> TextNumbers.plain(word, number))
              .toArray();
    }
  }

  /** Reads a file, whose name gives the number of ports unless that is 0. */
  Touchstone(String text, int namedPorts) {
    List<String> all = text.lines().toList();
    for (int index = 0; index < all.size() && !isPastTheNetwork(); index++) {
      read(all.get(index).replaceFirst("!.*", "").strip().toLowerCase(Locale.ROOT), index + 1);
    }
    if (lines.isEmpty()) {
      throw new InvalidInputException("it has no network data");
    }
    if (keywords.containsKey("mixed-mode order")) {
      throw new InvalidInputException("it holds mixed-mode parameters", "export single-ended ones");
    }
    ports = portCount(namedPorts);
    gatherRecords();
  }

  /** Returns whether a text of another name is a Touchstone file. */
  static boolean is(String text) {
    return OPTION_LINE.matcher(text).find();
  }

  /** Returns the entries between some ports, as frequency × rx × tx. */
  NumericArray link(Ports named) {
    Ports.Link link = named.through(ports);
    int rows = link.rx().size();
    int columns = link.tx().size();
    Shape shape = Shape.of(records.size(), rows, columns);
    Limits.check(shape.size(), Limits.ENTRIES, "the link", "entries");
    double[] real = new double[(int) shape.size()];
    double[] imaginary = new double[real.length];
    for (int index = 0; index < real.length; index++) {
      double[] record = records.get(index / columns / rows);
      int pair = position(link.rx().get(index / columns % rows), link.tx().get(index % columns));
      real[index] = format.real(record[1 + 2 * pair], record[2 + 2 * pair]);
      imaginary[index] = format.imaginary(record[1 + 2 * pair], record[2 + 2 * pair]);
    }
    return NumericArray.byRows(shape, real, imaginary);
  }

  private boolean isPastTheNetwork() {
    return keywords.containsKey("noise data") || keywords.containsKey("end");
  }

  private boolean isVersion2() {
    return keywords.containsKey("version");
  }

  private void read(String line, int number) {
    Matcher keyword = KEYWORD.matcher(line);
    if (keyword.matches()) {
      keywords.put(keyword.group(1).replaceAll("[\\s_]++", " "), keyword.group(2));
    } else if (line.startsWith("#")) {
      // Only the first option line counts.
      if (!hasOptions) {
        readOptions(line.substring(1), number);
      }
      hasOptions = true;
    } else if (!line.isEmpty() && (!isVersion2() || keywords.containsKey("network data"))) {
      lines.add(new Line(number, line));
    }
  }

  private void readOptions(String options, int number) {
    for (String word : options.strip().split("\\s++", -1)) {
      switch (word) {
        case "ri" -> format = PairFormat.REAL_IMAGINARY;
        case "ma" -> format = PairFormat.MAGNITUDE_DEGREES;
        case "db" -> format = PairFormat.DECIBELS_DEGREES;
        case "y", "z", "g", "h" ->
            throw new InvalidInputException(
                "it holds " + word.toUpperCase(Locale.ROOT) + "-parameters", "export S-parameters");
        default -> {
          if (!word.matches("[kmg]?hz|s|r|r?[(\\d.].*|")) {
            throw new InvalidInputException(
                "line " + number + " is not a Touchstone option line",
                "it looks like # GHz S RI R 50, and comments start with !");
          }
        }
      }
    }
  }

  private int portCount(int named) {
    if (isVersion2()) {
      String stated = keywords.getOrDefault("number of ports", "");
      if (!stated.matches("[1-9]\\d{0,3}")) {
        throw new InvalidInputException("it lacks a line such as [Number of Ports] 2");
      }
      return Integer.parseInt(stated);
    }
    int numbers = lines.get(0).values.length;
    for (int next = 1; next < lines.size() && lines.get(next).values.length % 2 == 0; next++) {
      numbers += lines.get(next).values.length;
    }
    return named > 0 ? named : (int) Math.max(1, Math.round(Math.sqrt((numbers - 1) / 2.0)));
  }

  private void gatherRecords() {
    int size = 1 + (isTriangle() ? ports * (ports + 1) : 2 * ports * ports);
    for (int next = 0; next < lines.size() && !startsNoise(lines.get(next)); ) {
      int first = lines.get(next).number;
      DoubleStream.Builder record = DoubleStream.builder();
      int count = 0;
      do {
        Arrays.stream(lines.get(next).values).forEach(record);
        count += lines.get(next++).values.length;
      } while (next < lines.size()
          && (isVersion2() ? count < size : lines.get(next).values.length % 2 == 0));
      if (count != size) {
        throw new InvalidInputException(
            "the frequency in line "
                + first
                + " has "
                + (count - 1)
                + " numbers, but a "
                + ports
                + "-port network has "
                + (size - 1),
            "the file is cut short, or its name gives the wrong number of ports");
      }
      records.add(record.build().toArray());
    }
    String promised = keywords.get("number of frequencies");
    if (promised != null && !promised.equals(Integer.toString(records.size()))) {
      throw new InvalidInputException(
          "it has " + records.size() + " frequencies, unlike its [Number of Frequencies]");
    }
  }

  /** Version 1 marks noise data only by a frequency that does not rise. */
  private boolean startsNoise(Line line) {
    return !isVersion2()
        && ports == 2
        && !records.isEmpty()
        && line.values.length == NOISE_NUMBERS
        && line.values[0] <= records.get(records.size() - 1)[0];
  }

  private boolean isTriangle() {
    return !keywords.getOrDefault("matrix format", "full").equals("full");
  }

  /** Returns which pair of a record holds S(to, from). */
  private int position(int to, int from) {
    if (isTriangle()) {
      int low = Math.min(to, from) - 1;
      int high = Math.max(to, from) - 1;
      return "lower".equals(keywords.get("matrix format"))
          ? high * (high + 1) / 2 + low
          : low * ports - low * (low + 1) / 2 + high;
    }
    boolean byColumns = ports == 2 && !"12_21".equals(keywords.get("two-port data order"));
    return byColumns ? (from - 1) * ports + to - 1 : (to - 1) * ports + from - 1;
  }
}
