package org.marey.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.marey.diagram.draw.Box;
import org.marey.diagram.draw.Surface;

/** Measures and clips lines that are given as x0, y0, x1, y1 and so on. */
final class Polylines {
  /** How far the widest stroke reaches from its line. */
  private static final double STROKE = 4;

  private Polylines() {}

  /** The stretches of the line that lie in the box and would be seen. */
  static List<double[]> within(double[] points, Box box, Surface surface) {
    List<double[]> pieces = new ArrayList<>();
    double[] piece = new double[points.length];
    int size = 0;
    for (int at = 0; at + 2 < points.length; at += 2) {
      double[] leg = leg(points, at, box);
      boolean seen =
          leg != null && surface.shows(Box.between(leg[0], leg[1], leg[2], leg[3]).grown(STROKE));
      if (size > 0 && (!seen || !endsAt(piece, size, leg[0], leg[1]))) {
        pieces.add(Arrays.copyOf(piece, size));
        size = 0;
      }
      if (seen && size == 0) {
        System.arraycopy(leg, 0, piece, 0, 4);
        size = 4;
      } else if (seen && !endsAt(piece, size, leg[2], leg[3])) {
        piece[size++] = leg[2];
        piece[size++] = leg[3];
      }
    }
    if (size > 0) {
      pieces.add(Arrays.copyOf(piece, size));
    }
    return pieces;
  }

  /** The part of the leg that starts at this index and lies in the box; null if none does. */
  static double[] leg(double[] points, int at, Box box) {
    double[] low = {box.x(), box.y()};
    double[] high = {box.right(), box.bottom()};
    double enter = 0;
    double leave = 1;
    for (int axis = 0; axis < 2; axis++) {
      double start = points[at + axis];
      double run = points[at + 2 + axis] - start;
      if (run != 0) {
        enter = Math.max(enter, ((run > 0 ? low[axis] : high[axis]) - start) / run);
        leave = Math.min(leave, ((run > 0 ? high[axis] : low[axis]) - start) / run);
      } else if (start < low[axis] || start > high[axis]) {
        return null;
      }
    }
    if (enter > leave) {
      return null;
    }
    double dx = points[at + 2] - points[at];
    double dy = points[at + 3] - points[at + 1];
    return new double[] {
      points[at] + enter * dx,
      points[at + 1] + enter * dy,
      points[at + 2] - (1 - leave) * dx,
      points[at + 3] - (1 - leave) * dy
    };
  }

  static double distance(double[] points, double x, double y) {
    double least = Double.POSITIVE_INFINITY;
    for (int at = 0; at + 2 < points.length; at += 2) {
      double dx = points[at + 2] - points[at];
      double dy = points[at + 3] - points[at + 1];
      double toX = x - points[at];
      double toY = y - points[at + 1];
      double square = dx * dx + dy * dy;
      double share = square == 0 ? 0 : Math.max(0, Math.min(1, (toX * dx + toY * dy) / square));
      least = Math.min(least, length(toX - share * dx, toY - share * dy));
    }
    return least;
  }

  /** Many times faster than {@link Math#hypot}. */
  static double length(double dx, double dy) {
    return Math.sqrt(dx * dx + dy * dy);
  }

  private static boolean endsAt(double[] piece, int size, double x, double y) {
    return piece[size - 2] == x && piece[size - 1] == y;
  }
}
