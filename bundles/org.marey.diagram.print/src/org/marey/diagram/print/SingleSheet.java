package org.marey.diagram.print;

import java.nio.file.Path;
import java.util.List;
import org.marey.base.InputException;
import org.marey.diagram.ChartSheet;
import org.marey.diagram.draw.Box;
import org.marey.diagram.draw.Surface;
import org.marey.diagram.traffic.ChartRoute;

/** Puts the panels of an SVG or a PNG one below the other, as wide as their time range needs. */
final class SingleSheet {
  private static final double MARGIN = 24;
  private static final double NARROWEST = 1100;
  private static final double WIDEST = 12_000;
  private static final double LOWEST_DIAGRAM = 640;
  private static final double STATION_HEIGHT = 26;
  private static final double PNG_SCALE = 2;
  private static final double MOST_PIXELS = 40e6;

  private final PictureContents contents;
  private final List<Panel> panels;
  private final double width;
  private final double height;

  SingleSheet(PictureContents contents) {
    this.contents = contents;
    panels = contents.panels(SingleSheet::diagramHeight);
    double widest =
        panels.stream()
            .mapToDouble(
                panel ->
                    Math.ceil(Panel.RULER + panel.hourWidth() * (panel.to() - panel.from()) / 3600))
            .reduce(NARROWEST, Math::max);
    width = Math.min(widest, WIDEST) + 2 * MARGIN;
    height = MARGIN + panels.stream().mapToDouble(panel -> height(panel) + MARGIN).sum();
  }

  String toSvg() {
    SvgSurface surface = new SvgSurface();
    paint(surface);
    return surface.toSvg(contents.heading(), width, height);
  }

  /** With two pixels to a unit, or as few as one where that keeps it within the limit. */
  byte[] toPng(Path file) throws InputException {
    double scale = Math.min(PNG_SCALE, Math.sqrt(MOST_PIXELS / width / height));
    if (scale < 1) {
      throw new InputException(
          file
              + ": the picture needs more than the limit of 40 million pixels; choose a line or a"
              + " shorter range, or write a .pdf or .svg file");
    }
    PngSurface surface = new PngSurface(width, height, scale);
    paint(surface);
    if (surface.unsetText() != null) {
      throw PdfPages.noFont(file, surface.unsetText());
    }
    return surface.toPng();
  }

  /** All of it within so many pixels. */
  byte[] thumbnail(int mostWidth, int mostHeight) {
    PngSurface surface =
        new PngSurface(width, height, Math.min(mostWidth / width, mostHeight / height));
    paint(surface);
    return surface.toPng();
  }

  private void paint(Surface surface) {
    double y = MARGIN;
    for (Panel panel : panels) {
      panel.paint(surface, new Box(MARGIN, y, width - 2 * MARGIN, height(panel)), "");
      y += height(panel) + MARGIN;
    }
  }

  private double height(Panel panel) {
    return Math.ceil(
        contents.occupancy() ? panel.legibleHeight() : diagramHeight(panel.traffic().route()));
  }

  private static double diagramHeight(ChartRoute route) {
    return Math.max(
        LOWEST_DIAGRAM,
        Panel.HEAD + ChartSheet.TRIM + STATION_HEIGHT * route.axisStations().size());
  }
}
