package io.swipt.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the scripts of examples/slurm with mocks of Slurm and of swipt, which record each call. */
@DisabledOnOs(OS.WINDOWS)
class SubmitTest {
  /** Runs a job at once, from a copy of its script as Slurm does, and refuses a long array. */
  private static final String SBATCH =
      """
      echo >>jobs
      job=$(($(wc -l <jobs)))
      [ "$job" != "${REFUSED_JOB:-}" ] || exit 1
      last=1
      while case $1 in --*) ;; *) false ;; esac; do
        case $1 in
          --array=1-*) last=${1#*=1-} ;;
          --dependency=* | --output=*) echo "sbatch $1" >>calls ;;
        esac
        shift
      done
      [ "$last" -le "$LONGEST_ARRAY" ] || exit 1
      cp "$1" spooled
      shift
      for task in $(seq "$last"); do SLURM_ARRAY_TASK_ID=$task sh spooled "$@"; done
      echo "$job;cluster"
      """;

  private static final String SWIPT =
      """
      (IFS='|' && echo "$*" >>calls)
      [ "$1" = check ] || echo "heap ${JAVA_OPTS:-}" >>calls
      case $* in check*wrong*) exit 2 ;; esac
      """;

  private final Map<String, String> environment = new HashMap<>();
  @TempDir Path folder;
  private String output;

  @BeforeEach
  void mockSlurm() throws IOException {
    mock("sbatch", SBATCH);
    mock("scontrol", "[ -n \"${SETTINGS:-}\" ] && echo \"$SETTINGS\"");
    mock("scancel", "echo \"scancel $*\" >>calls");
    mock("swipt", SWIPT);
    environment.put("PATH", folder + ":/usr/bin:/bin");
    environment.put("SWIPT", folder + "/swipt");
    environment.put("LONGEST_ARRAY", "1000");
  }

  @Test
  void checksTheFileWithTheArgumentsThatTheShardsGet() throws Exception {
    assertThat(submit(1, "--set", "peak=30 dBm", "--format", "csv", "--overwrite", "--using=a, b"))
        .isZero();
    assertThat(calls("check")).containsExactly("check|my.swipt|--set|peak=30 dBm|--using=a, b");
    assertThat(calls("run"))
        .containsExactly(
            "run|my.swipt|--shard|1/1|--out|out/shards/1|--threads|1"
                + "|--set|peak=30 dBm|--format|csv|--overwrite|--using=a, b");
    assertThat(output).isEqualTo("shards: job 1; merge: job 2; logs: out/logs\n");
  }

  @Test
  void queuesNothingIfTheArgumentsAreWrong() throws Exception {
    assertThat(submit(2, "--using", "wrong")).isEqualTo(2);
    assertThat(calls("sbatch")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "1001, 1000, '', 1:2",
    "6,    3,    MaxArraySize            = 4, 1:2",
    "5,    2,    'SchedulerParameters = bf_continue,max_array_tasks=2', 1:2:3"
  })
  void splitsTheShardsIntoArraysThatFit(int shards, String longest, String settings, String arrays)
      throws Exception {
    environment.putAll(Map.of("LONGEST_ARRAY", longest, "SETTINGS", settings));
    assertThat(submit(shards)).as(output).isZero();
    assertThat(calls("run"))
        .isEqualTo(
            IntStream.rangeClosed(1, shards)
                .mapToObj(k -> "--shard|" + k + "/" + shards + "|--out|out/shards/" + k)
                .map(shard -> "run|my.swipt|" + shard + "|--threads|1")
                .toList());
    assertThat(calls("sbatch"))
        .doesNotHaveDuplicates()
        .contains("sbatch --dependency=afterany:" + arrays);
    assertThat(calls("merge").get(0)).endsWith("|out/shards/" + shards + "|--out|out");
  }

  @Test
  void cancelsWhatItQueuedIfAJobIsRefused() throws Exception {
    environment.putAll(Map.of("SETTINGS", "MaxArraySize = 2", "REFUSED_JOB", "3"));
    assertThat(submit(4)).isEqualTo(1);
    assertThat(calls("scancel")).containsExactly("scancel 1 2");
  }

  @ParameterizedTest
  @CsvSource({
    "SLURM_MEM_PER_NODE, 2048, -Da=b,  -Xmx1536m -Da=b",
    "SLURM_MEM_PER_CPU,  1000, -Da=b,  -Xmx3000m -Da=b",
    "SLURM_MEM_PER_NODE, 2048, -Xmx1g, -Xmx1g",
    "SLURM_MEM_PER_NODE, 0,    -Da=b,  -Da=b"
  })
  void givesJavaMostOfAJobsMemory(String variable, String megabytes, String own, String options)
      throws Exception {
    environment.putAll(Map.of(variable, megabytes, "SLURM_CPUS_ON_NODE", "4", "JAVA_OPTS", own));
    assertThat(submit(1)).isZero();
    assertThat(calls("heap")).containsExactly("heap " + options, "heap " + options);
  }

  private int submit(int shards, String... arguments) throws Exception {
    String script = Path.of("slurm", "submit.sh").toAbsolutePath().toString();
    List<String> command = new ArrayList<>(List.of(script, "my.swipt", "" + shards, "out"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().clear();
    builder.environment().putAll(environment);
    Process process = builder.redirectErrorStream(true).start();
    output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return process.waitFor();
  }

  private List<String> calls(String start) throws IOException {
    return Files.readAllLines(folder.resolve("calls")).stream()
        .filter(call -> call.startsWith(start))
        .toList();
  }

  private void mock(String name, String script) throws IOException {
    Path file = Files.writeString(folder.resolve(name), "#!/bin/sh\n" + script);
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }
}
