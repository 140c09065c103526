package io.swipt.internal.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swipt.internal.Fuzzing;
import io.swipt.internal.plot.LineChart.Axis;
import io.swipt.internal.plot.LineChart.Curve;
import io.swipt.internal.plot.LineChart.Point;
import io.swipt.internal.text.MathSymbols;
import io.swipt.internal.text.RichText;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Jazzer's target: any text can label a chart, and TeX finds nothing in it to run. */
public final class PlotTextFuzzer {
  private static final String TEXT_COMMANDS =
      """
      ensuremath textrm mbox textasciitilde textasciicircum textless textgreater mathdollar mkern frac
      ss o O ae AE oe l L i u r H v c ` ' ^ ~ = . " log ln exp max min sin cos tan det arg Pr lim sup
      inf mathrm mathit mathbf mathcal bar overline hat tilde dot sqrt
      """;
  private static final Set<String> HARMLESS =
      Stream.concat(
              Stream.of(TEXT_COMMANDS.split("\\s++", 0)),
              IntStream.range(0, 0x3000)
                  .boxed()
                  .flatMap(sign -> MathSymbols.command(sign).stream()))
          .collect(Collectors.toSet());

  /** The two conditionals that the writer adds, with no more than one letter of the user's. */
  private static final Pattern CONDITIONAL =
      Pattern.compile(
          "\\{\\\\ifdefined\\\\Umathchar [^\\x00-\\x9f]\\\\else U\\+\\p{XDigit}++\\\\fi}|"
              + Pattern.quote("\\csname\\ifdefined\\mathbb mathbb\\else mathbf\\fi\\endcsname"));

  private static final Pattern TOKEN = Pattern.compile("(?s)\\\\([a-zA-Z]++|.)|\\^\\^|.");

  private PlotTextFuzzer() {}

  public static void fuzzerInitialize(String[] corpus) throws IOException {
    Fuzzing.sow(
        corpus[0],
        Stream.concat(
                Fuzzing.rowsOf(ImageFormatTest.class).stream(),
                Stream.concat(HARMLESS.stream(), Stream.of("mathbb", "text", "rm", "left", "input"))
                    .map(name -> "50% of é_µ $\\" + name + "{x_1}{y'}^{-2}$ (W)"))
            .map(text -> text.getBytes(UTF_8))
            .toList());
  }

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    String text = new String(bytes, UTF_8);
    assertInert(TexText.of(text));
    String literal =
        RichText.parse(RichText.literal(text)).parts().stream()
            .map(part -> part instanceof RichText.Plain plain ? plain.text() : "a formula")
            .collect(Collectors.joining());
    if (!RichText.isTooLong(RichText.literal(text))
        && !literal.equals(text.replaceAll("\\p{Cc}", " "))) {
      throw new AssertionError("a name is shown as " + literal);
    }
    // Setting the text takes a hundred times as long, and a chart sets it a dozen times.
    if (bytes.length % 64 == 0) {
      Fuzzing.assertReadOrRefused(() -> checkChart(text));
    } else if (bytes.length % 8 == 0) {
      Fuzzing.assertReadOrRefused(() -> checkLettering(text));
    }
  }

  /** Nothing may start a comment, close a group of the writer's, or call another command. */
  private static void assertInert(String tex) {
    int depth = 0;
    for (Matcher token = TOKEN.matcher(CONDITIONAL.matcher(tex).replaceAll("{}")); token.find(); ) {
      depth += token.group().equals("{") ? 1 : token.group().equals("}") ? -1 : 0;
      boolean harmless =
          token.group(1) == null
              ? token.group().matches("[ -~&&[^#$%&\\\\]]")
              : HARMLESS.contains(token.group(1));
      if (!harmless || depth < 0) {
        throw new AssertionError("TeX would act on " + token.group() + " in " + tex);
      }
    }
    if (depth != 0) {
      throw new AssertionError("a group stays open in " + tex);
    }
  }

  private static void checkLettering(String text) {
    Lettering set = Typesetter.set(text);
    if (!Double.isFinite(set.width() + set.height())) {
      throw new AssertionError("the text is " + set.width() + " by " + set.height());
    }
  }

  private static void checkChart(String text) {
    String tex = Charts.checkedTex(chart(text));
    for (String line : tex.substring(tex.indexOf("\\begin{axis}")).lines().toList()) {
      if (line.matches("(?s)  (title|[xy]label|[xy]ticklabels)=.*|\\\\addlegendentry.*")) {
        assertInert(line.replace("\\addlegendentry", ""));
      }
    }
  }

  private static LineChart chart(String text) {
    return new LineChart(
        text,
        new Axis("x", "", false, List.of(text, "other")),
        Axis.linear(text, "W"),
        List.of(new Curve(text, List.of(Point.at(0, 1e-6), Point.at(1, 2e-6)))));
  }
}
