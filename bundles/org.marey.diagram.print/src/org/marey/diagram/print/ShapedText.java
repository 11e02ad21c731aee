package org.marey.diagram.print;

import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.text.Bidi;

/**
 * Holds text that is set in a font of the machine, with its letters joined and ordered as its
 * script requires.
 *
 * @param width in em; an estimate where there is no outline
 * @param outline in em, from the left end of the baseline; null where no font has the letters
 */
record ShapedText(double width, Shape outline) {
  private static final float SIZE = 100;
  private static final String HEADLESS = "java.awt.headless";

  /** Java's graphics are not to look for a display. */
  static void stayHeadless() {
    System.setProperty(HEADLESS, System.getProperty(HEADLESS, "true"));
  }

  static ShapedText of(String text, boolean bold) {
    stayHeadless();
    String line = text.replaceAll("\\p{Cc}", " ");
    try {
      // A symbol that no font has may show as a box; a name without its letters is of no use.
      Font font = font(line.replaceAll("[\\p{Cf}\\p{So}\\uFE0F]", ""));
      if (font != null) {
        TextLayout layout =
            new TextLayout(
                line,
                font.deriveFont(bold ? Font.BOLD : Font.PLAIN, SIZE),
                new FontRenderContext(null, true, true));
        return new ShapedText(
            layout.getAdvance() / SIZE,
            layout.getOutline(AffineTransform.getScaleInstance(1 / SIZE, 1 / SIZE)));
      }
    } catch (LinkageError | InternalError | RuntimeException noFontSystem) {
      // A server's Java may lack fonts or their native libraries, and fails in all these ways.
      return estimate(line);
    }
    return estimate(line);
  }

  /** Whether it has marks to place on letters, or letters that run from right to left. */
  static boolean needsShaping(String text) {
    return Bidi.requiresBidi(text.toCharArray(), 0, text.length())
        || text.codePoints()
            .anyMatch(point -> Character.getType(point) == Character.NON_SPACING_MARK);
  }

  static boolean isRightToLeft(String text) {
    return !new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight();
  }

  private static Font font(String text) {
    Font sans = new Font(Font.SANS_SERIF, Font.PLAIN, 1);
    if (sans.canDisplayUpTo(text) < 0) {
      return sans;
    }
    for (Font font : GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts()) {
      if (font.canDisplayUpTo(text) < 0) {
        return font;
      }
    }
    return null;
  }

  private static ShapedText estimate(String text) {
    return new ShapedText(
        text.codePoints().mapToDouble(point -> Character.isIdeographic(point) ? 1 : 0.6).sum(),
        null);
  }
}
