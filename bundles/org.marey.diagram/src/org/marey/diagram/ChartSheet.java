package org.marey.diagram;

import java.util.List;
import org.marey.diagram.draw.Box;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.draw.Pen;
import org.marey.diagram.draw.Surface;
import org.marey.diagram.traffic.Traffic;
import org.marey.diagram.traffic.TrainPath;

/**
 * Paints a whole chart with its rulers and its legend.
 *
 * @param compared other times on the same route, drawn dashed underneath; null for none
 * @param comparedName what the legend calls them
 */
public record ChartSheet(Chart chart, Traffic compared, String comparedName) {
  /** The height that the time ruler and the legend take from the plot. */
  public static final double TRIM = TimeAxis.HEIGHT + Legend.HEIGHT;

  /** The chart alone. */
  public ChartSheet(Chart chart) {
    this(chart, null, null);
  }

  /** What the rulers and the legend leave of an area. */
  public static Box plot(Box area, double rulerWidth) {
    double ruler = Math.ceil(Math.min(rulerWidth, area.width() / 3));
    return new Box(
        area.x() + ruler,
        area.y() + TimeAxis.HEIGHT,
        Math.max(1, area.width() - ruler),
        Math.max(2 * View.MARGIN + 1, area.height() - TRIM));
  }

  /** Fills the area with all rows of the chart between two times, in seconds from midnight. */
  public void paint(Surface surface, Box area, int from, int to) {
    Box plot = plot(area, chart.rulerWidth(surface));
    Legend legend = new Legend(chart, View.of(plot, from, to, 0, 1), comparedName);
    double extra =
        Math.min(plot.height() / 2, legend.height(surface, area.width() - 10) - Legend.HEIGHT);
    View view =
        View.of(new Box(plot.x(), plot.y(), plot.width(), plot.height() - extra), from, to, 0, 1);
    surface.clipped(
        view.plot(),
        () -> {
          chart.paintGround(surface, view);
          paintCompared(surface, view);
          List<TrainPath> paths = chart.inView(view);
          paths.forEach(path -> chart.paintTrain(surface, view, path, Emphasis.PLAIN));
          chart.names(surface, view, paths).forEach(name -> name.paint(surface));
          Symbols.paintMarks(surface, view, chart);
        });
    paintTrim(surface, area, view, legend);
  }

  /** Paints the compared times, if there are any. */
  public void paintCompared(Surface surface, View view) {
    if (compared != null) {
      Chart other = chart.of(compared);
      other.inView(view).forEach(path -> other.paintTrain(surface, view, path, Emphasis.GHOST));
    }
  }

  /** Paints all of the area that lies around the plot. */
  public void paintTrim(Surface surface, Box area, View view, Legend legend) {
    Box plot = view.plot();
    Pen rule = Pen.solid(Colour.RULE, 1);
    Box side = new Box(area.x(), area.y(), plot.x() - area.x(), plot.bottom() - area.y());
    if (surface.shows(side)) {
      surface.box(Colour.SHADE, side);
      Box ruler = new Box(side.x(), plot.y(), side.width(), plot.height());
      surface.clipped(ruler, () -> chart.paintRuler(surface, view, ruler));
      surface.line(rule, plot.x() - 0.5, plot.y(), plot.x() - 0.5, plot.bottom());
    }
    TimeAxis.paintRuler(surface, view);
    Box foot =
        new Box(area.x(), plot.bottom(), area.width(), Math.rint(area.bottom() - plot.bottom()));
    if (surface.shows(foot)) {
      surface.box(Colour.SHADE, foot);
      surface.line(rule, foot.x(), foot.y() + 0.5, foot.right(), foot.y() + 0.5);
      legend.paint(surface, new Box(foot.x() + 10, foot.y(), foot.width() - 10, foot.height()));
    }
  }
}
