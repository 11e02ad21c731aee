package org.marey.diagram;

import org.marey.diagram.draw.Colour;
import org.marey.diagram.draw.Pen;
import org.marey.diagram.draw.Surface;
import org.marey.diagram.traffic.DrawnLink;

/** A turn is a loop beyond the terminus; a connection is an arrow that bows off the station. */
final class LinkShape {
  private static final int STEPS = 10;
  private static final double HEAD = 3;

  private LinkShape() {}

  static void paint(Surface surface, View view, DrawnLink link) {
    // Both lie on the side that the arriving train leaves free.
    int side =
        PathShape.slope(
            link.from(), link.call(), -PathShape.slope(link.to(), link.toCall() + 1, 1));
    // Loops that overlap are on different tracks, and so get different heights.
    double height =
        link.turn() ? 6 + 2.5 * (Math.max(0, link.from().track(link.call()) - 1) % 4) : 11;
    double[] points =
        bow(
            view.x(link.start()),
            view.y(link.from().place(link.call())),
            view.x(link.end()),
            view.y(link.to().place(link.toCall())),
            side * height,
            link.turn());
    Pen pen = link.turn() ? Pen.solid(link.from().colour(), 1.25) : Pen.solid(Colour.INK, 0.9);
    Polylines.within(points, view.plot().grown(View.MARGIN), surface)
        .forEach(piece -> surface.line(pen, piece));
    if (!link.turn()
        && view.plot().contains(points[points.length - 2], points[points.length - 1])) {
      head(surface, points);
    }
  }

  /** For a legend. */
  static void sample(Surface surface, double x, double y, boolean turn) {
    double[] points = bow(x - 8, y + 4, x + 8, y + 4, -8, turn);
    surface.line(Pen.solid(turn ? Colour.PENCIL : Colour.INK, 1.1), points);
    if (!turn) {
      head(surface, points);
    }
  }

  /** A loop is level between two quarter circles. */
  private static double[] bow(
      double x, double y, double toX, double toY, double height, boolean level) {
    double half = (toX - x) / 2;
    double radius = level ? Math.signum(half) * Math.min(Math.abs(height), Math.abs(half)) : half;
    double[] points = new double[2 * STEPS];
    for (int step = 0; step < STEPS; step++) {
      double share = step / (STEPS - 1.0);
      double centre = share < 0.5 ? x + radius : toX - radius;
      points[2 * step] = level ? centre - radius * Math.cos(Math.PI * share) : x + 2 * half * share;
      points[2 * step + 1] = y + (toY - y) * share + height * Math.sin(Math.PI * share);
    }
    return points;
  }

  private static void head(Surface surface, double[] points) {
    double x = points[points.length - 2];
    double y = points[points.length - 1];
    double angle = Math.atan2(y - points[points.length - 3], x - points[points.length - 4]);
    double dx = HEAD * Math.cos(angle);
    double dy = HEAD * Math.sin(angle);
    surface.polygon(
        Colour.INK, x, y, x - 2 * dx + dy, y - 2 * dy - dx, x - 2 * dx - dy, y - 2 * dy + dx);
  }
}
