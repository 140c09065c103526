package io.swipt.manual;

import static io.swipt.clients.Installation.CLONE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import io.swipt.clients.Installation;
import io.swipt.clients.Installation.Ended;
import io.swipt.internal.cli.Main;
import io.swipt.manual.Page.Block;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the manual's blocks of code, each page's in a folder of its own. An {@code output} block is
 * what the block before it prints, and a {@code swipt} block is saved under the last name that the
 * paragraph before it mentions.
 */
class CodeBlocksTest {
  private static final Pattern FILE_NAME = Pattern.compile("(?s).*`(\\w+\\.swipt)`");
  private static final String BUILDING =
      "Building swipt. This happens once, and again after its sources change.";

  /**
   * The first words of the shell blocks that build, install or take minutes, and what runs them.
   */
  private static final List<String> RUN_ELSEWHERE =
      List.of(
          "unzip", // .ci/check-distribution
          "cp -R src/main/resources", // .ci/check-distribution
          "mvn install", // .ci/check-consumer
          "cd editors/vscode", // .ci/run
          "examples/slurm/submit.sh", // .ci/check-distribution
          "for file in examples/paper"); // PaperExamplesTest, a slice of each

  @TempDir Path scratch;

  @TestFactory
  Stream<DynamicTest> eachBlockRuns() throws IOException {
    Installation swipt = new Installation(scratch.resolve("home"));
    List<DynamicTest> tests = new ArrayList<>();
    for (Page page : Page.all()) {
      Path folder = Files.createDirectory(scratch.resolve(page.path().getFileName().toString()));
      Files.createSymbolicLink(folder.resolve("swipt"), swipt.launcher());
      for (String shared : List.of("examples", "clients", "examples/data")) {
        Files.createSymbolicLink(
            folder.resolve(Path.of(shared).getFileName()), CLONE.resolve(shared));
      }
      for (Block block : page.blocks()) {
        // Formulas and synopses are text. Java has a test of its own, and its XML
        // .ci/check-consumer.
        if (!List.of("text", "java", "xml").contains(block.language())
            && RUN_ELSEWHERE.stream().noneMatch(block.code().strip()::startsWith)) {
          tests.add(DynamicTest.dynamicTest(block.place(), () -> check(block, swipt, folder)));
        }
      }
    }
    assertThat(tests).hasSizeGreaterThan(30);
    return tests.stream();
  }

  /** JUnit would warn of each link that leads out of its folder. */
  @AfterEach
  void removeLinks() throws IOException {
    try (Stream<Path> files = Files.walk(scratch)) {
      for (Path link : files.filter(Files::isSymbolicLink).toList()) {
        Files.delete(link);
      }
    }
  }

  @Test
  void theReadmeShowsTheModelThatItRunsAndTheNewsOfTheBuild() throws IOException {
    assertThat(Page.named("README.md").code("swipt"))
        .containsExactly(Files.readString(CLONE.resolve("examples/beams.swipt")));
    assertThat(Files.readString(CLONE.resolve("swipt"))).contains(BUILDING);
  }

  private static void check(Block block, Installation swipt, Path folder) throws Exception {
    Ended ended = run(block, swipt, folder);
    String printed = block.place() + " printed\n" + ended.printed();
    boolean showsError = block.output() != null && block.output().contains("error:");
    assertThat(ended.exitCode()).as(printed).isEqualTo(showsError ? 2 : 0);
    ExamplesTest.assertNoWarning(ended.printed());
    if (block.output() != null) {
      assertThat(withoutTimes(ended.printed().replace(folder + File.separator, "")))
          .as(block.place())
          .isEqualTo(withoutTimes(block.output().replace(BUILDING, "")));
    }
  }

  private static Ended run(Block block, Installation swipt, Path folder) throws Exception {
    String code = block.code();
    return switch (block.language()) {
      case "swipt" -> {
        Matcher name = FILE_NAME.matcher(block.lead());
        Path file = folder.resolve(name.lookingAt() ? name.group(1) : "snippet.swipt");
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        Files.writeString(file, code);
        int exitCode =
            Main.run(
                printed, printed, "run", file.toString(), "--out=" + folder.resolve("results"));
        yield new Ended(exitCode, printed.toString(UTF_8));
      }
      case "sh" -> {
        for (String judge : List.of("glpsol", "csdp")) {
          if (code.contains(judge)) {
            swipt.program(judge);
          }
        }
        // That command is what runs this test.
        yield swipt.attempt(folder, "sh", "-ec", code.replace("mvn verify", ""));
      }
      case "python" ->
          swipt.attempt(
              folder, swipt.pythonWith(code.contains("cvxpy") ? "cvxpy" : "numpy"), "-c", code);
      case "matlab" -> swipt.attempt(folder, swipt.program("octave-cli"), "-qfH", "--eval", code);
      case "lua" -> editWithNeovim(code, swipt, folder);
      default -> fail("nothing runs the block at " + block.place());
    };
  }

  /** Succeeds once the editor shows the server's error. */
  private static Ended editWithNeovim(String settings, Installation swipt, Path folder)
      throws Exception {
    Files.writeString(folder.resolve("init.lua"), settings);
    Files.writeString(folder.resolve("wrong.swipt"), "solve nothing\n");
    String wait =
        "lua vim.cmd(vim.wait(60000, function() return #vim.diagnostic.get(0) > 0 end) and 'q' or 'cq')";
    return swipt.attempt(
        folder,
        "env",
        "HOME=" + folder,
        swipt.program("nvim"),
        "--headless",
        "-n",
        "-u",
        "init.lua",
        "-c",
        wait,
        "wrong.swipt");
  }

  private static String withoutTimes(String output) {
    return output.replaceAll("\\([\\d.]+ .?s\\b", "(time").strip();
  }
}
