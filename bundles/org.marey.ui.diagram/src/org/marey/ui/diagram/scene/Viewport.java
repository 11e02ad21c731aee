package org.marey.ui.diagram.scene;

import java.util.ArrayList;
import java.util.List;
import org.marey.diagram.ChartSheet;
import org.marey.diagram.View;
import org.marey.diagram.draw.Box;

/**
 * Holds which times and places of a chart are on the screen. Each axis zooms on its own. The chart
 * is laid out for this part alone, so that no zoom is too deep for Draw2d's whole numbers and the
 * rulers stay in place.
 */
public final class Viewport {
  private static final int HOUR = 3600;
  private static final double FINEST_SECONDS_PER_PIXEL = 0.1;
  private static final double MOST_STRETCH = 40;

  private final List<Runnable> listeners = new ArrayList<>();
  private Box area = new Box(0, 0, 0, 0);
  private double rulerWidth;
  private double earliest;
  private double latest = 24 * HOUR;
  private double from;
  private double secondsPerPixel = 10;
  private double top;

  /** In pixels, of all places; 0 while the chart is fitted to the plot. */
  private double height;

  private double leastHeight = Double.POSITIVE_INFINITY;
  private View view = layOut();

  /** As it is now. */
  public View view() {
    return view;
  }

  /** The whole canvas. */
  public Box area() {
    return area;
  }

  /** Whether it has been given room on the screen. */
  public boolean hasRoom() {
    return area.width() > 2 * ChartSheet.TRIM && area.height() > 2 * ChartSheet.TRIM;
  }

  /** The earliest time that can be scrolled to. */
  public double earliest() {
    return earliest;
  }

  /** The latest time that can be scrolled to. */
  public double latest() {
    return latest;
  }

  /** It runs whenever the view is new. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  /** The scales stay, and so does the top left corner. */
  public void resize(Box otherArea) {
    area = otherArea;
    update();
  }

  /** Makes room for a chart: its ruler, and the whole day with all of its times. */
  void hold(double ruler, int start, int end, double legibleHeight) {
    rulerWidth = ruler;
    earliest = Math.min(0, start) - HOUR;
    latest = Math.max(24 * HOUR, end) + 2 * HOUR;
    leastHeight = legibleHeight - 2 * View.MARGIN;
    update();
  }

  /** Shows these times across the plot. */
  public void showTimes(double start, double end) {
    from = start;
    secondsPerPixel = (end - start) / view.plot().width();
    update();
  }

  /** Shows the places from the first on, in so many pixels; 0 fits them to the plot. */
  public void showPlaces(double pixels) {
    top = 0;
    height = pixels;
    update();
  }

  /** Moves the view over the chart, by pixels. */
  public void scroll(double right, double down) {
    from += right * secondsPerPixel;
    top += down / view.place().unit();
    update();
  }

  /** Scrolls so that the point is in the middle, on each axis on which it is not well in view. */
  public void reveal(double time, double place) {
    Box plot = view.plot();
    double right = view.x(time) - (plot.x() + plot.width() / 2);
    double down = view.y(place) - (plot.y() + plot.height() / 2);
    scroll(
        Math.abs(right) > plot.width() * 0.4 ? right : 0,
        Math.abs(down) > plot.height() / 2 - View.MARGIN ? down : 0);
  }

  /** The time at x stays there. */
  public void zoomTime(double factor, double x) {
    double time = view.time().value(x);
    secondsPerPixel = limited(secondsPerPixel / factor);
    from = time - (x - view.plot().x()) * secondsPerPixel;
    update();
  }

  /** The place at y stays there. */
  public void zoomPlaces(double factor, double y) {
    double place = view.place().value(y);
    double fitted = fittedHeight(view.plot());
    double old = view.place().unit();
    double wanted = Math.min(old * factor, MOST_STRETCH * Math.max(fitted, leastHeight));
    boolean fits = wanted <= fitted && (old >= fitted || leastHeight > fitted);
    height = fits ? 0 : Math.max(wanted, Math.min(leastHeight, fitted));
    top = fits ? 0 : place - (y - view.place().start()) / height;
    update();
  }

  private void update() {
    View old = view;
    view = layOut();
    if (!view.equals(old)) {
      listeners.forEach(Runnable::run);
    }
  }

  private View layOut() {
    Box plot = ChartSheet.plot(area, rulerWidth);
    secondsPerPixel = Math.min(secondsPerPixel, (latest - earliest) / plot.width());
    double span = plot.width() * secondsPerPixel;
    from = Math.max(earliest, Math.min(latest - span, from));
    double share = height == 0 ? 1 : fittedHeight(plot) / height;
    top = Math.max(0, Math.min(1 - share, top));
    return View.of(plot, from, from + span, top, top + share);
  }

  private double limited(double scale) {
    return Math.max(
        FINEST_SECONDS_PER_PIXEL, Math.min(scale, (latest - earliest) / view.plot().width()));
  }

  private static double fittedHeight(Box plot) {
    return plot.height() - 2 * View.MARGIN;
  }
}
