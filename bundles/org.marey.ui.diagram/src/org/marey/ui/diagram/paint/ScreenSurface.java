package org.marey.ui.diagram.paint;

import java.util.function.Consumer;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.marey.diagram.draw.Box;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.draw.Lettering;
import org.marey.diagram.draw.Pen;
import org.marey.diagram.draw.Surface;

/**
 * Paints through Draw2d. That takes whole numbers only, so slanted and round shapes are drawn
 * larger under a scale, while rules and boxes keep to whole pixels and stay crisp.
 */
public final class ScreenSurface implements Surface {
  /** It measures text, and cannot paint. */
  public static final Surface MEASURE = new ScreenSurface(null, null);

  private static final int FINE = 4;
  private static final int[] DASHES = {5 * FINE, 4 * FINE};

  private final Graphics graphics;
  private final Box damage;
  private boolean fine;

  private ScreenSurface(Graphics graphics, Box damage) {
    this.graphics = graphics;
    this.damage = damage;
  }

  /** Runs the painting, and leaves the graphics as they were. */
  public static void paint(Graphics graphics, Consumer<Surface> painting) {
    Rectangle clip = graphics.getClip(new Rectangle());
    ScreenSurface surface = new ScreenSurface(graphics, box(clip));
    graphics.pushState();
    try {
      painting.accept(surface);
    } finally {
      surface.setFine(false);
      graphics.popState();
    }
  }

  /** The same rectangle. */
  public static Box box(Rectangle rectangle) {
    return new Box(rectangle.x, rectangle.y, rectangle.width, rectangle.height);
  }

  /** The pixels that the box touches. */
  public static Rectangle pixels(Box box) {
    int x = (int) Math.floor(box.x());
    int y = (int) Math.floor(box.y());
    return new Rectangle(x, y, (int) Math.ceil(box.right()) - x, (int) Math.ceil(box.bottom()) - y);
  }

  @Override
  public void line(Pen pen, double... points) {
    if (points.length == 4
        && pen.width() == 1
        && !pen.dashed()
        && (points[0] == points[2] || points[1] == points[3])) {
      box(
          pen.colour(),
          new Box(
              Math.floor(Math.min(points[0], points[2])),
              Math.floor(Math.min(points[1], points[3])),
              Math.abs(points[2] - points[0]),
              Math.abs(points[3] - points[1])));
      return;
    }
    setFine(true);
    graphics.setForegroundColor(ScreenResources.color(pen.colour()));
    setOpacity(pen.colour());
    graphics.setLineWidth((int) Math.round(pen.width() * FINE));
    if (pen.dashed()) {
      graphics.setLineDash(DASHES);
    } else {
      graphics.setLineStyle(SWT.LINE_SOLID);
    }
    graphics.drawPolyline(fine(points));
  }

  @Override
  public void polygon(Colour fill, double... points) {
    setFine(true);
    setFill(fill);
    graphics.fillPolygon(fine(points));
  }

  @Override
  public void box(Colour fill, Box box) {
    if (shows(box.grown(1))) {
      setFine(false);
      setFill(fill);
      int x = (int) Math.round(box.x());
      int width = Math.max(1, (int) Math.round(box.right()) - x);
      int height = Math.max(1, (int) Math.round(box.height()));
      graphics.fillRectangle(x, (int) Math.round(box.y()), width, height);
    }
  }

  @Override
  public void disc(Colour fill, double x, double y, double radius) {
    setFine(true);
    setFill(fill);
    int[] oval = fine(x - radius, y - radius, 2 * radius);
    graphics.fillOval(oval[0], oval[1], oval[2], oval[2]);
  }

  @Override
  public void text(Lettering lettering, String text, double x, double y, double degrees) {
    setFine(false);
    graphics.setFont(ScreenResources.font(lettering));
    graphics.setForegroundColor(ScreenResources.color(lettering.colour()));
    setOpacity(lettering.colour());
    double half = ScreenResources.extent(lettering, text).height / 2.0;
    if (degrees == 0) {
      graphics.drawString(text, (int) Math.round(x), (int) Math.round(y - half));
      return;
    }
    graphics.pushState();
    graphics.translate((float) x, (float) y);
    graphics.rotate((float) degrees);
    graphics.drawString(text, 0, (int) -Math.round(half));
    graphics.popState();
  }

  @Override
  public double width(Lettering lettering, String text) {
    return ScreenResources.extent(lettering, text).width;
  }

  @Override
  public void clipped(Box box, Runnable painting) {
    setFine(false);
    graphics.pushState();
    graphics.clipRect(pixels(box));
    painting.run();
    setFine(false);
    graphics.popState();
  }

  @Override
  public boolean shows(Box box) {
    return damage.meets(box);
  }

  private void setFine(boolean wanted) {
    if (wanted && !fine) {
      graphics.pushState();
      graphics.scale(1.0 / FINE);
      graphics.setAntialias(SWT.ON);
      graphics.setLineJoin(SWT.JOIN_BEVEL);
    } else if (fine && !wanted) {
      graphics.popState();
    }
    fine = wanted;
  }

  private void setFill(Colour fill) {
    graphics.setBackgroundColor(ScreenResources.color(fill));
    setOpacity(fill);
  }

  private void setOpacity(Colour colour) {
    graphics.setAlpha((int) Math.round(colour.opacity() * 255));
  }

  private static int[] fine(double... values) {
    int[] scaled = new int[values.length];
    for (int index = 0; index < values.length; index++) {
      scaled[index] = (int) Math.round(values[index] * FINE);
    }
    return scaled;
  }
}
