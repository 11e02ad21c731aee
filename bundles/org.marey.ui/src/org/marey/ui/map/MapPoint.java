package org.marey.ui.map;

import org.eclipse.draw2d.geometry.Point;

/** A point lies in a map's layout or on the screen. The second value grows downwards. */
record MapPoint(double x, double y) {
  MapPoint towards(MapPoint other, double share) {
    return new MapPoint(x + share * (other.x - x), y + share * (other.y - y));
  }

  MapPoint plus(double right, double down) {
    return new MapPoint(x + right, y + down);
  }

  double distance(MapPoint other) {
    return Math.sqrt((other.x - x) * (other.x - x) + (other.y - y) * (other.y - y));
  }

  /** To the nearest point between the two. */
  double distance(MapPoint from, MapPoint to) {
    double squared = Math.pow(from.distance(to), 2);
    double share =
        squared == 0
            ? 0
            : ((x - from.x) * (to.x - from.x) + (y - from.y) * (to.y - from.y)) / squared;
    return distance(from.towards(to, Math.max(0, Math.min(1, share))));
  }

  Point point() {
    return new Point((int) Math.round(x), (int) Math.round(y));
  }
}
