package io.swipt.internal.channelfile;

import static io.swipt.internal.channelfile.ChannelFiles.assertEigenvalues;
import static io.swipt.internal.channelfile.ChannelFiles.options;
import static io.swipt.internal.channelfile.ChannelFiles.read;
import static io.swipt.internal.channelfile.ChannelFiles.readEigenvalues;
import static io.swipt.internal.channelfile.ChannelFiles.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables whose headings say what their numbers are. A tilde stands for a line break. */
class HeadedTableTest {
  /** Those of [2, i; −1, 10i], whose H·Hᴴ has the trace 106 and the determinant 21². */
  private static final String EIGENVALUES =
      (53 + Math.sqrt(53 * 53 - 441)) + " " + (53 - Math.sqrt(53 * 53 - 441));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        // A row for each entry.
        "rx,tx,h~0,0,2~0,1,1j~1,0,-1~1,1,10j",
        "Value;Tx antenna;RxIdx~10i;2;2~2;1;1~-1;1;2~i;2;1",
        "row col re im~1 1 2 0~1 2 0 1~2 1 -1 0~2 2 0 10",
        "rx tx estimated status~1 1 2 ok~1 2 1i ok~2 1 -1 ok~2 2 10i ok",
        "frequency response~2 1i~-1 10i",
        "i,j,value~1,1,2~1,2,1i~2,1,-1~2,2,10i",
        ",rx,tx,I,Q,snr (dB),note~0,0,0,2,0,31,ok~1,0,1,0,1,30,~2,1,0,-1,0,29,~3,1,1,0,10,33,",
        "receiver,transmitter,h~left,A,2~left,B,1i~right,A,-1~right,B,10i",
        "user,antenna,hr,hi~1,1,2,0~1,2,0,1~2,1,-1,0~2,2,0,10",
        "# rx,tx,real,imag~0.0e+00 0.0e+00 2 0~0.0e+00 1.0e+00 0 1~1.0e+00 0.0e+00 -1 0~1.0e+00 1.0e+00 0 10",
        "rx,tx,h,|h|~0,0,2,2~0,1,1j,1~1,0,-1,1~1,1,10j,10",
        "rx,tx,gain,phase~0,0,2,0~0,1,1,90~1,0,1,180~1,1,10,90",
        // Two columns for each entry.
        "I0,Q0,I1,Q1~2,0,0,1~-1,0,0,10",
        "re,im,re,im~2,0,0,1~-1,0,0,10",
        "re,im,re.1,im.1~2,0,0,1~-1,0,0,10",
        "Re(h1),Re(h2),Im(h2),Im(h1)~2,0,1,0~-1,0,10,0",
        "h1_r,h1_i,h2_r,h2_i~2,0,0,1~-1,0,0,10",
        ",tx1,,tx2,~antenna,real,imag,real,imag~A,2,0,0,1~B,-1,0,0,10",
        "tx1,tx1,tx2,tx2~I,Q,I,Q~2,0,0,1~-1,0,0,10",
        "mag0,phase0,mag1,phase1~2,0,1,90~1,-180,10,90",
        "mag0,phase0,mag1,phase1~2,0,1,1.57079632679~1,3.14159265359,10,1.57079632679",
        "a1 (dB) a1 (deg) a2 (dB) a2 (deg)~6.02059991328 0 0 450~0 180 20 90",
        "|h1|,∠h1,|h2|,∠h2~-,°,-,°~2,0,1,90~1,180,10,90",
        // A row for the whole matrix.
        "h11,h21,h12,h22~2,-1,1i,10i",
        "freq,tx1_rx1,tx2_rx1,tx1_rx2,tx2_rx2~2.4e9,2,1i,-1,10i",
        "Freq,S31,S31,S32,S32,S41,S41,S42,S42~GHz,mag,deg,mag,deg,mag,deg,mag,deg~2.4,2,0,1,90,1,180,10,90",
        // Indices, totals and remarks around a plain matrix.
        "Unnamed: 0,0,1~0,2,1j~1,-1,10j",
        ",Unnamed: 0,0,1~0,0,2,1j~1,1,-1,10j",
        "rx,1,2~1,2,1j~2,-1,10j",
        "#,tx1,tx2~1,2,1j~2,-1,10j",
        "tx,rx1,rx2~1,2,-1~2,1j,10j",
        "antenna,tx1,tx2,Row total~rx1,2,1j,2+1j~rx2,-1,10j,-1+10j~Grand Total,1,11j,1+11j",
        "tx2,tx1,antenna~1j,2,rx1~10j,-1,rx2~11j,1,Total",
        ",tx1,tx2~Phase 1,2,1j~Phase 2,-1,10j~sum,1,11j~max,2,10j",
        "site,0,1~0,2,1j~1,-1,10j",
        "\"site~name\",tx1,tx2,remarks~\"roof,~north\",2,1j,\"mean~~\"~25 ℃,-1,10j,mean",
        "tx1,tx2~2,1j~-1,10j~Mean,5.5j",
        "site,tx1,operator,tx2,RSSI~roof,2,A,1j,-60~yard,-1,B,10j,-55",
        "frequency,tx1,tx2~2.4e9,2,1j~2.4e9,-1,10j",
      })
  void oneMatrixHoweverItIsLaidOut(String text) throws IOException {
    assertEigenvalues(read(file(text), options(null)), EIGENVALUES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          time (s),tx1,tx2~0.5,3,4~1.0,0,2i                 |                       | 25; 4
          Time (days),S21 (dB)~d,-~0.5,0~1.5,-20            |                       | 1; 0.01
          t,h~0.5,3~1.0,2i                                  |                       | 9; 4
          date,ant1,ant2~2024-03-01,3,4~2024-03-02,0,2      |                       | 25; 4
          ,a,b~2.4 GHz,3,4~2.5 GHz,0,2                      | axes=trial,tx         | 25; 4
          time,h1,h2,h3,h4~1,3,4,0,0~1,1,1,1,1              | axes=trial,tx         | 25; 4
          time,h1,h2,level~1,3,4,7~2,0,2,7                  | variable=h            | 25; 4
          sample 1,sample 2~3,0~4,2                         |                       | 25; 4
          trial,tx1,tx2~7,3,0~7,0,2~5,1,0~5,0,4             |                       | 9 4; 16 1
          sc,rx,tx,h~9,1,1,3~8,1,1,0~9,1,2,4~8,1,2,2        |                       | 25; 4
          rx,tx,sc1,sc2~1,1,3,0~1,2,4,2                     |                       | 25; 4
          rx,tx,true,estimate~1,1,9,3~1,2,9,4               | variable=estimate     | 25
          h11,h12,h21,h22~3,0,0,2~1,0,0,4                   |                       | 9 4; 16 1
          h11,h12,h21,h22~3,0,0,4~2,0,0,0                   | axes=trial,tx         | 25; 4
          f [Hz],S11 dB,S21 dB~1e9,-3,-20~2e9,-3,-40        |                       | 0.01; 0.0001
          f [Hz],S21 dB,S12 dB~1e9,-3,-20                   | rx_ports=1 tx_ports=2 | 0.01
          mag1,phase1,mag2,phase2~1,0,1,0~1,0,1,360         | phase=degrees         | 4 0
          rx,tx,h~3,0,0~0,2,0                               | skip_rows=1           | 9 4
          Survey~rx,tx,h~1,1,3~1,2,4                        | skip_rows=1           | 25
          rx,a~3,0~0,2.5                                    | skip_columns=0        | 9 6.25
          freq,a,b~1e9,3,0~2e9,0,2                          | skip_columns=1        | 9 4
          ,a,b~Total,3,2~A,3,0~B,0,2                        | skip_columns=1        | 9 4
          ,a,b~Ann,3,0~Max,0,2                              | skip_columns=1        | 9 4
          ,a,b~mean,3,4                                     |                       | 25
          `# trial 1~3,4~# trial 2~0,2`                     | axes=trial,tx         | 25; 4
          ,0~0,3~1,4                                        |                       | 25
          name,a,b,c,i,j~A,3,0,0,4,0                        |                       | 25
          """)
  void severalMatricesOrAChoice(String text, String options, String eigenvalues)
      throws IOException {
    assertEigenvalues(read(file(text), options(options)), eigenvalues);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          rx,tx,h~0,0,2~0,1,1~1,0,3                      | no line has rx '1', tx '1'
          rx,tx,h~0,0,2~0,1,1~0,0,3                      | lines 2 and 4 both have rx '0', tx '0'
          rx,tx,h~0,0,2~,1,1                             | line 3, column 1 is empty
          rx,tx,a,b~0,0,2,1~0,1,1,1                      | as in variable = "a"
          rx,tx~0.5,1.5~2,3                              | write skip_rows = 1
          m,n,h~0,0,2.5~0,1,1~1,0,3~1,1,4                | head them rx and tx
          1,1,2.5~1,2,1~2,1,3~2,2,4                      | or write skip_columns = 0
          2.4e9,0.1,0.2~2.5e9,0.3,0.1                    | if each row is a trial, head it trial
          time,h1,h2,h3,h4~1,3,4,0,0~2,1,1,1,1           | write axes = [trial, tx]
          time,h1,h2,level~1,3,4,7~2,0,2,7               | variable = "h"
          time,a1,a2~1,3,4~1,0,2~2,1,1                   | lines 2 and 3 both have time '1'
          re1,im1,re2,im3~1,2,3,4                        | no column is headed as the other half
          angle,h1,h2~0,1,2~10,3,4                       | no column is headed as the other half
          h1,h2_re,h2_im~1,2,3                           | column 1 ('h1') stands alone
          re,im~1+2i,3                                   | line 2, column 1 is complex
          mag1,phase1,mag2,phase2~1,0,1,7.5~1,0,1,2      | write phase = degrees or phase = radians
          a (dB),b (dB)~-3,-20~-10,-6                    | a matrix needs the phases too
          path loss (dB)~60~70                           | no column holds entries
          a,b~1.5,-20 dB~2,-30 dB                        | holds '-20 dB', which is not a number
          eigenvalue~9~4                                 | write eigenvalues(file(...))
          singular values~3~2                            | squared singular values
          ,tx1,tx2~re,1,2~im,3,4                         | the label 'im' shows that line 3
          freq,1e9,2e9~h,3.5,4                           | the label 'freq' shows that line 1
          ,tx1,tx2~A,1,2~B,3,4~All,4,6                   | line 4 could be an antenna, or sum up
          ,tx1,tx2~A,1,2~B,3,4~,4,6                      | could be an antenna or the totals
          `# real~1,2~3,4~# imaginary~5,6~7,8`           | line 4 starts another block
          f [Hz],S11,S31,S33~1e9,1,2,3                   | tx_ports = [1], rx_ports = [2, 3]
          h~""~4.2~1.5                                   | line 2, column 1 is empty
          h~4.2~""                                       | line 3, column 1 is empty
          `%%MatrixMarket matrix coordinate~2 2 1~1 1 5` | Matrix Market
          """)
  void whatIsNoPlainMatrixIsNeverReadAsOne(String text, String message) {
    assertThat(refusal(() -> read(file(text), options(null)))).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          9.1~1.5~4.2                           |               | 9.1 4.2 1.5
          9.1,-1e-17,4.2                        |               | 9.1 4.2 0
          mode,Eigenvalue~1,9.1~2,4.2           |               | 9.1 4.2
          ,gain~0,9.1~1,4.2                     |               | 9.1 4.2
          lambda1,lambda2~9,4~3,1~5,2           |               | 9 4; 3 1; 5 2
          trial,k,eig~1,1,9~1,2,4~2,1,3~2,2,1   |               | 9 4; 3 1
          9,4~3,1                               | axes=rx,trial | 9 3; 4 1
          """)
  void listsOfEigenvalues(String text, String options, String eigenvalues) throws IOException {
    assertEigenvalues(readEigenvalues(file(text), options(options)), eigenvalues);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          9,4~3,1            | write axes = [trial, rx] or axes = [rx, trial]
          9~-4               | eigenvalue 2 is -4
          9~4+1i             | eigenvalue 2 is complex
          gain (dB)~9~4      | as plain ratios
          """)
  void whatIsNoListOfEigenvalues(String text, String message) {
    assertThat(refusal(() -> readEigenvalues(file(text), options(null)))).contains(message);
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("h.csv"), text.replace('~', '\n') + "\n");
  }
}
