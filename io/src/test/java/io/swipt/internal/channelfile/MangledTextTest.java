package io.swipt.internal.channelfile;

import static io.swipt.internal.channelfile.ChannelFiles.FIXTURES;
import static io.swipt.internal.channelfile.ChannelFiles.options;
import static org.assertj.core.api.Assertions.assertThat;

import io.swipt.Channel;
import io.swipt.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** However a text is mangled, it is read or refused, and the reader never breaks down. */
class MangledTextTest {
  private static final List<String> TABLES =
      List.of(
          ",rx,tx,I,Q\n0,0,0,2,0\n1,0,1,0,1\n2,1,0,-1,0\n3,1,1,0,10\n",
          "Freq;S11;S11;S21;S21\nGHz;dB;deg;dB;deg\n2,4;-3;0;-20;90\n2,5;-3;0;-21;95\n",
          "# time h11 h12 h21 h22\n1 2 1i -1 10i\n2 2 1i -1 9i\n",
          "antenna,0,1,note\n\"A\",(2),1.5,ok\nB,1,2,\nTotal,3,3.5,\n",
          "lambda1\tlambda2\n9\t4\n3\t1\n",
          "[Version] 2.0\n# GHz S RI\n[Number of Ports] 2\n[Matrix Format] Lower\n[Network Data]\n1 9 9 3 4 9 9\n",
          "! by hand\n# GHz S MA R 50\n1 9 9 3 4 1 0 9 9\n1 0.7 0.6 69 0.4\n");

  private static final String[] PIECES =
      "\n|\n\n|,|;| |\t|\"|\"\"|#|(|)|-|0|1|99999|1e999|i|j|rx|tx|time|user|re|im|phase|dB|S21|total|max|# name: x\n"
          .split("\\|", -1);

  private static final String[] OPTIONS = {
    null,
    null,
    null,
    "axes=trial,tx",
    "axes=rx,tx,part",
    "skip_rows=1",
    "skip_columns=1",
    "skip_columns=9",
    "variable=H",
    "variable=thin",
    "variable=runs.H",
    "variable=run.users",
    "rx_ports=2 tx_ports=1",
    "decimal=comma"
  };

  @TempDir Path folder;

  @Test
  void aFewThousandTexts() throws IOException {
    assertReadOrRefused(3000);
  }

  @Test
  @Tag("slow")
  void manyMoreTexts() throws IOException {
    assertReadOrRefused(200_000);
  }

  private void assertReadOrRefused(int count) throws IOException {
    List<String> texts = new ArrayList<>(TABLES);
    texts.add(Files.readString(FIXTURES.resolve("octave.txt")));
    int refused = 0;
    for (int seed = 0; seed < count; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      String text = mangled(texts.get(random.nextInt(texts.size())), random);
      Path file = Files.writeString(folder.resolve("h.txt"), text);
      String given = OPTIONS[random.nextInt(OPTIONS.length)];
      try {
        List<Channel> channels =
            random.nextInt(4) == 0
                ? ChannelFiles.readEigenvalues(file, options(given))
                : ChannelFiles.read(file, options(given));
        assertThat(channels.get(channels.size() - 1).size()).isPositive();
      } catch (InvalidInputException refusal) {
        refused++;
      } catch (RuntimeException breakdown) {
        throw new AssertionError("with " + given + " on\n" + text, breakdown);
      }
    }
    assertThat(refused).isBetween(count / 10, count - count / 20);
  }

  private static String mangled(String text, SplittableRandom random) {
    StringBuilder changed = new StringBuilder(text);
    for (int edits = random.nextInt(4); edits > 0; edits--) {
      int start = random.nextInt(changed.length() + 1);
      int end = Math.min(changed.length(), start + random.nextInt(random.nextBoolean() ? 3 : 30));
      changed.replace(
          start, end, random.nextBoolean() ? "" : PIECES[random.nextInt(PIECES.length)]);
    }
    return changed.toString();
  }
}
