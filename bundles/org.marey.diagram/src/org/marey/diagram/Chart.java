package org.marey.diagram;

import java.util.List;
import org.marey.diagram.draw.Box;
import org.marey.diagram.draw.Surface;
import org.marey.diagram.traffic.Mark;
import org.marey.diagram.traffic.Traffic;
import org.marey.diagram.traffic.TrainPath;

/**
 * A chart is a picture of traffic with time across. It comes in layers, so that an editor can give
 * each train a figure; {@link ChartSheet} paints them all. Each layer leaves out what is not in
 * view.
 */
public interface Chart {
  /** What it shows. */
  Traffic traffic();

  /** The same chart of other times. */
  Chart of(Traffic other);

  /** The height of a plot in which all of it can be read. */
  double legibleHeight();

  /** The room that {@link #paintRuler} needs. */
  double rulerWidth(Surface surface);

  /** Names the rows, in the box to the left of the plot. */
  void paintRuler(Surface surface, View view, Box ruler);

  /** The rows and the time grid. */
  void paintGround(Surface surface, View view);

  /** One train, which for a ghost need not be part of the traffic. */
  void paintTrain(Surface surface, View view, TrainPath path, Emphasis emphasis);

  /** The names of as many of these trains as have room, earlier ones first. */
  List<PlacedText> names(Surface surface, View view, List<TrainPath> paths);

  /** Where a station lies on the vertical axis, or NaN if the chart does not show it. */
  double place(int position);

  /** Where a mark lies on the vertical axis, or NaN if the chart does not show it. */
  double place(Mark mark);

  /** Where a call lies on the vertical axis, or NaN if the chart does not show it. */
  double place(TrainPath path, int call);

  /** Encloses all that is painted for the train. */
  Box bounds(View view, TrainPath path);

  /** How far the point is from the train. */
  double distance(View view, TrainPath path, double x, double y);

  /** Whether any of the train lies in the box. */
  boolean touches(View view, TrainPath path, Box box);

  /** The trains that reach into the plot. */
  default List<TrainPath> inView(View view) {
    return traffic().paths().stream()
        .filter(path -> bounds(view, path).meets(view.plot()))
        .toList();
  }

  /** The train's call that is shown nearest to this height, or -1 if none is shown. */
  default int nearestCall(View view, TrainPath path, double y) {
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int call = 0; call < path.calls(); call++) {
      double distance = Math.abs(view.y(place(path, call)) - y);
      if (distance < least) {
        least = distance;
        nearest = call;
      }
    }
    return nearest;
  }
}
