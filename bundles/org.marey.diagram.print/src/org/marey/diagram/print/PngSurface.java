package org.marey.diagram.print;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.marey.diagram.draw.Box;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.draw.Lettering;
import org.marey.diagram.draw.Pen;
import org.marey.diagram.draw.Surface;

/** Paints into pixels, without a display. Letters are the outlines of the PDF's typeface. */
final class PngSurface implements Surface {
  private static final float[] DASHES = {5, 4};

  private final Typeface typeface = new Typeface();
  private final BufferedImage image;
  private final Graphics2D graphics;
  private String unsetText;

  /** The size is in units, and the scale in pixels to a unit. */
  PngSurface(double width, double height, double scale) {
    ShapedText.stayHeadless();
    image =
        new BufferedImage(
            (int) Math.max(1, width * scale),
            (int) Math.max(1, height * scale),
            BufferedImage.TYPE_INT_RGB);
    graphics = image.createGraphics();
    graphics.setBackground(Color.WHITE);
    graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(scale, scale);
  }

  byte[] toPng() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return bytes.toByteArray();
  }

  /** Text for which the machine had no font; null if all was set. */
  String unsetText() {
    return unsetText;
  }

  @Override
  public void line(Pen pen, double... points) {
    graphics.setColor(color(pen.colour()));
    graphics.setStroke(
        new BasicStroke(
            (float) pen.width(),
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            pen.dashed() ? DASHES : null,
            0));
    graphics.draw(path(points));
  }

  @Override
  public void polygon(Colour fill, double... points) {
    graphics.setColor(color(fill));
    graphics.fill(path(points));
  }

  @Override
  public void disc(Colour fill, double x, double y, double radius) {
    graphics.setColor(color(fill));
    graphics.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
  }

  @Override
  public void text(Lettering lettering, String text, double x, double y, double degrees) {
    boolean covered = typeface.covers(text);
    Shape outline =
        covered
            ? typeface.outline(text, lettering.bold())
            : typeface.shape(text, lettering.bold()).outline();
    if (outline == null) {
      unsetText = text;
      return;
    }
    AffineTransform before = graphics.getTransform();
    graphics.translate(x, y);
    graphics.rotate(Math.toRadians(degrees));
    graphics.scale(lettering.size(), lettering.size());
    graphics.translate(0, Typeface.DROP);
    graphics.setColor(color(lettering.colour()));
    graphics.fill(outline);
    if (covered && lettering.bold()) {
      graphics.setStroke(new BasicStroke(Typeface.BOLD_STROKE));
      graphics.draw(outline);
    }
    graphics.setTransform(before);
  }

  @Override
  public double width(Lettering lettering, String text) {
    return typeface.width(lettering, text);
  }

  @Override
  public void clipped(Box box, Runnable painting) {
    Shape before = graphics.getClip();
    graphics.clip(new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height()));
    painting.run();
    graphics.setClip(before);
  }

  private static Color color(Colour colour) {
    return new Color(
        colour.red(), colour.green(), colour.blue(), (int) Math.round(255 * colour.opacity()));
  }

  private static Shape path(double[] points) {
    Path2D path = new Path2D.Double();
    path.moveTo(points[0], points[1]);
    for (int index = 2; index < points.length; index += 2) {
      path.lineTo(points[index], points[index + 1]);
    }
    return path;
  }
}
