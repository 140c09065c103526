package io.swipt.internal.plot;

import io.swipt.InvalidInputException;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jspecify.annotations.Nullable;

/** Chooses a chart's font: the one inside PDFBox, so that plots look alike on every machine. */
final class Typeface {
  private static final String BUNDLED =
      "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  private static @Nullable Font bundled;

  private Typeface() {}

  /** Returns the bundled font, or the system's where the chart's text needs other letters. */
  static Font of(LineChart chart) {
    StringBuilder text = new StringBuilder(chart.title());
    text.append(chart.x().label()).append(chart.y().label()).append(chart.x().categories());
    chart.curves().forEach(curve -> text.append(curve.label()));
    try {
      Font font = bundled();
      return font.canDisplayUpTo(text.toString()) < 0
          ? font
          : new Font(Font.SANS_SERIF, Font.PLAIN, 1);
    } catch (IOException
        | FontFormatException
        | RuntimeException
        | LinkageError
        | InternalError e) {
      throw new InvalidInputException(
          "this Java cannot draw text ("
              + e
              + "); install fontconfig, FreeType, HarfBuzz and one font, then run again");
    }
  }

  static double width(String text, Font font) {
    return font.getStringBounds(text, new FontRenderContext(null, true, true)).getWidth();
  }

  private static synchronized Font bundled() throws IOException, FontFormatException {
    if (bundled == null) {
      try (InputStream file =
          Objects.requireNonNull(PDDocument.class.getResourceAsStream(BUNDLED))) {
        bundled = Font.createFont(Font.TRUETYPE_FONT, file);
      }
    }
    return bundled;
  }
}
