package io.swipt.released;

import static io.swipt.released.Outputs.assertCsvKept;
import static io.swipt.released.Outputs.assertJsonKept;
import static io.swipt.released.Release.swipt;
import static org.assertj.core.api.Assertions.assertThat;

import io.swipt.internal.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A script that drove a release, and read what it printed, works with this build. */
class ReleasedCommandsTest {
  @TempDir Path out;

  /** A line of commands.txt is a command, its operand, and its flags; "=" marks a value. */
  @ParameterizedTest
  @MethodSource(Release.ALL)
  void everyCommandAndFlagIsStillThere(Release release) throws IOException {
    CommandLine top = Main.commandLine();
    for (String line : Files.readAllLines(release.file("commands.txt"))) {
      List<String> words = List.of(line.split(" ", -1));
      CommandLine command =
          words.get(0).equals("swipt") ? top : top.getSubcommands().get(words.get(0));
      assertThat(command).as(line).isNotNull();
      CommandSpec spec = command.getCommandSpec();
      for (String word : words.subList(1, words.size())) {
        if (word.startsWith("-")) {
          OptionSpec flag = spec.optionsMap().get(word.replace("=", ""));
          assertThat(flag).as("%s of %s", word, spec.name()).isNotNull();
          assertThat(flag.arity().min()).as(word).isEqualTo(word.endsWith("=") ? 1 : 0);
        } else {
          assertThat(spec.positionalParameters()).as(line).hasSize(1);
        }
      }
      assertThat(spec.options())
          .filteredOn(OptionSpec::required)
          .allMatch(flag -> words.contains(flag.longestName() + "="));
    }
  }

  @ParameterizedTest
  @MethodSource(Release.ALL)
  void solvesPrintTheSameFields(Release release) throws IOException {
    Path file = release.file("solves.swipt");
    assertJsonKept(release.text("solves.json"), swipt("run", file, "--format", "json"));
    assertCsvKept(release.text("solves.csv"), swipt("run", file, "--format", "csv"));
  }

  @ParameterizedTest
  @MethodSource(Release.ALL)
  void seedsGiveTheSameDraws(Release release) throws IOException {
    assertJsonKept(
        release.text("draws.json"), swipt("run", release.file("draws.swipt"), "--format=json"));
  }

  @ParameterizedTest
  @MethodSource(Release.ALL)
  void experimentsPrintAndStoreTheSameFields(Release release) throws IOException {
    Path file = release.file("study.swipt");
    assertJsonKept(
        release.text("study.json"),
        swipt("run", file, "--set=bits=2", "--format=json", "--out", out, "--threads=2"));
    assertCsvKept(
        release.text("study.csv"),
        swipt("run", file, "--set=bits=2", "--format=csv", "--out", out, "--overwrite"));
    release.assertTablesKept(out);
  }
}
