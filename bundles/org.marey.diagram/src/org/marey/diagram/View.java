package org.marey.diagram;

import org.marey.diagram.draw.Box;

/**
 * A view says which part of a chart is seen, and where on the surface. The rulers lie above and to
 * the left of the plot.
 *
 * @param time from seconds after midnight to x
 * @param place from a chart's places, which run from 0 to 1, to y
 */
public record View(Box plot, Scale time, Scale place) {
  /** The room above the first place and below the last. */
  public static final double MARGIN = 16;

  /** Shows these times and places. */
  public static View of(Box plot, double from, double to, double top, double bottom) {
    return new View(
        plot,
        new Scale(from, to, plot.x(), plot.right()),
        new Scale(top, bottom, plot.y() + MARGIN, plot.bottom() - MARGIN));
  }

  /** Where a time lies. */
  public double x(double seconds) {
    return time.at(seconds);
  }

  /** Where a place lies. */
  public double y(double share) {
    return place.at(share);
  }
}
