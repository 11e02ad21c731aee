package org.marey.diagram.print;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.fontbox.afm.FontMetrics;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.apache.pdfbox.pdmodel.font.encoding.GlyphList;
import org.marey.diagram.draw.Lettering;

/**
 * Liberation Sans, which PDFBox carries and which has the widths of Arial and Helvetica. So Latin,
 * Greek and Cyrillic text needs no font on the machine; {@link ShapedText} sets all other text.
 */
final class Typeface {
  /** From the middle of a line of text down to its baseline, in em. */
  static final double DROP = 0.35;

  private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  private static final double BOLD_WIDENING = 1.07;

  private final TrueTypeFont font;
  private final CmapLookup glyphs;
  private final FontMetrics bold =
      Standard14Fonts.getAFM(Standard14Fonts.FontName.HELVETICA_BOLD.getName());
  private final Map<String, ShapedText> shaped = new HashMap<>();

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
