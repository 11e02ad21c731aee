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
import org.marey.diagram.traffic.Traffic;

/**
 * One route's chart between two times, under its title.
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

  /** The width of an hour at which the chart reads well. */
  double hourWidth() {
    // Where trains follow each other closely, they need more.
    int[] starts =
        traffic.paths().stream()
            .filter(path -> path.direction() != null)
            .mapToInt(path -> Math.floorDiv(path.start(), 3600))
            .toArray();
    double perHour = starts.length / (double) Math.max(1, IntStream.of(starts).distinct().count());
    return Math.min(2, Math.max(1, perHour / TRAINS_AN_HOUR)) * (positions == null ? 230 : 480);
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

  private Chart chart() {
    return positions == null
        ? new TimeDistanceChart(traffic, minutes)
        : new OccupancyChart(traffic, positions);
  }

  private boolean runs(Traffic some) {
    return some.paths().stream().anyMatch(path -> path.start() < to && path.end() > from);
  }
}
