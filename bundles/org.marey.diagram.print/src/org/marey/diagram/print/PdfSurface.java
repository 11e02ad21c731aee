package org.marey.diagram.print;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.PathIterator;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.marey.diagram.draw.Box;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.draw.Lettering;
import org.marey.diagram.draw.Pen;
import org.marey.diagram.draw.Surface;

/** Paints a new page of a PDF, in vectors. */
final class PdfSurface implements Surface, Closeable {
  private interface Painting {
    void run() throws IOException;
  }

  private static final int ROUND_JOIN = 1;

  private final PDPageContentStream page;
  private final Typeface typeface;
  private final PDFont font;
  private final Map<Double, PDExtendedGraphicsState> opacities = new HashMap<>();
  private String unsetText;

  PdfSurface(PDDocument document, Paper paper, Typeface typeface, PDFont font) throws IOException {
    this.typeface = typeface;
    this.font = font;
    float scale = (float) Paper.SCALE;
    PDRectangle size =
        new PDRectangle((float) paper.width() * scale, (float) paper.height() * scale);
    PDPage added = new PDPage(size);
    document.addPage(added);
    page = new PDPageContentStream(document, added);
    page.transform(new Matrix(scale, 0, 0, -scale, 0, size.getHeight()));
    page.setLineJoinStyle(ROUND_JOIN);
  }

  /** Text for which the machine had no font; null if all was set. */
  String unsetText() {
    return unsetText;
  }

  @Override
  public void line(Pen pen, double... points) {
    paint(
        pen.colour(),
        () -> {
          page.setLineWidth((float) pen.width());
          if (pen.dashed()) {
            page.setLineDashPattern(new float[] {5, 4}, 0);
          }
          trace(points);
          page.stroke();
        });
  }

  @Override
  public void polygon(Colour fill, double... points) {
    paint(
        fill,
        () -> {
          trace(points);
          page.fill();
        });
  }

  @Override
  public void disc(Colour fill, double x, double y, double radius) {
    paint(fill, () -> fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius)));
  }

  @Override
  public void text(Lettering lettering, String text, double x, double y, double degrees) {
    if (text.isBlank()) {
      return;
    }
    float size = (float) lettering.size();
    paint(
        lettering.colour(),
        () -> {
          page.transform(Matrix.getRotateInstance(Math.toRadians(degrees), (float) x, (float) y));
          page.transform(new Matrix(size, 0, 0, size, 0, (float) Typeface.DROP * size));
          if (typeface.covers(text)) {
            page.setLineWidth(Typeface.BOLD_STROKE);
            show(
                text,
                typeface.ems(text, lettering.bold()),
                lettering.bold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
          } else {
            showShaped(text, typeface.shape(text, lettering.bold()));
          }
        });
  }

  @Override
  public double width(Lettering lettering, String text) {
    return typeface.width(lettering, text);
  }

  @Override
  public void clipped(Box box, Runnable painting) {
    isolated(
        () -> {
          page.addRect((float) box.x(), (float) box.y(), (float) box.width(), (float) box.height());
          page.clip();
          painting.run();
        });
  }

  @Override
  public void close() throws IOException {
    page.close();
  }

  private void show(String text, double width, RenderingMode mode) throws IOException {
    page.beginText();
    page.setFont(font, 1);
    page.setRenderingMode(mode);
    page.setTextMatrix(Matrix.getScaleInstance((float) (width / typeface.ems(text, false)), -1));
    page.showText(text);
    page.endText();
  }

  /** Outlines, with an unseen letter that carries the text for searching and copying. */
  @SuppressWarnings("deprecation")
  private void showShaped(String text, ShapedText shaped) throws IOException {
    if (shaped.outline() == null) {
      unsetText = text;
      return;
    }
    // PDFBox would put the text among the page's resources, where Poppler does not look for it.
    page.appendRawCommands(
        "/Span <</ActualText <"
            + HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_16))
            + ">>> BDC\n");
    fill(shaped.outline());
    show("x", shaped.width(), RenderingMode.NEITHER);
    page.endMarkedContent();
  }

  private void paint(Colour colour, Painting painting) {
    isolated(
        () -> {
          page.setStrokingColor(colour.red() / 255f, colour.green() / 255f, colour.blue() / 255f);
          page.setNonStrokingColor(
              colour.red() / 255f, colour.green() / 255f, colour.blue() / 255f);
          if (colour.opacity() < 1) {
            page.setGraphicsStateParameters(
                opacities.computeIfAbsent(colour.opacity(), PdfSurface::seeThrough));
          }
          painting.run();
        });
  }

  private void isolated(Painting painting) {
    try {
      page.saveGraphicsState();
      painting.run();
      page.restoreGraphicsState();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static PDExtendedGraphicsState seeThrough(double opacity) {
    PDExtendedGraphicsState state = new PDExtendedGraphicsState();
    state.setStrokingAlphaConstant((float) opacity);
    state.setNonStrokingAlphaConstant((float) opacity);
    return state;
  }

  private void trace(double[] points) throws IOException {
    page.moveTo((float) points[0], (float) points[1]);
    for (int index = 2; index < points.length; index += 2) {
      page.lineTo((float) points[index], (float) points[index + 1]);
    }
  }

  private void fill(Shape shape) throws IOException {
    float[] to = new float[6];
    float x = 0;
    float y = 0;
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      int end = 0;
      switch (path.currentSegment(to)) {
        case PathIterator.SEG_MOVETO -> page.moveTo(to[0], to[1]);
        case PathIterator.SEG_LINETO -> page.lineTo(to[0], to[1]);
        case PathIterator.SEG_QUADTO -> {
          // PDF has only cubic curves; this one is the same as the quadratic.
          page.curveTo(
              (x + 2 * to[0]) / 3,
              (y + 2 * to[1]) / 3,
              (to[2] + 2 * to[0]) / 3,
              (to[3] + 2 * to[1]) / 3,
              to[2],
              to[3]);
          end = 2;
        }
        case PathIterator.SEG_CUBICTO -> {
          page.curveTo(to[0], to[1], to[2], to[3], to[4], to[5]);
          end = 4;
        }
        default -> page.closePath();
      }
      x = to[end];
      y = to[end + 1];
    }
    page.fill();
  }
}
