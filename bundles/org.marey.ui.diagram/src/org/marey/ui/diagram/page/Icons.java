package org.marey.ui.diagram.page;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.marey.diagram.draw.Colour;

/** Loads the editors' icons, which are sharp at any scale. */
public final class Icons {
  private static final int SIZE = 16;

  private Icons() {}

  /** By the name of its file, without the ending. */
  public static ImageDescriptor named(String name) {
    return ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + name + ".svg")
        .orElseThrow();
  }

  /** A short path that runs down or up the diagram. */
  public static ImageDescriptor path(Colour colour, boolean down) {
    return ImageDescriptor.createFromImageDataProvider(
        zoom -> {
          int size = SIZE * zoom / 100;
          ImageData image = new ImageData(size, size, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
          for (int y = 0; y < size; y++) {
            for (int x = 0; x < size; x++) {
              double away = Math.abs(x - (down ? y : size - 1 - y) * 0.6 - size * 0.2);
              double cover = Math.max(0, Math.min(1, size / 11.0 + 0.5 - away));
              image.setPixel(x, y, colour.rgb());
              image.setAlpha(x, y, y < size / 8 || y >= size * 7 / 8 ? 0 : (int) (255 * cover));
            }
          }
          return image;
        });
  }
}
