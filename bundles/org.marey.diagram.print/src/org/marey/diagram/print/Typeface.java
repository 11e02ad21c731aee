package org.marey.diagram.print;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.fontbox.afm.FontMetrics;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.apache.pdfbox.pdmodel.font.encoding.GlyphList;
import org.marey.diagram.draw.Lettering;

/**
 * Loads Liberation Sans, which PDFBox carries and which has the widths of Arial and Helvetica. So
 * Latin, Greek and Cyrillic text needs no font on the machine; {@link ShapedText} sets all other
 * text.
 */
final class Typeface {
  /** From the middle of a line of text down to its baseline, in em. */
  static final double DROP = 0.35;

  /** The font has no bold face, so its outline is stroked this wide, in em. */
  static final float BOLD_STROKE = 0.04f;

  private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  private static final double BOLD_WIDENING = 1.07;

  private final TrueTypeFont font;
  private final CmapLookup glyphs;
  private final FontMetrics bold =
      Standard14Fonts.getAFM(Standard14Fonts.FontName.HELVETICA_BOLD.getName());
  private final Map<String, ShapedText> shaped = new HashMap<>();

  private final Map<Integer, Shape> outlines = new HashMap<>();

  Typeface() {
    try (InputStream in = PDDocument.class.getResourceAsStream(FILE)) {
      font = new TTFParser().parse(new RandomAccessReadBuffer(in));
      font.setEnableGsub(false);
      glyphs = font.getUnicodeCmapLookup();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  TrueTypeFont font() {
    return font;
  }

  /** Whether the text is just this font's glyphs, one after another from the left. */
  boolean covers(String text) {
    return !ShapedText.needsShaping(text)
        && text.codePoints().allMatch(point -> glyphs.getGlyphId(point) != 0);
  }

  ShapedText shape(String text, boolean heavy) {
    return shaped.computeIfAbsent(heavy + text, key -> ShapedText.of(text, heavy));
  }

  double width(Lettering lettering, String text) {
    return lettering.size()
        * (covers(text) ? ems(text, lettering.bold()) : shape(text, lettering.bold()).width());
  }

  /** The length of covered text. */
  double ems(String text, boolean heavy) {
    return text.codePoints()
        .mapToDouble(point -> heavy ? boldAdvance(point) : advance(point))
        .sum();
  }

  /** Of covered text, in em from the left end of the baseline. */
  Shape outline(String text, boolean heavy) {
    Path2D outline = new Path2D.Double();
    double x = 0;
    for (int point : text.codePoints().toArray()) {
      Shape letter = outlines.computeIfAbsent(point, this::outline);
      outline.append(letter.getPathIterator(AffineTransform.getTranslateInstance(x, 0)), false);
      x += heavy ? boldAdvance(point) : advance(point);
    }
    return outline;
  }

  private Shape outline(int point) {
    try {
      GlyphData glyph = font.getGlyph().getGlyph(glyphs.getGlyphId(point));
      double em = 1.0 / font.getUnitsPerEm();
      return glyph == null
          ? new Path2D.Double()
          : glyph.getPath().createTransformedShape(AffineTransform.getScaleInstance(em, -em));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private double boldAdvance(int point) {
    double width = bold.getCharacterWidth(GlyphList.getAdobeGlyphList().codePointToName(point));
    return width > 0 ? width / 1000 : BOLD_WIDENING * advance(point);
  }

  private double advance(int point) {
    try {
      return font.getAdvanceWidth(glyphs.getGlyphId(point)) / (double) font.getUnitsPerEm();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
