package io.swipt.internal.channelfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swipt.Channel;
import io.swipt.InvalidInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextReaderTest {
  private static final double[] COMPLEX =
      Channel.ofMatrix(new double[][] {{1.5, 0}, {-0.25, 3}}, new double[][] {{2, -1}, {0, -0.004}})
          .eigenvalues();

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5+2i,0-1i\n-0.25+0i,3-0.004i\n",
        "1.5+2i,-i\r\n-.25,3-4e-3i",
        "1.5+2i,-1i\r-0.25,3.-4D-3I\r",
        " (1.5e+00+2e+00j)  (0+-1j)\n (-2.5e-01+0j)  (3-4e-03j)\n",
        "  1.5 + 2.0i   0.0 - 1.0i\n -0.25 + 0i   3.0 - 0.004i\n",
        "1.5 + 2i, -1i\n−0.25,\u00a03 − 0.004i\n",
        "1,5+2i;-1i\n-0,25;3-0,004i\n",
        "1,5+2i\t-1i\n-0,25\t3-4,0E-03i\n",
        "\"1,5+2i\",\"-1i\"\n\"-0,25\",\"3-0,004i\"\n",
        "sep=;\n1.5+2i;-1i;\n-0.25;3-0.004i;\n",
        "Channel at 2.4 GHz; roof, north\n\n1.5+2i,-1i\n,\n-0.25,3-0.004i\n\n",
        "Measured 2024-03-01 at 2.4 GHz\n1.5+2i -1i\n-0.25 3-0.004i\n",
        "2 by 2 channel,,\ntx1,tx2,\n1.5+2i,-1i,\n-0.25,3-0.004i,\n",
        "% from MATLAB\n# 1,2\n1.5+2i,-1i\n-0.25,3-0.004i\n# end\n",
        "tx1,tx2,remarks\n1.5+2i,-1i,checked\n-0.25,3-0.004i,\n",
        ",tx1,tx2\nrx1,1.5+2i,-1i\nrx2,-0.25,3-0.004i\n",
        ";;\n;1.5+2i;-1i\n;-0.25;3-0.004i\n",
        "```csv\n1.5+2i,-1i\n-0.25,3-0.004i\n```\n",
        "| | tx1 | tx2 |\n|---|---|---|\n| rx1 | 1.5+2i | -1i |\n| rx2 | -0.25 | 3-0.004i |\n",
        "１．５＋２i，-1i\n0.25-,3-0.004i\n",
        "antenna,tx1,tx2\nrx1\0\0,1.5+2i,-1i\n\u001b[1mrx2\u001b[0m,-0.25,3-0.004i\n",
        "antenna,tx1,tx2\n,1.5+2i,-1i\n,-0.25,3-0.004i\n",
        "\"V1\" \"V2\"\n\"1\" 1.5+2i -1i\n\"2\" -0.25 3-0.004i\n",
        "Date,2024-03-01\n1.5+2i,-1i\n-0.25,3-0.004i\n",
        "# time varying\n1.5+2i -1i\n-0.25 3-0.004i\n",
        "tx,tx\n1.5+2i,-1i\n-0.25,3-0.004i\n"
      })
  void oneMatrixHoweverItIsSpelt(String text) throws IOException {
    assertThat(read(text, Map.of()).get(0).eigenvalues()).containsExactly(COMPLEX);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "windows-1252,false"
  })
  void anyEncoding(String charset, boolean mark) throws IOException {
    String text = (mark ? "\ufeff" : "") + "Übertragung\r\n1.5+2i\t-1i\r\n-0.25\t3-0.004i\r\n";
    Path file = Files.writeString(folder.resolve("h.txt"), text, Charset.forName(charset));
    assertThat(ChannelFiles.read(file, Map.of()).get(0).eigenvalues()).containsExactly(COMPLEX);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1,2,3~4,5            | line 2 has 2 entries, but line 1 has 3
          1,,3~4,5,6           | line 1, column 2 is empty
          1+2k,2~3,4           | line 1, column 1 holds '1+2k', which is not a number
          l.5,2~3,4            | line 1, column 1 holds 'l.5'
          NaN,NaN~3,4          | cannot hold NaN
          (nan+nanj) (1+0j)    | cannot hold NaN
          `#N/A,2~3,4`         | line 1, column 1 holds '#N/A'
          `#DIV/0!,#REF!~3,4`  | line 1, column 1 holds '#DIV/0!'
          1e999,2~3,4          | infinity at (1, 1)
          1,5;2.5~3;4          | the file uses decimal commas
          1,234;2~3;4          | could mark decimals or thousands
          0,8312~-1,2045       | could be one number or two
          0,1~0.5,0.25~2,3     | could number the columns
          n,a,b~1,.5,2~2,3,4   | could number the rows
          (1,2);(3,4)          | brackets could mean
          1.5,(2.5)~-3,4       | brackets could mean
          a,b,c~1.5,2,~3,4,    | column 3 has the heading 'c' but no values
          `,a,b~5,1.5,2~9,3,4` | could number the rows
          only words           | no row of numbers
          """)
  void neverGuesses(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('~', '\n'), Map.of()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void optionsSettleWhatTheFileLeavesOpen() throws IOException {
    assertThat(read("0,375\n0,500\n", Map.of("decimal", "comma")).get(0).eigenvalues())
        .containsExactly(0.390625);
    assertThat(read("3,000\n", Map.of("decimal", "point")).get(0).eigenvalues()).containsExactly(9);
    assertThat(read("0,1\n0.5,0\n", Map.of("skip_rows", 1)).get(0).eigenvalues())
        .containsExactly(0.25);
    assertThat(read("0,1\n0.5,0\n", Map.of("skip_rows", 0)).get(0).eigenvalues())
        .containsExactly(1, 0.25);
    assertThat(read("n,a\n1,1.5\n2,2\n", Map.of("skip_columns", 1)).get(0).eigenvalues())
        .containsExactly(6.25);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,204.5;0.0", "1.204,5;0,0", "1 204,5;0", "\"1,204.5\",0"})
  void thousandsSeparatorsThatLeaveNoDoubt(String text) throws IOException {
    assertThat(read(text, Map.of()).get(0).eigenvalues()).containsExactly(1204.5 * 1204.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"3.0,(4.0)\n4,3", "3,0;(4,0)\n4;3"})
  void negativesAsAccountantsWriteThem(String text) throws IOException {
    assertThat(read(text, Map.of()).get(0).eigenvalues()).containsExactly(25, 25);
  }

  @Test
  void rowsAsTrials() throws IOException {
    List<Channel> channels = read("3,4\n0,2i\n", Map.of("axes", List.of("trial", "tx")));
    assertThat(channels).extracting(channel -> channel.eigenvalues()[0]).containsExactly(25.0, 4.0);
  }

  private List<Channel> read(String text, Map<String, ?> options) throws IOException {
    return ChannelFiles.read(Files.writeString(folder.resolve("h.csv"), text), options);
  }
}
