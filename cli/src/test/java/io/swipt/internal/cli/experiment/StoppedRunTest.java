package io.swipt.internal.cli.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swipt.internal.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Real processes that are killed or run out of room, and shards, all end with the same rows. */
class StoppedRunTest {
  private static final int ROWS = 40_000;
  private static final String STUDY =
      """
      problem link(energy) {
        channel = rayleigh(rx = 8, tx = 8, seed = 3)
        estimation_error = 0.1
        peak_power = 2
        require rate >= 10
        require harvest >= energy
      }
      experiment study {
        sweep energy in [10, 60]
        trials = 20000
        solve link(energy = energy)
      }
      """;

  @TempDir static Path folder;
  private static String file;
  private static List<String> expected;

  @BeforeAll
  static void runUndisturbed() throws IOException {
    file = Files.writeString(folder.resolve("study.swipt"), STUDY).toString();
    swipt("run", file, "--out", out("whole"));
    expected = untimedRows("whole");
    assertThat(expected).hasSize(ROWS + 1);
  }

  @Test
  void killedAndResumed() throws Exception {
    Process process = start(List.of(), "killed");
    while (process.isAlive() && trials("killed").toFile().length() < 20_000) {
      Thread.sleep(5);
    }
    process.destroyForcibly().waitFor();
    assertResumes("killed");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void outOfRoomAndResumed() throws Exception {
    Process process = start(List.of("sh", "-c", "ulimit -f 200 && exec \"$@\"", "sh"), "full");
    String messages = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(messages)
        .contains("cannot write to", "the same command resumes")
        .doesNotContain("\tat ");
    assertResumes("full");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anEditThatIsKilledAndThenRunsOutOfRoomLosesNoRow() throws Exception {
    Path narrow =
        Files.writeString(folder.resolve("narrow.swipt"), STUDY.replace("[10, 60]", "[60]"));
    swipt("run", narrow.toString(), "--out", out("edited"));
    List<String> stored = Files.readAllLines(trials("edited"));

    Process process = start(List.of(), "edited");
    while (process.isAlive()
        && !Files.exists(trials("edited").resolveSibling("earlier/1/trials.csv"))) {
      Thread.sleep(1);
    }
    process.destroyForcibly().waitFor();
    assertThat(
            start(List.of("sh", "-c", "ulimit -f 2000 && exec \"$@\"", "sh"), "edited").waitFor())
        .isEqualTo(1);

    assertResumes("edited");
    assertThat(new HashSet<>(Files.readAllLines(trials("edited"))).containsAll(stored))
        .as("the times are the same")
        .isTrue();
    assertThat(trials("edited").resolveSibling("earlier")).doesNotExist();
  }

  @Test
  void shardedAndMerged() throws IOException {
    swipt("run", file, "--shard", "1/2", "--out", out("first"));
    swipt("run", file, "--shard", "2/2", "--out", out("second"));
    swipt("merge", out("second"), out("first"), "--out", out("merged"));
    assertThat(untimedRows("merged").equals(expected)).as("the rows are the same").isTrue();
  }

  private static void assertResumes(String name) throws IOException {
    assertThat(untimedRows(name).size()).isBetween(2, ROWS);
    assertThat(swipt("run", file, "--out", out(name))).contains("resuming with");
    assertThat(untimedRows(name).equals(expected)).as("the rows are the same").isTrue();
  }

  private static Process start(List<String> prefix, String name) throws IOException {
    List<String> command = new ArrayList<>(prefix);
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of("run", file, "--threads", "1", "--out", out(name)));
    return new ProcessBuilder(command).redirectErrorStream(true).start();
  }

  /** Returns standard error. */
  private static String swipt(String... arguments) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code = Main.run(new ByteArrayOutputStream(), err, arguments);
    assertThat(code).as(err.toString(UTF_8)).isZero();
    return err.toString(UTF_8);
  }

  private static List<String> untimedRows(String name) throws IOException {
    return Files.readAllLines(trials(name)).stream()
        .map(line -> line.replaceFirst("[^,]*,completed,$", ""))
        .toList();
  }

  private static Path trials(String name) {
    return folder.resolve(name).resolve("study/trials.csv");
  }

  private static String out(String name) {
    return folder.resolve(name).toString();
  }
}
