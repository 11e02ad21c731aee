package org.marey.ui.diagram.chart;

import java.util.Arrays;
import org.marey.diagram.Chart;
import org.marey.diagram.TimeDistanceChart;
import org.marey.diagram.View;
import org.marey.diagram.traffic.AxisStation;
import org.marey.diagram.traffic.Mark;
import org.marey.diagram.traffic.Traffic;
import org.marey.diagram.traffic.TrainPath;
import org.marey.ui.diagram.scene.ChartScene;
import org.marey.ui.diagram.scene.Viewport;
import org.marey.ui.document.DiagramPlace;

/**
 * Chooses the times and stations that a chart shows when it opens, is fitted, or is asked to reveal
 * a train.
 */
final class ViewportFraming {
  /** Between one train and the next in its direction, at first. */
  private static final double PIXELS_APART = 48;

  private static final double SHORTEST_SPAN = 1200;
  private static final double LONGEST_BAR_SPAN = 5400;
  private static final double JOURNEYS_ACROSS = 4;

  private ViewportFraming() {}

  /** All trains and all stations. */
  static void fit(ChartScene scene) {
    Traffic traffic = scene.chart().traffic();
    double margin = Math.max(60, (traffic.end() - traffic.start()) * 0.025);
    scene.viewport().showTimes(traffic.start() - margin, traffic.end() + margin);
    scene.viewport().showPlaces(0);
  }

  /** Close enough to tell the trains apart, and around the first conflict or overtake. */
  static void open(ChartScene scene) {
    fit(scene);
    showPlaces(scene);
    Traffic traffic = scene.chart().traffic();
    Viewport viewport = scene.viewport();
    boolean paths = scene.chart() instanceof TimeDistanceChart;
    if (traffic.paths().isEmpty()) {
      return;
    }
    double whole = traffic.end() - traffic.start();
    int trains = Math.max(1, traffic.mostTrainsOnASection(traffic.start(), traffic.end()));
    double interval = whole * Math.max(1, traffic.directions().size()) / trains;
    double span =
        Math.min(
            paths ? JOURNEYS_ACROSS * usualJourney(traffic) : LONGEST_BAR_SPAN,
            interval * viewport.view().plot().width() / PIXELS_APART);
    span = Math.max(SHORTEST_SPAN, span);
    if (span * 1.4 < whole) {
      double first = traffic.marks().stream().mapToDouble(Mark::time).min().orElse(traffic.start());
      double from = Math.max(traffic.start() - span / 40, first - span / 4);
      from = Math.min(from, traffic.end() + span / 40 - span);
      viewport.showTimes(from, from + span);
    }
  }

  /** All stations, or from the first on if they are too many to be read. */
  static void showPlaces(ChartScene scene) {
    Chart chart = scene.chart();
    boolean fits =
        chart instanceof TimeDistanceChart
            && chart.legibleHeight() <= 1.5 * scene.view().plot().height();
    scene.viewport().showPlaces(fits ? 0 : chart.legibleHeight() - 2 * View.MARGIN);
  }

  /** Scrolls to the place, at the zoom that there is unless it asks for one. */
  static void reveal(ChartScene scene, DiagramPlace place) {
    View view = scene.view();
    TrainPath path = place.train() == null ? null : scene.path(place.train());
    int position =
        scene.everything().axisStations().stream()
            .map(AxisStation::name)
            .toList()
            .indexOf(place.station());
    double time = (view.time().from() + view.time().to()) / 2;
    double share = position < 0 ? Double.NaN : scene.chart().place(position);
    if (path != null) {
      int call = position < 0 ? -1 : path.callAt(position);
      if (call < 0 && view.place().to() - view.place().from() >= 1) {
        call = (path.firstShown() + path.lastShown() + 1) / 2;
      } else if (call < 0) {
        double middle = view.plot().y() + view.plot().height() / 2;
        call = Math.max(0, scene.chart().nearestCall(view, path, middle));
      }
      time = path.departure(call);
      share = scene.chart().place(path, call);
    }
    if (place.span() != null && place.time() != null) {
      double half = Math.max(SHORTEST_SPAN, place.span()) / 2;
      scene.viewport().showTimes(place.time() - half, place.time() + half);
    }
    scene.viewport().reveal(place.time() != null ? place.time() : time, share);
  }

  private static double usualJourney(Traffic traffic) {
    int[] journeys = traffic.paths().stream().mapToInt(path -> path.end() - path.start()).toArray();
    Arrays.sort(journeys);
    return journeys[journeys.length / 2];
  }
}
