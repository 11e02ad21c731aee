package org.marey.diagram.print;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.marey.base.Clock;
import org.marey.diagram.Chart;
import org.marey.diagram.ChartSheet;
import org.marey.diagram.OccupancyChart;
import org.marey.diagram.TimeDistanceChart;
import org.marey.diagram.draw.Box;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.draw.Lettering;
import org.marey.diagram.draw.Pen;
import org.marey.diagram.draw.Surface;
import org.marey.diagram.traffic.AxisStation;
import org.marey.diagram.traffic.Traffic;
import org.marey.solver.snapshot.Direction;

/**
 * A panel is one route's chart between two times, under its title.
 *
 * @param caption the phrases below the title
 * @param positions the stations of an occupancy chart; null for a time-distance diagram
 * @param compared null for none
 */
record Panel(
    String title,
    List<String> caption,
    Traffic traffic,
    List<Integer> positions,
    boolean minutes,
    Traffic compared,
    String comparedName,
    int from,
    int to) {
  /** The height of title and caption. */
  static final double HEAD = 52;

  /** About the width of the stations' names, beside the times. */
  static final double RULER = 160;

  private static final double TRAINS_AN_HOUR = 14;

  /** The room from one train to the next in which a name fits, unless an hour gets too wide. */
  private static final double TRAIN_WIDTH = 28;

  private static final double WIDEST_HOUR = 640;

  /** With more trains an hour on one section, the paths of two directions leave no gaps. */
  private static final int DENSE = 30;

  private static final Lettering TITLE = new Lettering(19, true, Colour.INK);
  private static final Lettering CAPTION = new Lettering(12, false, Colour.PENCIL);
  private static final String DIVIDER = "  \u00B7  ";

  Panel during(int start, int end) {
    return new Panel(
        title, caption, traffic, positions, minutes, compared, comparedName, start, end);
  }

  Panel at(List<Integer> somePositions) {
    return new Panel(
        title, caption, traffic, somePositions, minutes, compared, comparedName, from, to);
  }

  /**
   * A panel for each direction if the two together are too dense for names. Single track stays in
   * one, since its crossings are what the reader looks for.
   */
  List<Panel> byDirectionIfDense() {
    if (positions != null
        || traffic.directions().size() < 2
        || traffic.axisStations().stream().anyMatch(AxisStation::single)
        || busiestHour(traffic) <= DENSE) {
      return List.of(this);
    }
    return traffic.directions().stream().map(this::towards).toList();
  }

  /** The width of an hour at which the chart reads well. */
  double hourWidth() {
    // Where trains follow each other closely, they need more.
    int[] starts =
        traffic.paths().stream()
            .filter(path -> path.direction() != null)
            .mapToInt(path -> Math.floorDiv(path.start(), 3600))
            .toArray();
    double perHour = starts.length / (double) Math.max(1, IntStream.of(starts).distinct().count());
    double crowding = Math.min(2, Math.max(1, perHour / TRAINS_AN_HOUR));
    if (positions != null) {
      return crowding * 480;
    }
    int following =
        traffic.directions().stream()
            .mapToInt(way -> busiestHour(traffic.only(way)))
            .max()
            .orElse(0);
    return Math.max(crowding * 230, Math.min(WIDEST_HOUR, following * TRAIN_WIDTH));
  }

  /** The least height, title included, at which all can be read. */
  double legibleHeight() {
    return HEAD + ChartSheet.TRIM + chart().legibleHeight();
  }

  boolean hasTrains() {
    return runs(traffic) || compared != null && runs(compared);
  }

  /** The note, such as a page number, goes to the right of the caption. */
  void paint(Surface surface, Box area, String note) {
    Lettering heading = surface.fitted(TITLE, title, area.width());
    surface.text(
        heading, surface.shortened(heading, title, area.width()), area.x(), area.y() + 11, 0);
    double y = area.y() + 35;
    double end = area.right() - surface.width(CAPTION, note);
    surface.text(CAPTION, note, end, y, 0);
    List<String> phrases = new ArrayList<>(caption);
    phrases.remove(title);
    phrases.add(Clock.formatShort(from) + " to " + Clock.formatShort(to));
    Lettering small =
        surface.fitted(CAPTION, String.join(DIVIDER, phrases) + DIVIDER, end - area.x());
    // Phrase by phrase, so that a name written from right to left cannot reorder its neighbours.
    double x = area.x();
    for (String phrase : phrases) {
      if (x > area.x()) {
        surface.text(small, DIVIDER, x, y, 0);
        x += surface.width(small, DIVIDER);
      }
      String text = surface.shortened(small, phrase, Math.max(1, end - x));
      surface.text(small, text, x, y, 0);
      x += surface.width(small, text);
    }
    Box frame = new Box(area.x(), area.y() + HEAD, area.width(), area.height() - HEAD);
    new ChartSheet(chart(), compared, comparedName).paint(surface, frame, from, to);
    surface.line(
        Pen.solid(Colour.RULE, 1),
        frame.x(),
        frame.y(),
        frame.right(),
        frame.y(),
        frame.right(),
        frame.bottom(),
        frame.x(),
        frame.bottom(),
        frame.x(),
        frame.y());
  }

  /** The most trains that one section has in an hour of the panel. */
  private int busiestHour(Traffic some) {
    int end = Math.min(to, some.end());
    return IntStream.iterate(Math.max(from, some.start()), hour -> hour < end, hour -> hour + 3600)
        .map(hour -> some.mostTrainsOnASection(hour, Math.min(to, hour + 3600)))
        .max()
        .orElse(0);
  }

  private Panel towards(Direction way) {
    List<String> phrases = new ArrayList<>(caption);
    phrases.add(1, traffic.heading(way));
    Traffic other = compared == null ? null : compared.only(way);
    return new Panel(
        title, phrases, traffic.only(way), null, minutes, other, comparedName, from, to);
  }

  private Chart chart() {
    return positions == null
        ? new TimeDistanceChart(traffic, minutes)
        : new OccupancyChart(traffic, positions);
  }

  private boolean runs(Traffic some) {
    return some.paths().stream().anyMatch(path -> path.start() < to && path.end() > from);
  }
}
