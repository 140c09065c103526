package io.swipt.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsTest {
  private static final String LINK =
      "problem link { channel = eigenvalues([4, 1]); peak_power = 9; require rate >= 2; require harvest >= 1 }\n";

  @TempDir Path folder;

  @Test
  void everyCommandHasHelp() {
    for (String command : Main.commandLine().getSubcommands().keySet()) {
      Ran ran = Ran.swipt(command, "--help");
      assertThat(ran.exitCode()).isZero();
      assertThat(ran.out()).startsWith("Usage: swipt " + command);
      assertThat(Ran.swipt("--help").out()).contains("\n  " + command + " ");
    }
    assertThat(Ran.swipt("--version").out()).startsWith("swipt ");
  }

  @Test
  void mendsSlipsOnTheCommandLine() throws IOException {
    Path file = Files.writeString(folder.resolve("link.swipt"), LINK + "solve link");
    assertThat(Ran.swipt().refusal()).startsWith("Usage: swipt");
    assertThat(Ran.swipt("chek", file).refusal()).contains("unknown command 'chek'", "'check'?");
    assertThat(Ran.swipt("link.swipt").refusal()).contains("'swipt run link.swipt'");
    assertThat(Ran.swipt("run").refusal()).contains("FILE");
    assertThat(Ran.swipt("run", file, "--fromat", "csv").refusal()).contains("'--format'?");
    assertThat(Ran.swipt("run", file, "--format", "xml").refusal()).contains("text, json, csv");
    assertThat(Ran.swipt("run", file, "--using", "misocp", "on", "scip").refusal())
        .contains("in quotes");
    assertThat(Ran.swipt("run", file, "--set", "x").refusal()).contains("NAME=VALUE");
    assertThat(Ran.swipt("run", folder.resolve("link")).refusal())
        .contains("no such file", "'link.swipt'?");
    assertThat(Ran.swipt("run", folder).refusal()).contains("it is a folder");
    assertThat(Ran.run(folder, LINK).refusal()).contains("has no solve");
    assertThat(Ran.swipt("run", folder, "--debug").err()).contains("\tat io.swipt");
  }

  @Test
  void listsPluginsWithOptionsAndAvailability() {
    assertThat(Ran.swipt("list").out())
        .contains("  exact: ", "  misocp (on a back end): ", "  ojalgo: ", "      available\n")
        .contains("(one of tangent, chord; default tangent)", "  matlab (.mat): ");
  }

  @Test
  void explainsEachReformulation() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("link.swipt"), LINK + "solve link using gea then misocp on ojalgo");
    assertThat(Ran.swipt("explain", file).out())
        .containsSubsequence(
            "link using gea then misocp on ojalgo",
            "works without a model",
            "misocp on ojalgo",
            "== cone_hierarchy",
            "== tangent_cuts",
            "== mccormick");
  }

  @Test
  void importsDeclarationsOnceAndWithoutTheirSolves() throws IOException {
    Files.createDirectory(folder.resolve("lib"));
    Files.writeString(folder.resolve("lib/base.swipt"), LINK + "solve link using gea");
    Files.writeString(
        folder.resolve("lib/more.swipt"), "import \"base.swipt\"\nstrategy s = enumerate");
    String text =
        "import \"lib\\more.swipt\"\nimport \"lib/../lib/base.swipt\"\nsolve link using s";
    assertThat(Ran.results(folder, text).findValuesAsText("strategy")).containsExactly("s");

    Files.writeString(folder.resolve("lib/base.swipt"), "import \"../main.swipt\"");
    assertThat(Ran.run(folder, text).refusal())
        .containsOnlyOnce("error:")
        .contains(
            "base.swipt:1:8: error: the imports form a cycle: main.swipt -> more.swipt -> base.swipt -> main.swipt");
  }
}
