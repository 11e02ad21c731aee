package org.marey.ui.diagram.paint;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.draw.Lettering;

/** Gives the screen's fonts and colours for those that a chart names. For the UI thread alone. */
public final class ScreenResources {
  private static final double POINTS_PER_UNIT = 0.76;
  private static final int MOST_EXTENTS = 20_000;
  private static final Map<Text, Dimension> EXTENTS = new HashMap<>();

  private record Text(double size, boolean bold, String text) {}

  private ScreenResources() {}

  /** Without its opacity. */
  public static Color color(Colour colour) {
    return new Color(colour.red(), colour.green(), colour.blue());
  }

  /** In the face of the system's dialogs. */
  public static Font font(Lettering lettering) {
    FontRegistry fonts = JFaceResources.getFontRegistry();
    String key = "org.marey.diagram." + lettering.size() + lettering.bold();
    if (!fonts.hasValueFor(key)) {
      String face = JFaceResources.getDialogFont().getFontData()[0].getName();
      // Only the string form takes a height that is not whole.
      String data =
          "1|%s|%s|%s|"
              .formatted(
                  face,
                  lettering.size() * POINTS_PER_UNIT,
                  lettering.bold() ? SWT.BOLD : SWT.NORMAL);
      fonts.put(key, new FontData[] {new FontData(data)});
    }
    return fonts.get(key);
  }

  /** The size of the text when set. Do not change it. */
  public static Dimension extent(Lettering lettering, String text) {
    if (EXTENTS.size() > MOST_EXTENTS) {
      EXTENTS.clear();
    }
    return EXTENTS.computeIfAbsent(
        new Text(lettering.size(), lettering.bold(), text),
        key -> FigureUtilities.getStringExtents(text, font(lettering)));
  }
}
