package org.marey.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.marey.base.text.Wording;
import org.marey.diagram.draw.Box;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.draw.Lettering;
import org.marey.diagram.draw.Pen;
import org.marey.diagram.draw.Surface;
import org.marey.diagram.traffic.AxisStation;
import org.marey.diagram.traffic.Mark;
import org.marey.diagram.traffic.PatternColours.Key;
import org.marey.diagram.traffic.Traffic;
import org.marey.diagram.traffic.TrainPath;

/** Explains the colours and signs that are in view, and counts the marks there. */
public final class Legend {
  /** Of one row. */
  public static final double HEIGHT = 20;

  private static final Lettering WORDS = new Lettering(11, false, Colour.INK);
  private static final double SAMPLE = 18;
  private static final double GAP = 14;

  private final List<Entry> colours = new ArrayList<>();
  private final List<Entry> signs = new ArrayList<>();

  private interface Sample {
    void paint(Surface surface, double x, double y);
  }

  private record Entry(String label, Sample sample) {}

  /**
   * The legend of this part of a chart.
   *
   * @param ghosts what dashed paths stand for; null if there are none
   */
  public Legend(Chart chart, View view, String ghosts) {
    List<TrainPath> paths = chart.inView(view);
    for (Key key : chart.traffic().keys(paths)) {
      colours.add(stroke(key.label(), Pen.solid(key.colour(), 3)));
    }
    if (ghosts != null) {
      signs.add(stroke(ghosts, new Pen(Colour.PENCIL, 1.5, true)));
    }
    if (chart instanceof TimeDistanceChart) {
      addPathSigns(chart.traffic(), view, paths);
    }
    int[] counts = new int[Mark.Kind.values().length];
    for (Mark mark : chart.traffic().marks()) {
      if (mark.time() >= view.time().from()
          && mark.time() <= view.time().to()
          && view.plot().contains(view.plot().x(), view.y(chart.place(mark)))) {
        counts[(mark.isConflict() ? Mark.Kind.STATION_CONFLICT : mark.kind()).ordinal()]++;
      }
    }
    count(counts[Mark.Kind.CROSSING.ordinal()], "crossing", Symbols::crossing);
    count(counts[Mark.Kind.OVERTAKE.ordinal()], "overtake", Symbols::overtake);
    count(counts[Mark.Kind.STATION_CONFLICT.ordinal()], "conflict", Symbols::conflict);
  }

  /** The height at which all of it fits into this width. */
  double height(Surface surface, double width) {
    return HEIGHT * rows(surface, width).size();
  }

  /** Signs go to the right of the last row. In too low a box, colours give way to them. */
  void paint(Surface surface, Box box) {
    List<List<Entry>> rows = rows(surface, box.width());
    double end = box.right() - width(surface, signs);
    if (rows.size() * HEIGHT > box.height()) {
      List<Entry> some = new ArrayList<>(colours);
      double room = end - box.x() - surface.width(WORDS, "+000 more");
      while (!some.isEmpty() && width(surface, some) > room) {
        some.remove(some.size() - 1);
      }
      if (room > 0 && some.size() < colours.size()) {
        String more = "+" + (colours.size() - some.size()) + " more";
        surface.text(WORDS, more, box.x() + width(surface, some), box.y() + HEIGHT / 2, 0);
      }
      rows = List.of(some);
    }
    for (int row = 0; row < rows.size(); row++) {
      paint(surface, rows.get(row), box.x(), box.y() + (row + 0.5) * HEIGHT);
    }
    paint(surface, signs, end, box.bottom() - HEIGHT / 2);
  }

  private void addPathSigns(Traffic traffic, View view, List<TrainPath> paths) {
    if (traffic.axisStations().stream().anyMatch(AxisStation::single)) {
      signs.add(new Entry("single track", Legend::singleTrack));
    }
    if (paths.stream().anyMatch(path -> !PathShape.stubs(view, path).isEmpty())) {
      signs.add(
          new Entry(
              "joins or leaves",
              (surface, x, y) -> Symbols.stub(surface, Colour.PENCIL, x - 3, y + 4, x + 4, y - 4)));
    }
    for (boolean turn : new boolean[] {true, false}) {
      if (traffic.links().stream()
          .anyMatch(
              link -> link.turn() == turn && link.meets(view.time().from(), view.time().to()))) {
        signs.add(
            new Entry(
                turn ? "turn" : "connection",
                (surface, x, y) -> LinkShape.sample(surface, x, y, turn)));
      }
    }
    if (paths.stream()
        .anyMatch(path -> IntStream.range(0, path.calls()).anyMatch(path::isPinned))) {
      signs.add(new Entry("pinned", (surface, x, y) -> Symbols.pin(surface, x, y + 6)));
    }
  }

  /** The colours, with room for the signs in the last row. */
  private List<List<Entry>> rows(Surface surface, double width) {
    List<List<Entry>> rows = new ArrayList<>();
    List<Entry> row = new ArrayList<>();
    for (Entry colour : colours) {
      if (!row.isEmpty() && width(surface, row) + width(surface, List.of(colour)) > width) {
        rows.add(row);
        row = new ArrayList<>();
      }
      row.add(colour);
    }
    rows.add(row);
    if (width(surface, row) + width(surface, signs) > width) {
      rows.add(List.of());
    }
    return rows;
  }

  private static void paint(Surface surface, List<Entry> entries, double start, double y) {
    double x = start;
    for (Entry entry : entries) {
      entry.sample().paint(surface, x + SAMPLE / 2, y);
      surface.text(WORDS, entry.label(), x + SAMPLE + 5, y, 0);
      x += width(surface, List.of(entry));
    }
  }

  private static double width(Surface surface, List<Entry> entries) {
    return entries.stream()
        .mapToDouble(entry -> SAMPLE + 5 + surface.width(WORDS, entry.label()) + GAP)
        .sum();
  }

  private void count(long number, String noun, Sample sample) {
    if (number > 0) {
      signs.add(new Entry(Wording.count(number, noun), sample));
    }
  }

  private static void singleTrack(Surface surface, double x, double y) {
    Box swatch = new Box(x - SAMPLE / 2, y - 6, SAMPLE, 12);
    surface.box(Colour.RULE, swatch);
    surface.box(TimeDistanceChart.SINGLE_TRACK, swatch.grown(-1));
  }

  private static Entry stroke(String label, Pen pen) {
    return new Entry(
        label, (surface, x, y) -> surface.line(pen, x - SAMPLE / 2, y, x + SAMPLE / 2, y));
  }
}
