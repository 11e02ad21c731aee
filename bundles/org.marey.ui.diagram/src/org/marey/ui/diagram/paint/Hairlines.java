package org.marey.ui.diagram.paint;

import java.util.Arrays;
import java.util.function.Consumer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Display;
import org.marey.diagram.draw.Box;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.draw.Lettering;
import org.marey.diagram.draw.Pen;
import org.marey.diagram.draw.Surface;

/**
 * Draws lines one pixel wide straight into memory, and leaves out all else. Hundreds of paths take
 * a window system many times as long, and are too close for any detail to be seen.
 */
public final class Hairlines implements Surface {
  private static final int DEPTH = 3;

  private final Box area;
  private final double scale;
  private final ImageData image;

  private Hairlines(Box area, int zoom) {
    this.area = area;
    scale = zoom / 100.0;
    image =
        new ImageData(
            (int) Math.round(area.width() * scale),
            (int) Math.round(area.height() * scale),
            8 * DEPTH,
            new PaletteData(0xFF0000, 0xFF00, 0xFF));
    Arrays.fill(image.data, (byte) 0xFF);
  }

  /** A picture of that area on white, which the caller disposes. */
  public static Image picture(Box area, Consumer<Surface> painting) {
    ImageDataProvider provider =
        zoom -> {
          Hairlines surface = new Hairlines(area, zoom);
          painting.accept(surface);
          return surface.image;
        };
    return new Image(Display.getCurrent(), provider);
  }

  @Override
  public void line(Pen pen, double... points) {
    for (int at = 0; at + 2 < points.length; at += 2) {
      double x = (points[at] - area.x()) * scale;
      double y = (points[at + 1] - area.y()) * scale;
      double dx = (points[at + 2] - points[at]) * scale;
      double dy = (points[at + 3] - points[at + 1]) * scale;
      if (Math.abs(dy) >= Math.abs(dx)) {
        stroke(pen.colour().rgb(), y, x, dy, dx, true);
      } else {
        stroke(pen.colour().rgb(), x, y, dx, dy, false);
      }
    }
  }

  @Override
  public void polygon(Colour fill, double... points) {}

  /** Only the bands of the ground, which reach across the area. */
  @Override
  public void box(Colour fill, Box box) {
    int top = (int) Math.max(0, (box.y() - area.y()) * scale);
    int bottom = (int) Math.min(image.height, (box.bottom() - area.y()) * scale);
    if (box.width() >= area.width() && top < bottom) {
      for (int x = 0; x < image.width; x++) {
        blend(x, top, fill.rgb(), 256);
      }
      for (int y = top + 1; y < bottom; y++) {
        System.arraycopy(
            image.data,
            top * image.bytesPerLine,
            image.data,
            y * image.bytesPerLine,
            image.bytesPerLine);
      }
    }
  }

  @Override
  public void disc(Colour fill, double x, double y, double radius) {}

  @Override
  public void text(Lettering lettering, String text, double x, double y, double degrees) {}

  @Override
  public double width(Lettering lettering, String text) {
    return 0;
  }

  @Override
  public void clipped(Box box, Runnable painting) {
    painting.run();
  }

  /** Steps along the longer axis, and shares each step between the two pixels beside the line. */
  private void stroke(
      int rgb, double along, double across, double run, double rise, boolean steep) {
    long end = Math.round(Math.max(along, along + run));
    for (int step = (int) Math.round(Math.min(along, along + run)); step < end; step++) {
      double middle = across + (step + 0.5 - along) * rise / run - 0.5;
      int side = (int) Math.floor(middle);
      int share = (int) ((middle - side) * 256);
      blend(steep ? side : step, steep ? step : side, rgb, 256 - share);
      blend(steep ? side + 1 : step, steep ? step : side + 1, rgb, share);
    }
  }

  private void blend(int x, int y, int rgb, int share) {
    if (x >= 0 && y >= 0 && x < image.width && y < image.height) {
      int at = y * image.bytesPerLine + x * DEPTH;
      for (int shift = 16; shift >= 0; shift -= 8, at++) {
        int old = image.data[at] & 0xFF;
        image.data[at] = (byte) (old + (((rgb >> shift & 0xFF) - old) * share >> 8));
      }
    }
  }
}
