package org.marey.ui.map;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;

/**
 * Converts between the coordinates of a map's layout and the pixels of the screen.
 *
 * @param across pixels to a unit, before the limit that a schematic has
 * @param origin where the layout's zero is on the screen
 */
record Projection(double across, double down, MapPoint origin, boolean schematic) {
  private static final double WIDEST_COLUMN = 150;
  private static final double TALLEST_ROW = 110;
  private static final int SIDE_MARGIN = 70;
  private static final int MARGIN = 45;

  /** The whole layout in the middle of an area, with so many pixels more at the top and right. */
  static Projection fitting(
      Collection<MapPoint> spots, boolean schematic, int width, int height, int nameRoom) {
    DoubleSummaryStatistics xs = spots.stream().mapToDouble(MapPoint::x).summaryStatistics();
    DoubleSummaryStatistics ys = spots.stream().mapToDouble(MapPoint::y).summaryStatistics();
    double across =
        Math.max(1, width - 2 * SIDE_MARGIN - nameRoom) / Math.max(1e-9, xs.getMax() - xs.getMin());
    double down =
        Math.max(1, height - 2 * MARGIN - nameRoom) / Math.max(1e-9, ys.getMax() - ys.getMin());
    Projection sized =
        schematic
            ? new Projection(
                Math.min(across, WIDEST_COLUMN),
                Math.min(down, TALLEST_ROW),
                new MapPoint(0, 0),
                true)
            : new Projection(
                Math.min(across, down), Math.min(across, down), new MapPoint(0, 0), false);
    MapPoint middle =
        new MapPoint((xs.getMin() + xs.getMax()) / 2, (ys.getMin() + ys.getMax()) / 2);
    return sized.showing(middle, new MapPoint((width - nameRoom) / 2.0, (height + nameRoom) / 2.0));
  }

  MapPoint toScreen(MapPoint spot) {
    return origin.plus(spot.x() * column(), spot.y() * row());
  }

  MapPoint toLayout(MapPoint pixel) {
    return new MapPoint((pixel.x() - origin.x()) / column(), (pixel.y() - origin.y()) / row());
  }

  /** Moved so that the spot is at the pixel. */
  Projection showing(MapPoint spot, MapPoint pixel) {
    return new Projection(
        across, down, pixel.plus(-spot.x() * column(), -spot.y() * row()), schematic);
  }

  /** What is at the pixel stays there. */
  Projection zoomed(double factor, MapPoint pixel) {
    boolean full = schematic && factor > 1 && across >= WIDEST_COLUMN && down >= TALLEST_ROW;
    return full
        ? this
        : new Projection(across * factor, down * factor, origin, schematic)
            .showing(toLayout(pixel), pixel);
  }

  double column() {
    return schematic ? Math.min(across, WIDEST_COLUMN) : across;
  }

  double row() {
    return schematic ? Math.min(down, TALLEST_ROW) : down;
  }
}
