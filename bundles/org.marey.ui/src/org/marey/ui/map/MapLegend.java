package org.marey.ui.map;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.marey.base.text.Wording;
import org.marey.ui.widgets.Styles;

/** Paints the row of keys along the foot of the map. */
final class MapLegend {
  static final int HEIGHT = 24;

  private static final int KEY = 22;

  private final Graphics graphics;
  private MapPoint at;

  private MapLegend(Graphics graphics, MapPoint at) {
    this.graphics = graphics;
    this.at = at;
  }

  static void paint(Graphics graphics, Rectangle area, MapScene scene) {
    graphics.setBackgroundColor(Styles.PAPER);
    graphics.fillRectangle(area.x, area.bottom() - HEIGHT, area.width, HEIGHT);
    graphics.setFont(Styles.font(-1, SWT.NORMAL));
    MapLegend legend =
        new MapLegend(graphics, new MapPoint(area.x + 10, area.bottom() - HEIGHT / 2.0));
    legend.key("double", path -> MapStrokes.track(graphics, path, Styles.INK, false, false, false));
    legend.key("single", path -> MapStrokes.track(graphics, path, Styles.INK, true, false, false));
    legend.key("block", path -> MapStrokes.track(graphics, path, Styles.INK, true, true, false));
    legend.key(
        "junction", path -> MapStrokes.disc(graphics, path.get(1).plus(-5, 0), 5, Styles.INK));
    legend.key(
        "flat crossing",
        path -> MapStrokes.cross(graphics, path.get(1).plus(-4, 0), 3, Styles.ACCENT));
    legend.key(
        "conflict",
        path -> MapStrokes.disc(graphics, path.get(1).plus(-5, 0), 5, MapStrokes.CONFLICT));
    if (scene.shading.title().isPresent()) {
      legend.key(
          scene.shading.title().get() + ": 0 %",
          path -> MapStrokes.stroke(graphics, path, MapStrokes.shade(0), 12));
      legend.key("100 %", path -> MapStrokes.stroke(graphics, path, MapStrokes.shade(1), 12));
    } else if (scene.traffic.mostTrains() > 0) {
      legend.key(
          "load, up to " + Wording.count(scene.traffic.mostTrains(), "train"),
          path -> MapStrokes.stroke(graphics, path, MapStrokes.LOAD, 12));
    }
    legend.key("Figures count a station's tracks.", path -> {});
  }

  private void key(String words, Consumer<List<MapPoint>> symbol) {
    symbol.accept(List.of(at, at.plus(KEY, 0)));
    Dimension size = FigureUtilities.getStringExtents(words, graphics.getFont());
    graphics.setForegroundColor(Styles.MUTED);
    graphics.drawString(words, at.plus(KEY + 5, -size.height / 2.0).point());
    at = at.plus(KEY + size.width + 16, 0);
  }
}
