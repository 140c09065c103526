package io.swipt.internal.plot;

import io.swipt.InvalidInputException;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jspecify.annotations.Nullable;

/** Outlines text in the font inside PDFBox, so that plots look alike on every machine. */
final class Typeface {
  private static final String BUNDLED =
      "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  /** Outlines are taken at a size where no rounding to pixels shows. */
  private static final float SIZE = 100;

  private static @Nullable Font bundled;

  private Typeface() {}

  /** Uses the system's font for text that needs other letters. */
  static Lettering outline(String text, double slant) {
    if (text.isEmpty()) {
      return Lettering.EMPTY;
    }

    try {
      Font font =
          bundled().canDisplayUpTo(text) < 0
              ? bundled()
              : new Font(Font.SANS_SERIF, Font.PLAIN, (int) SIZE);
      TextLayout layout = new TextLayout(text, font, new FontRenderContext(null, true, true));
      AffineTransform lean = AffineTransform.getShearInstance(-slant, 0);
      return Lettering.of(layout.getOutline(lean), layout.getAdvance()).scaled(1 / SIZE);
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

  private static synchronized Font bundled() throws IOException, FontFormatException {
    if (bundled == null) {
      try (InputStream file =
          Objects.requireNonNull(PDDocument.class.getResourceAsStream(BUNDLED))) {
        bundled = Font.createFont(Font.TRUETYPE_FONT, file).deriveFont(SIZE);
      }
    }
    return bundled;
  }
}
