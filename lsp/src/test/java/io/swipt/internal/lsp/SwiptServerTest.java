package io.swipt.internal.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import io.swipt.internal.language.channel.LinkFunction;
import io.swipt.internal.plugins.Registry;
import io.swipt.internal.syntax.Syntax;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.spi.*;
import io.swipt.spi.Backend;
import io.swipt.spi.BackendAnswer;
import io.swipt.spi.BackendRequest;
import io.swipt.spi.Instance;
import io.swipt.spi.Method;
import io.swipt.spi.Option;
import io.swipt.spi.Outcome;
import io.swipt.spi.SolveContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SwiptServerTest {
  private static final String FILE =
      """
      let antennas = 4
      problem link(bits = 10) {
        channel = rayleigh(rx = antennas, tx = antennas)
        require rate >= bits
      }
      strategy careful = gea then guess(mood = bold)
      experiment study {
        sweep bits in 1..3
        solve link using careful, misocp on abacus
        plot mean_total_power against bits with log_y
      }
      """;

  private final AtomicInteger solves = new AtomicInteger();
  @TempDir Path folder;
  private Editor editor;

  @BeforeEach
  void start() throws Exception {
    editor = new Editor(withPlugins(), folder.resolve("my link.swipt"));
  }

  @AfterEach
  void leave() throws Exception {
    assertThat(editor.leave(true)).isTrue();
    assertThat(solves).hasValue(0);
  }

  @Test
  void marksErrorsWhileTypingAndClearsThem() throws Exception {
    editor.type("let a = \"📡\"; let b = antenas\r\nlet antennas = 1 dBx");
    List<Diagnostic> found = editor.diagnostics();
    assertThat(found).map(Diagnostic::getSeverity).containsOnly(DiagnosticSeverity.Error);
    assertThat(found).map(Diagnostic::getRange).containsExactly(range(0, 22, 29), range(1, 17, 20));
    assertThat(found.get(1).getMessage().getLeft())
        .startsWith("unknown unit 'dBx'\nhint: did you mean");
    editor.type(FILE);
    assertThat(editor.diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          pro|                                          @ problem             @ peak_power
          problem p { pe|                               @ peak_power          @ trials
          problem p { require |                         @ harvest             @ rayleigh
          problem p(x = 1) { peak_power = |             @ x                   @ bits
          problem p { peak_power = 30d|                 @ dBm                 @ antennas
          problem p { channel = rician(rx = 2, |        @ k_factor            @ midpoint
          experiment e { |                              @ trials              @ channel
          experiment e { plot |                         @ feasible_share      @ let
          formulation f { var q binary; require |       @ q                   @ bits
          formulation f { require sum(k in channels) |  @ k                   @ bits
          model m { var q; re|                          @ report              @ answer
          model m { var q |                             @ complex             @ antennas
          model m(k = 1) { var q; minimize |            @ q                   @ peak_power
          model m(k = 1) { var q; minimize |            @ norm                @ bits
          model m(k = 1) { var q }; solve m(|           @ k                   @ bits
          model m { var q }; solve m using |            @ convex              @ link
          solve |                                       @ link                 @ careful
          solve link(|                                  @ bits                @ gap
          solve link |                                  @ using               @ gea
          solve link using gea, |                       @ guess               @ abacus
          solve link using gea then (|                  @ careful             @ link
          solve link using gea |                        @ then                @ dBm
          solve link using misocp on |                  @ abacus              @ gea
          solve link using guess(|                      @ mood                @ antennas
          solve link using guess(mood = |               @ bold                @ mood
          solve link using misocp on abacus(|           @ beads               @ gap
          """)
  void completesWhatFits(String typed, String offered, String notOffered) throws Exception {
    assertThat(editor.complete(FILE + typed)).contains(offered).doesNotContain(notOffered);
  }

  @Test
  void marksWhatIsNotConvexInAModel() throws Exception {
    editor.type("model m {\n  var x in -1..2\n  minimize 3 * x - x^2\n}\nsolve m using convex");
    assertThat(editor.diagnostics()).map(Diagnostic::getRange).containsExactly(range(2, 19, 22));
  }

  @Test
  void offersNothingInCommentsAndTexts() throws Exception {
    assertThat(editor.complete("let a = b # so|")).isEmpty();
    assertThat(editor.complete("import \"so|")).isEmpty();
  }

  @Test
  void hoversWithMeaningUnitAndDefault() throws Exception {
    assertThat(editor.hover("problem p { peak_p|ower = 2 }"))
        .contains("cap on each eigenchannel's power", "Unit: a power", "Default: inf");
    assertThat(editor.hover(FILE.replace("mood", "mo|od"))).contains("how to guess", "default shy");
    assertThat(editor.hover(FILE.replace("tx = antennas", "tx = |antennas")))
        .contains("let antennas = 4");
    assertThat(editor.hover(FILE.replace("then", "then|"))).contains("keeps the better");
    assertThat(Keywords.MEANINGS).containsOnlyKeys(Syntax.keywords());
  }

  @ParameterizedTest
  @EnumSource
  void explainsEveryParameter(LinkFunction function) {
    assertThat(Catalogue.parameters(function))
        .isNotEmpty()
        .noneMatch(entry -> entry.meaning().isEmpty());
  }

  @Test
  void findsDefinitionsHereAndInImports() throws Exception {
    String own = editor.file.getUri();
    assertThat(editor.definition(FILE.replace(">= bits", ">= bi|ts")))
        .singleElement()
        .isEqualTo(new Location(own, range(1, 13, 17)));
    assertThat(editor.definition(FILE.replace("against bits", "against bi|ts")))
        .singleElement()
        .isEqualTo(new Location(own, range(7, 8, 12)));
    Path shared = Files.writeString(folder.resolve("shared.swipt"), FILE + "let wrong = nothing");
    assertThat(editor.definition("\nimport \"shared.swipt\"\nsolve link using care|ful"))
        .singleElement()
        .isEqualTo(new Location(shared.toUri().toString(), range(5, 9, 16)));
    assertThat(editor.diagnostics()).map(Diagnostic::getRange).containsExactly(range(1, 0, 21));
  }

  @ParameterizedTest
  @CsvSource({"file://localhost/", "file:///"})
  void findsImportsBesideAFileWhoseUriIsNotEscaped(String start) throws Exception {
    Path work = Files.createDirectory(folder.resolve("my work [1]"));
    Files.writeString(work.resolve("shared.swipt"), FILE);
    String path = work.toString().replace('\\', '/').replaceFirst("^/", "");
    Editor other = new Editor(withPlugins(), start + path + "/main.swipt");
    assertThat(other.definition("import \"shared.swipt\"\nsolve link using care|ful"))
        .map(Location::getUri)
        .containsExactly(work.resolve("shared.swipt").toUri().toString());
    assertThat(other.leave(true)).isTrue();
  }

  @Test
  void outlinesBlocksAndTheirParts() throws Exception {
    editor.type(FILE);
    List<DocumentSymbol> outline = editor.outline();
    assertThat(outline)
        .map(DocumentSymbol::getName)
        .containsExactly("antennas", "link", "careful", "study");
    assertThat(outline.get(3).getChildren())
        .map(DocumentSymbol::getDetail)
        .containsExactly("sweep", "solve");
  }

  @Test
  void survivesEveryKeystroke() throws Exception {
    for (int length = FILE.indexOf("problem link") + 14; length <= FILE.length(); length++) {
      String typed = FILE.substring(0, length) + "|";
      assertThat(editor.complete(typed)).doesNotHaveDuplicates();
      assertThat(editor.diagnostics()).as(typed).hasSizeLessThanOrEqualTo(3);
      assertThat(editor.outline()).isNotEmpty();
    }
  }

  @Test
  void endsWhenTheEditorVanishes() throws Exception {
    Editor second = new Editor(withPlugins(), folder.resolve("other.swipt"));
    second.diagnostics();
    assertThat(second.leave(false)).isFalse();
  }

  private static Range range(int line, int from, int to) {
    return new Range(new Position(line, from), new Position(line, to));
  }

  private Registry withPlugins() {
    record Guess(String name, String description, List<Option<?>> options, AtomicInteger solves)
        implements Method {
      @Override
      public Outcome solve(Instance instance, SolveContext context) {
        solves.incrementAndGet();
        return Outcome.proved(null);
      }
    }
    record Abacus(
        String name, String description, List<Option<?>> options, Set<Constraint.Kind> accepts)
        implements Backend {
      @Override
      public BackendAnswer solve(Model model, BackendRequest request) {
        throw new AssertionError("the server solved a model");
      }
    }
    Registry standard = Registry.standard();
    List<Method> methods = new ArrayList<>(standard.methods());
    Option<String> mood = Option.choice("mood", "how to guess", "shy", "bold").withDefault("shy");
    methods.add(new Guess("guess", "a plugin", List.of(mood), solves));
    Backend abacus =
        new Abacus(
            "abacus",
            "a plugin",
            List.of(Option.integer("beads", "how many", 1, 9)),
            Set.of(Constraint.Kind.values()));
    return new Registry(methods, List.of(abacus), standard.reformulations(), List.of(), List.of());
  }
}
