package io.swipt.internal.plot;

import io.swipt.internal.text.MathSymbols;
import io.swipt.internal.text.RichText;
import io.swipt.internal.text.RichText.Mark;
import io.swipt.internal.text.RichText.Part;
import java.awt.BasicStroke;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Sets text and formulas, roughly as TeX would.
 *
 * @param italic whether letters lean
 * @param tight whether signs get no space around them, as in a subscript
 */
record Typesetter(boolean italic, boolean bold, boolean tight) {
  private static final double SCRIPT_SIZE = 0.72;
  private static final double SLANT = 0.2;
  private static final float RULE = 0.055f;

  /** Less than the thinnest stroke of a letter, so that the copies merge. */
  private static final double OVERSTRIKE = 0.045;

  /** What stands in for signs that the bundled font lacks. */
  private static final Map<String, String> LOOKALIKES =
      Map.of(
          "ϵ", "ε", "ϕ", "φ", "ϱ", "ρ", "ϑ", "θ", "‖", "||", "∗", "*", "⋆", "*", "∼", "~", "≪",
          "<<", "≫", ">>");

  static Lettering set(String text) {
    return set(RichText.parse(text));
  }

  static Lettering set(RichText text) {
    return new Typesetter(true, false, false).row(text.parts());
  }

  private Lettering row(List<Part> parts) {
    List<Lettering> pieces = new ArrayList<>();
    boolean followsValue = false;
    for (Part part : parts) {
      int sign = part instanceof RichText.Symbol symbol ? symbol.codePoint() : ' ';
      boolean joins = MathSymbols.isRelation(sign) || MathSymbols.isOperation(sign);
      double around =
          tight || !joins ? 0 : MathSymbols.isRelation(sign) ? 0.25 : followsValue ? 0.2 : 0;
      double after = !tight && sign == ',' ? 0.17 : around;
      pieces.addAll(List.of(Lettering.space(around), set(part), Lettering.space(after)));
      followsValue = !joins && "([,".indexOf(sign) < 0;
    }
    return Lettering.row(pieces);
  }

  private Lettering set(Part part) {
    if (part instanceof RichText.Plain plain) {
      return letters(plain.text(), false);
    } else if (part instanceof RichText.Symbol symbol) {
      int sign = symbol.codePoint();
      String text = Character.toString(sign);
      return letters(
          LOOKALIKES.getOrDefault(text, text),
          italic && (sign < 128 ? Character.isLetter(sign) : Character.isLowerCase(sign)));
    } else if (part instanceof RichText.Operator operator) {
      return letters(operator.name(), false).then(Lettering.space(tight ? 0 : 0.08));
    } else if (part instanceof RichText.Space space) {
      return Lettering.space(space.width() / 18.0);
    } else if (part instanceof RichText.Row row) {
      return row(row.parts());
    } else if (part instanceof RichText.Scripts scripts) {
      Lettering base = set(scripts.base());
      return base.with(small(scripts.lower()), base.width(), scripts.upper() == null ? 0.18 : 0.26)
          .with(small(scripts.upper()), base.width(), -0.4);
    } else if (part instanceof RichText.Fraction fraction) {
      Lettering above = small(fraction.numerator());
      Lettering below = small(fraction.denominator());
      double width = Math.max(above.width(), below.width()) + 0.2;
      return drawn(Lettering.space(width), 0.05, -0.28, width - 0.05, -0.28)
          .with(above, (width - above.width()) / 2, -0.4 - Math.max(0, above.bounds().getMaxY()))
          .with(below, (width - below.width()) / 2, -0.16 - below.bounds().getMinY());
    }
    return marked((RichText.Marked) part);
  }

  private Lettering small(@Nullable Part part) {
    return part == null
        ? Lettering.EMPTY
        : new Typesetter(italic, bold, true).set(part).scaled(SCRIPT_SIZE);
  }

  private Lettering marked(RichText.Marked marked) {
    Mark mark = marked.mark();
    boolean thick = mark == Mark.MATHBF || mark == Mark.MATHBB;
    boolean upright = thick || mark == Mark.MATHRM;
    Lettering body =
        new Typesetter(!upright && (italic || mark == Mark.MATHIT), bold || thick, tight)
            .set(marked.body());
    double top = body.bounds().getMinY() - 0.11;
    double middle = body.bounds().getCenterX() + (italic ? 0.05 : 0);
    return switch (mark) {
      case MATHRM, MATHIT, MATHBF, MATHBB, MATHCAL -> body;
      case BAR -> drawn(body, middle - 0.22, top, middle + 0.22, top);
      case OVERLINE -> drawn(body, 0.03, top, body.width(), top);
      case HAT ->
          drawn(body, middle - 0.16, top + 0.02, middle, top - 0.12, middle + 0.16, top + 0.02);
      case TILDE ->
          drawn(
              body,
              middle - 0.2,
              top,
              middle - 0.08,
              top - 0.08,
              middle + 0.08,
              top,
              middle + 0.2,
              top - 0.08);
      case DOT -> drawn(body, middle - 0.02, top, middle + 0.02, top);
      case SQRT ->
          drawn(
              Lettering.space(0.55).then(body),
              0.04,
              -0.3,
              0.13,
              -0.36,
              0.28,
              0.08,
              0.5,
              top,
              0.58 + body.width(),
              top);
    };
  }

  /** Returns lettering with a line through some places, given as x and y in turn. */
  private static Lettering drawn(Lettering beneath, double... places) {
    Path2D.Double line = new Path2D.Double();
    line.moveTo(places[0], places[1]);
    for (int i = 2; i < places.length; i += 2) {
      line.lineTo(places[i], places[i + 1]);
    }
    BasicStroke pen = new BasicStroke(RULE, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    return beneath.with(Lettering.of(pen.createStrokedShape(line), 0), 0, 0);
  }

  /** The font has one face, so it is slanted, and made bold by striking it four times. */
  private Lettering letters(String text, boolean leaning) {
    Lettering plain = Typeface.outline(text, leaning ? SLANT : 0);
    Lettering struck = plain;
    if (bold) {
      Lettering wide = plain.with(plain, OVERSTRIKE, 0);
      struck = Lettering.EMPTY.with(wide, 0, -OVERSTRIKE / 2).with(wide, 0, OVERSTRIKE / 2);
    }
    return new Lettering(struck.inks(), plain.width() + (leaning || bold ? 0.05 : 0));
  }
}
