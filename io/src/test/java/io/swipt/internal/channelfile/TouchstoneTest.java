package io.swipt.internal.channelfile;

import static io.swipt.internal.channelfile.ChannelFiles.assertEigenvalues;
import static io.swipt.internal.channelfile.ChannelFiles.options;
import static io.swipt.internal.channelfile.ChannelFiles.read;
import static io.swipt.internal.channelfile.ChannelFiles.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A tilde stands for a line break, and V2 for the lines that start a file of version 2. */
class TouchstoneTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.s2p | # GHz S RI R 50~1 9 9 3 4 1 0 9 9 ! S21 first~2 9 9 0 2 1 0 9 9          |                         | 25; 4
          a.S2P | !by hand~# RI~# MA~1 9 9 3 4 1 0 9 9                                      | rx_ports=1 tx_ports=2   | 1
          a.s2p | 1 9 9 3 45 1 0 9 9                                                        |                         | 9
          a.s2p | #hz s db r 75~1 -inf 0 -20 45 0 0 0 0                                     |                         | 0.01
          a.s2p | # GHz S MA~1 9 9 3 4 1 0 9 9~2 9 9 2 0 1 0 9 9~1 0.7 0.6 69 0.4           |                         | 9; 4
          a.s2p | # GHz S MA~1 1 0 1 90 1 90 1 0                                            | rx_ports=1,2 tx_ports=1,2 | 2 2
          a.s3p | # GHz S RI~1 9 9 8 8 7 7~3 0 9 9 9 9~0 4 9 9 9 9                          | rx_ports=2,3 tx_ports=1 | 25
          a.dat | # GHz S RI~1 9 9 8 8 7 7~3 0 9 9 9 9~0 4 9 9 9 9                          | rx_ports=2,3 tx_ports=1 | 25
          a.ts  | V2 2~[Two-Port Data Order] 12_21~[Reference] 50~75~[Network Data]~1 9 9 1 0~3 4 9 9~[Noise Data]~1 2 3 4 5 | | 25
          a.ts  | V2 3~[Matrix Format] Lower~[Network Data]~1 9 9~1 0 9 9~2 0 3 0 9 9~[End] | rx_ports=2 tx_ports=3   | 9
          a.ts  | V2 3~[Matrix Format] Upper~[Network Data]~1 9 9 1 0 2 0~9 9 3 0~9 9~[End] | rx_ports=3 tx_ports=1,2 | 13
          """)
  void aLinkForEachFrequency(String name, String text, String options, String eigenvalues)
      throws IOException {
    assertEigenvalues(read(file(name, text), options(options)), eigenvalues);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.s3p | 1 9 9 8 8 7 7~3 0 9 9 9 9~0 4 9 9 9 9    |                       | tx_ports = [1], rx_ports = [2, 3]
          a.s1p | 1 0.5 0                                  |                       | a reflection and no link
          a.s2p | 1 9 9 3 4 1 0 9 9                        | rx_ports=3 tx_ports=1 | ports from 1 to 2
          a.s2p | 1 9 9 3 4 1 0 9 9~2 9 9 3 4              |                       | line 2 has 4 numbers, but a 2-port network has 8
          a.s2p | 1 0.5 0~2 0.5 0~3 0.5 0                  |                       | the wrong number of ports
          a.s2p | # GHz Z RI~1 9 9 3 4 1 0 9 9             |                       | export S-parameters
          a.s2p | # measured today~1 9 9 3 4 1 0 9 9       |                       | line 1 is not a Touchstone option line
          a.s2p | 1 9 9 3 four 1 0 9 9                     |                       | line 1 holds 'four'
          a.s2p | 1 9 9 nan 4 1 0 9 9                      |                       | has NaN
          a.s2p | ! nothing                                |                       | no network data
          a.ts  | V2 2~[Number of Frequencies] 2~[Network Data]~1 9 9 3 4 1 0 9 9 |  | it has 1 frequencies
          a.ts  | V2 2~[Mixed-Mode Order] D1,2 C1,2~[Network Data]~1 9 9 3 4 1 0 9 9 | | mixed-mode
          """)
  void whatIsRefused(String name, String text, String options, String message) {
    assertThat(refusal(() -> read(file(name, text), options(options)))).contains(message);
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), spelledOut(text));
  }

  static String spelledOut(String text) {
    return text.replace("V2", "[Version] 2.0~# GHz S RI R 50~[Number of Ports]").replace('~', '\n');
  }
}
