package org.marey.diagram.print;

import java.util.List;
import org.marey.diagram.draw.Box;

/** Lays the panels of a picture out one below the other, as wide as their time range needs. */
final class SvgPanels {
  private static final double MARGIN = 24;

  private static final double NARROWEST = 1100;
  private static final double WIDEST = 12_000;
  private static final double LOWEST_DIAGRAM = 640;

  private SvgPanels() {}

  static String of(Selection selection) {
    List<Panel> panels = selection.panels();
    double width = NARROWEST;
    for (Panel panel : panels) {
      width =
          Math.max(
              width,
              Math.ceil(Panel.RULER + panel.hourWidth() * (panel.to() - panel.from()) / 3600));
    }
    width = Math.min(width, WIDEST);
    SvgSurface surface = new SvgSurface();
    double y = MARGIN;
    for (Panel panel : panels) {
      double height =
          Math.ceil(
              selection.occupancy()
                  ? panel.legibleHeight()
                  : Math.max(LOWEST_DIAGRAM, 1.5 * panel.legibleHeight()));
      panel.paint(surface, new Box(MARGIN, y, width, height), "");
      y += height + MARGIN;
    }
    return surface.toSvg(selection.heading(), width + 2 * MARGIN, y);
  }
}
