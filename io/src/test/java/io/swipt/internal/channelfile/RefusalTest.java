package io.swipt.internal.channelfile;

import static io.swipt.internal.channelfile.ChannelFiles.FIXTURES;
import static io.swipt.internal.channelfile.ChannelFiles.read;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.swipt.InvalidInputException;
import io.swipt.internal.Fuzzing;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An ambiguous or broken binary file gets a message that names the cause. */
class RefusalTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          v7.mat      |               |             | users (4 arrays, the first 2x3)
          v73.mat     |               |             | sites.gain (2 arrays, the first 2x2x3)
          v5.mat      |               |             | name one, as in variable = "H"
          v7.mat      | user          |             | did you mean 'users'?
          v7.mat      | H             |             | [rx, tx, trial] for 4 matrices of 2x3, or axes = [trial, rx, tx] for 2 matrices of 3x4
          v7.mat      | H             | rx tx       | H is 2x3x4, but axes has 2 entries
          v7.mat      | H             | rx rx trial | neither twice
          v7.mat      | users         | trial rx tx | users{1} is 2x3, so it has no axis 3 for tx
          v7.mat      | users{5}      |             | is a 2x2 cell array, so it has no element 5
          v73.mat     | users{3,1}    |             | no element 3,1
          v7.mat      | users{0}      |             | count from 1
          v7.mat      | users{1       |             | cannot be read from '{1' on
          v7.mat      | H(:,:,1)      |             | use 'axes' and 'index'
          v73.mat     | sites{1}.gian |             | did you mean 'gain'?
          v73.mat     | sites{1}      |             | add one of its fields
          v7.mat      | title         |             | title is text
          v73.mat     | title         |             | title is text
          v7.mat      | gaps          |             | gaps{2} is empty
          v73.mat     | gaps          |             | gaps{2} is empty
          v4.mat      |               |             | save it again with -v7
          pickled.npy |               |             | pickled
          nan.npy     |               | trial rx tx | NaN at (3, 2, 1)
          stack.npy   | H             |             | leave variable out
          types.npz   |               |             | and 2 more
          """)
  void ambiguousOrWrongChoice(String file, String variable, String axes, String message) {
    Map<String, Object> options = new HashMap<>();
    if (variable != null) {
      options.put("variable", variable);
    }
    if (axes != null) {
      options.put("axes", List.of(axes.split(" ", -1)));
    }
    assertThat(refusal(FIXTURES.resolve(file), options)).startsWith(file + ": ").contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          parts.npz  |                                   | write variable = "H_re", imaginary = "H_im"
          parts.npz  | variable=last                     | [rx, tx, part] for 1 matrix of 2x3 if that axis of 2 holds
          parts.npz  | variable=first                    | [part, trial, rx, tx] for 4 matrices of 2x3
          parts.npz  | variable=last axes=rx,part,tx     | part must be one axis of length 2
          parts.npz  | variable=whole axes=part,tx       | complex already
          parts.npz  | variable=whole imaginary=H_im     | whole is complex already
          parts.npz  | variable=H_re imaginary=last      | H_re is 2x3, but last is 2x3x2
          parts.npz  | variable=H_re imaginary=H_re      | cannot be both parts
          parts.npz  | imaginary=H_im                    | needs the real part
          stack.npy  | imaginary=H                       | leave imaginary out
          plain.h5   |                                   | run/H (2x3)
          plain.h5   | variable=run.H                    | did you mean 'run/H'?
          plain.h5   | variable=run/note                 | run/note is text
          plain.h5   | variable=elsewhere                | elsewhere is a link
          others.mat | variable=run.note                 | run.note is text
          others.mat | variable=run.mask                 | run.mask is logical
          octave.txt | variable=note                     | note is text
          octave.txt | variable=steps                    | save a full matrix
          octave.txt | variable=pages                    | [rx, tx, trial] for 2 matrices of 2x3
          chunks.h5  | variable=begun axes=trial,rx,tx   | a part of begun was never written
          chunks.h5  | variable=pair axes=trial,rx,tx    | a part of pair was never written
          octave.h5  | variable=thin                     | not a full matrix
          """)
  void optionsThatDoNotSuit(String file, String options, String message) {
    assertThat(refusal(FIXTURES.resolve(file), ChannelFiles.options(options))).contains(message);
  }

  @Test
  void octaveTextThatIsCutShort() throws IOException {
    List<String> lines = Files.readAllLines(FIXTURES.resolve("octave.txt"));
    Path cut = Files.write(folder.resolve("cut.txt"), lines.subList(0, 6));
    assertThat(refusal(cut, Map.of()))
        .contains("truncated", "H has 6 numbers where its size needs 12");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"version2.npy", "one-candidate.npz", "sparse.mat", "one-candidate-v73.mat"})
  void truncatedAnywhere(String name) throws IOException {
    byte[] whole = Files.readAllBytes(FIXTURES.resolve(name));
    for (int length = 7; length < whole.length; length += Math.max(3, whole.length / 60)) {
      Path cut = Files.write(folder.resolve(name), Arrays.copyOf(whole, length));
      assertThat(refusal(cut, Map.of())).as("%d bytes", length).contains("truncated");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (100000, 100000)                         | limit of 67108864 entries
          (4294967296, 4294967296)                 | limit of 67108864 entries
          (999999999999999999, 999999999999999999) | limit of 67108864 entries
          (4096, 4096)                             | truncated
          (5000, 2)                                | rx can be at most 4096
          (2, -3)                                  | shape is damaged
          (0, 3)                                   | is empty
          (6,)                                     | write axes = [tx]
          (2, 2)                                   | 32 bytes follow the array
          """)
  void npyHeaderThatClaimsAnotherShape(String shape, String message) throws IOException {
    String original = Files.readString(FIXTURES.resolve("version2.npy"), ISO_8859_1);
    String entry = "(2, 3), }";
    String changed = shape + ", }";
    String text =
        original.replace(
            entry + " ".repeat(Math.max(0, changed.length() - entry.length())),
            changed + " ".repeat(Math.max(0, entry.length() - changed.length())));
    Path file = Files.writeString(folder.resolve("claim.npy"), text, ISO_8859_1);
    assertThat(refusal(file, Map.of())).contains(message);
  }

  @Test
  void matlabHeaderThatClaimsTooMuch() throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(FIXTURES.resolve("v5.mat")));
    int sizeOfFirstRealPart = 188;
    assertThat(bytes.order(ByteOrder.LITTLE_ENDIAN).getInt(sizeOfFirstRealPart)).isEqualTo(24 * 8);
    Path file =
        Files.write(
            folder.resolve("claim.mat"), bytes.putInt(sizeOfFirstRealPart, 2_000_000_000).array());
    assertThat(refusal(file, Map.of("variable", "H"))).contains("limit of 1073741824 bytes");
  }

  @ParameterizedTest
  @CsvSource({"v5.mat,", "one-candidate-v73.mat,", "plain.h5, 'variable=users axes=user,rx,tx'"})
  void noSizeInAHeaderCanClaimMuchMemory(String name, String options) throws IOException {
    byte[] whole = Files.readAllBytes(FIXTURES.resolve(name));
    for (int at = MatlabReader.HEADER_BYTES; at < whole.length; at += Integer.BYTES) {
      ByteBuffer bytes = ByteBuffer.wrap(whole.clone()).order(ByteOrder.LITTLE_ENDIAN);
      if (bytes.getInt(at) > 0 && bytes.getInt(at) < whole.length) {
        Path file = Files.write(folder.resolve(name), bytes.putInt(at, 900_000_000).array());
        Fuzzing.assertReadOrRefused(() -> read(file, ChannelFiles.options(options)));
      }
    }
  }

  @Test
  void octaveTextThatClaimsTooMuch() throws IOException {
    String text = "# name: H\n# type: matrix\n# ndims: 3\n 4096 4096 4\n1\n";
    Path file = Files.writeString(folder.resolve("claim.txt"), text);
    Map<String, Object> options = ChannelFiles.options("axes=rx,tx,trial");
    Fuzzing.assertReadOrRefused(
        () -> assertThat(refusal(file, options)).contains("H has 1 numbers where"));
  }

  @Test
  void octaveStructsThatOutnumberTheirValues() throws IOException {
    String text =
        """
        # name: runs
        # type: struct
        # ndims: 2
         1 3
        # length: 1
        # name: H
        # type: cell
        # rows: 1
        # columns: 1
        # name: <cell-element>
        # type: matrix
        # rows: 1
        # columns: 2
         3 4
        """;
    assertThat(refusal(Files.writeString(folder.resolve("runs.txt"), text), Map.of()))
        .contains("runs has more structs than values of H");
  }

  @Test
  void archiveThatClaimsTooMuch() throws IOException {
    String npy = Files.readString(FIXTURES.resolve("version2.npy"), ISO_8859_1);
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(archive)) {
      zip.putNextEntry(new ZipEntry("H.npy"));
      zip.write(npy.replace("(2, 3), }      ", "(4096, 4096), }").getBytes(ISO_8859_1));
    }
    ByteBuffer bytes = ByteBuffer.wrap(archive.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
    int sizeInDirectory = archive.toString(ISO_8859_1).lastIndexOf("PK\1\2") + 24;
    bytes.putInt(sizeInDirectory, npy.length() + 16 * (4096 * 4096 - 6));
    Path file = Files.write(folder.resolve("claim.npz"), bytes.array());
    Fuzzing.assertReadOrRefused(() -> assertThat(refusal(file, Map.of())).contains("truncated"));
  }

  @Test
  void flippedBitInAnArchive() throws IOException {
    byte[] bytes = Files.readAllBytes(FIXTURES.resolve("one-candidate.npz"));
    bytes[new String(bytes, ISO_8859_1).indexOf("(2, 3)") + 100] ^= 1;
    assertThat(refusal(Files.write(folder.resolve("flipped.npz"), bytes), Map.of()))
        .contains("checksum of H.npy");
  }

  @Test
  void aFlippedBitNeverChangesACompressedMatrix() throws IOException {
    byte[] whole = Files.readAllBytes(FIXTURES.resolve("v7.mat"));
    Map<String, Object> options = Map.of("variable", "users");
    String expected = read(FIXTURES.resolve("v7.mat"), options).toString();
    ByteBuffer tags = ByteBuffer.wrap(whole).order(ByteOrder.LITTLE_ENDIAN);
    int start = 128 + 8 + tags.getInt(128 + 4) + 8;
    int refused = 0;
    for (int bit = 0; bit < 8 * tags.getInt(start - 4); bit += 3) {
      byte[] bytes = whole.clone();
      bytes[start + bit / 8] ^= (byte) (1 << (bit % 8));
      Path file = Files.write(folder.resolve("flipped.mat"), bytes);
      try {
        assertThat(read(file, options).toString()).as("bit %d", bit).isEqualTo(expected);
      } catch (InvalidInputException refusal) {
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  private static String refusal(Path file, Map<String, ?> options) {
    return ChannelFiles.refusal(() -> read(file, options));
  }
}
