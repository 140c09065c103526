package io.swipt.internal.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.swipt.InvalidInputException;
import io.swipt.internal.Fuzzing;
import io.swipt.internal.plot.LineChart.Axis;
import io.swipt.internal.plot.LineChart.Curve;
import io.swipt.internal.plot.LineChart.Point;
import io.swipt.internal.study.PlotStyle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class ImageFormatTest {
  private static final int CURVE_COLOR = CurveStyle.of(0).color().getRGB();

  @Test
  void everyFormatShowsTheCurve() throws Exception {
    LineChart chart = chart(false, 1, 2);
    assertThat(curvePixels(png(chart))).isPositive();
    try (PDDocument pdf = Loader.loadPDF(ImageFormat.PDF.draw(chart))) {
      assertThat(curvePixels(new PDFRenderer(pdf).renderImage(0, 2))).isPositive();
    }
    DocumentBuilderFactory xml = DocumentBuilderFactory.newDefaultInstance();
    xml.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    Element svg =
        xml.newDocumentBuilder()
            .parse(new ByteArrayInputStream(ImageFormat.SVG.draw(chart)))
            .getDocumentElement();
    assertThat(svg.getAttribute("viewBox")).isEqualTo("0 0 640 440");
    assertThat(svg.getElementsByTagName("path").getLength()).isPositive();
  }

  @ParameterizedTest
  @CsvSource({
    "false,0,0",
    "false,1e-14,3e-14",
    "false,5,NaN",
    "false,-1e200,1e200",
    "true,0,7",
    "true,1e-30,1e30"
  })
  void awkwardValuesAreDrawn(boolean logarithmic, double first, double second) throws IOException {
    assertThat(curvePixels(png(chart(logarithmic, first, second)))).isPositive();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " ",
        "$x$",
        "two\n\nlines",
        "信道",
        "a name that is far longer than any tick label should be"
      })
  void awkwardTextIsDrawn(String text) throws IOException {
    Curve curve = new Curve(text, List.of(Point.at(0, 1), Point.at(1, 2)));
    Axis categories = new Axis(text, "", false, List.of(text, text + "2"));
    LineChart chart =
        new LineChart(
            text, categories, Axis.linear(text, ""), List.of(curve, new Curve("other", List.of())));
    assertThat(new String(ImageFormat.SVG.draw(chart), UTF_8)).contains("rgb(0,114,178)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"#", "$#$", "$x_{x_{x_{x_{x_{x_{x_{x_{#}}}}}}}}$", "$\\bf #$", "$\\bf\\text{#}$"})
  void aLongTextTakesLittleMemory(String shape) throws IOException {
    String text = (shape.replace("#", "g".repeat(450)) + " ").repeat(100);
    Curve curve = new Curve(text, List.of(Point.at(0, 1), Point.at(1, 2)));
    Axis axis = Axis.linear(text, "");

    Fuzzing.assertReadOrRefused(
        () -> Charts.checkedTex(new LineChart(text, axis, axis, List.of(curve))));
  }

  @Test
  void aScriptIsDrawnWhereTheLayoutMeasuresIt() {
    Lettering set = Typesetter.set("$\\frac{\\hat{\\bf w}_{k_1}}{\\sqrt{x^2}}$ ").scaled(3);
    Rectangle2D drawn = set.outline().getBounds2D();

    assertThat(set.ascent()).isCloseTo(-drawn.getMinY(), within(1e-5)).isGreaterThan(3);
    assertThat(set.descent()).isCloseTo(drawn.getMaxY(), within(1e-5));
  }

  @Test
  void anAxisTooFineForTexRunsFromZeroToOne() {
    assertThat(Charts.checkedTex(chart(false, 1, 1.001)))
        .contains("ymin=0.00000, ymax=1.00000", "{1.001}");
    assertThat(Charts.checkedTex(chart(false, 1, 2))).contains("ymin=0.96, ymax=2.04");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theWholeRangeOfADoubleGivesTexFiniteNumbers(boolean logarithmic) {
    double[] values = {-Double.MAX_VALUE, 0, 4.9e-324, 1e-323, 1e-300, 1, 1e308, Double.MAX_VALUE};
    for (double first : values) {
      for (double second : values) {
        if (!logarithmic || first > 0) {
          assertThat(Charts.checkedTex(chart(logarithmic, first, second)))
              .as("%s and %s", first, second)
              .doesNotContainPattern("(?i)nan|inf");
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e3, 1e20, 1e308})
  void aLineFromFarOutsideTheLimitsEntersAtTheFrame(double far) {
    PlotStyle usual = PlotStyle.USUAL;
    PlotStyle.Limits limits = new PlotStyle.Limits(0, 0.5);
    LineChart fitted = chart(false, far, 0.25);
    LineChart chart =
        new LineChart(
            "",
            fitted.x(),
            fitted.y(),
            fitted.curves(),
            new PlotStyle(List.of(), usual.position(), usual.x(), limits, usual.size()));
    assertThat(Charts.checkedTex(chart))
        .containsPattern("\\{\n  \\((2|1.999\\d*),0.5(0000\\d*)?\\)\n  \\(2,0.25\\)\n");
  }

  @Test
  void aChartWithNothingToShowSaysSo() {
    assertThatThrownBy(() -> ImageFormat.SVG.draw(chart(true, 0, Double.NaN)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("no value");
  }

  private static LineChart chart(boolean logarithmic, double first, double second) {
    Curve curve = new Curve("", List.of(Point.at(1, first), Point.at(2, second)));
    return new LineChart(
        "", Axis.linear("x", ""), new Axis("y", "W", logarithmic, List.of()), List.of(curve));
  }

  private static BufferedImage png(LineChart chart) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(ImageFormat.PNG.draw(chart)));
  }

  private static long curvePixels(BufferedImage image) {
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    return Arrays.stream(pixels).filter(pixel -> pixel == CURVE_COLOR).count();
  }
}
