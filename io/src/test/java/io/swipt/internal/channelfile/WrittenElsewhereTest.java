package io.swipt.internal.channelfile;

import static io.swipt.internal.channelfile.ChannelFiles.FIXTURES;
import static io.swipt.internal.channelfile.ChannelFiles.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.swipt.Channel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files from NumPy, SciPy, pandas, h5py and MATLAB give the eigenvalues that NumPy finds. */
class WrittenElsewhereTest {
  record Reading(String file, Map<String, Object> options, List<List<Double>> eigenvalues) {
    @Override
    public String toString() {
      return file + " " + options;
    }
  }

  static Reading[] readings() throws IOException {
    return new ObjectMapper()
        .readValue(FIXTURES.resolve("expected.json").toFile(), Reading[].class);
  }

  @ParameterizedTest
  @MethodSource("readings")
  void generatedFile(Reading reading) throws IOException {
    List<Channel> channels = read(FIXTURES.resolve(reading.file()), reading.options());
    assertThat(channels).hasSameSizeAs(reading.eigenvalues());
    for (int index = 0; index < channels.size(); index++) {
      double[] expected = reading.eigenvalues().get(index).stream().mapToDouble(x -> x).toArray();
      assertThat(channels.get(index).eigenvalues())
          .containsExactly(expected, within(1e-12 * expected[0]));
    }
  }

  @Test
  void measuredWifi() throws IOException {
    Path file = shared("intel5300.mat");
    List<Channel> channels =
        read(file, Map.of("variable", "csi_scaled", "axes", List.of("tx", "rx", "trial")));
    assertThat(channels.size()).isEqualTo(780);
    assertThat(channels.get(0).eigenvalues())
        .containsExactly(new double[] {1321.11609, 327.182538}, within(1e-5));
    assertThat(channels.get(779).eigenvalues())
        .containsExactly(new double[] {1750.14852, 176.172572}, within(1e-5));
    assertThatThrownBy(() -> read(file, Map.of()))
        .hasMessageContaining("csi_scaled (26 arrays, the first 2x3x30)");
  }

  @Test
  void cellsOfUsers() throws IOException {
    List<Channel> channels = read(shared("four-users.mat"), Map.of());
    assertThat(channels).hasSize(4);
    assertThat(channels.get(0).eigenvalues())
        .containsExactly(new double[] {14.6331151, 2.01632232}, within(1e-7));
    assertThat(channels.get(3).eigenvalues())
        .containsExactly(new double[] {15.3033397, 5.99598416}, within(1e-7));
  }

  @Test
  void workspaceWithOpaqueObjects() throws IOException {
    Path file = shared("subbands.mat");
    List<Channel> channels =
        read(
            file,
            Map.of("variable", "Channel{1}.subbandGain", "axes", List.of("trial", "tx", "rx")));
    assertThat(channels).hasSize(4);
    assertThat(channels.get(0).eigenvalues())
        .containsExactly(new double[] {9.25558908, 0.197524392}, within(1e-8));
    assertThatThrownBy(() -> read(file, Map.of())).hasMessageContaining("subbandGain");
  }

  private static Path shared(String name) {
    Path file = Path.of("../../shared/channels", name);
    assumeTrue(Files.exists(file), "other people's channel files are not here");
    return file;
  }
}
