package org.marey.diagram;

import java.util.ArrayList;
import java.util.List;
import org.marey.diagram.traffic.TrainPath;

/**
 * Works out where a train lies in a time-distance diagram, as lines of x0, y0, x1, y1 and so on.
 */
final class PathShape {
  /** How far the line of a train that joins or leaves the route reaches from its station. */
  static final double STUB = 9;

  private PathShape() {}

  /** One line for each stretch on the route, with an arrival and a departure for each call. */
  static List<double[]> stretches(View view, TrainPath path) {
    List<double[]> stretches = new ArrayList<>(1);
    int first = Math.max(0, path.firstShown());
    for (int last = first; last <= path.lastShown(); last++) {
      if (!path.runsOnRoute(last + 1)) {
        if (path.position(last) >= 0) {
          stretches.add(points(view, path, first, last));
        }
        first = last + 1;
      }
    }
    return stretches;
  }

  /**
   * Short lines that carry the path on where it joins or leaves the route, from the station out.
   */
  static List<double[]> stubs(View view, TrainPath path) {
    List<double[]> stubs = new ArrayList<>();
    for (int call = Math.max(0, path.firstShown()); call <= path.lastShown(); call++) {
      if (path.position(call) < 0) {
        continue;
      }
      double y = view.y(path.place(call));
      if (call > 0 && !path.runsOnRoute(call)) {
        double x = view.x(path.arrival(call));
        stubs.add(new double[] {x, y, x - STUB * 0.7, y - STUB * slope(path, call + 1, 1)});
      }
      if (call + 1 < path.calls() && !path.runsOnRoute(call + 1)) {
        double x = view.x(path.departure(call));
        stubs.add(new double[] {x, y, x + STUB * 0.7, y + STUB * slope(path, call, 1)});
      }
    }
    return stubs;
  }

  /** All lines of the path. */
  static List<double[]> all(View view, TrainPath path) {
    List<double[]> lines = stretches(view, path);
    lines.addAll(stubs(view, path));
    return lines;
  }

  /** 1 if the run into the call goes down, -1 if it goes up; off the route, the fallback. */
  static int slope(TrainPath path, int call, int fallback) {
    return !path.runsOnRoute(call) ? fallback : path.place(call) >= path.place(call - 1) ? 1 : -1;
  }

  private static double[] points(View view, TrainPath path, int first, int last) {
    double[] points = new double[4 * (last - first + 1)];
    for (int call = first, at = 0; call <= last; call++, at += 4) {
      points[at] = view.x(path.arrival(call));
      points[at + 1] = view.y(path.place(call));
      points[at + 2] = view.x(path.departure(call));
      points[at + 3] = points[at + 1];
    }
    return points;
  }
}
