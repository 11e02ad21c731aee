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
import org.marey.diagram.traffic.Mark;
import org.marey.diagram.traffic.PatternColours.Key;
import org.marey.diagram.traffic.Traffic;
import org.marey.diagram.traffic.TrainPath;

/** One row that explains the colours and signs which a chart really has. */
public final class Legend {
  /** Of the row. */
  public static final double HEIGHT = 24;

  private static final Lettering WORDS = new Lettering(11, false, Colour.INK);
  private static final double SAMPLE = 18;
  private static final double GAP = 16;
  private static final double LONGEST = 200;

  private final List<Entry> colours = new ArrayList<>();
  private final List<Entry> signs = new ArrayList<>();

  private interface Sample {
    void paint(Surface surface, double x, double y);
  }

  private record Entry(String label, Sample sample) {}

  /**
   * The legend of this traffic.
   *
   * @param ghosts what dashed paths stand for; null if there are none
   */
  public Legend(Traffic traffic, String ghosts) {
    for (Key key : traffic.keys()) {
      colours.add(stroke(key.label(), Pen.solid(key.colour(), 3)));
    }
    if (ghosts != null) {
      signs.add(stroke(ghosts, new Pen(Colour.PENCIL, 1.5, true)));
    }
    if (traffic.paths().stream().anyMatch(Legend::hasPin)) {
      signs.add(new Entry("pinned", (surface, x, y) -> Symbols.pin(surface, x, y + 6)));
    }
    long conflicts = traffic.marks().stream().filter(Mark::isConflict).count();
    count(traffic.marks().size() - conflicts, "overtake", Symbols::overtake);
    count(conflicts, "conflict", Symbols::conflict);
  }

  /** Signs go to the right; the colours take the room that is left. */
  public void paint(Surface surface, Box row) {
    double y = row.y() + row.height() / 2;
    double end = row.right() - signs.stream().mapToDouble(sign -> width(surface, sign)).sum();
    double x = end;
    for (Entry sign : signs) {
      x += paint(surface, sign, x, y);
    }
    x = row.x();
    for (int index = 0; index < colours.size(); index++) {
      String more = "+" + (colours.size() - index) + " more";
      double reserve = index + 1 < colours.size() ? surface.width(WORDS, more) + GAP : 0;
      if (x + width(surface, colours.get(index)) + reserve > end) {
        surface.text(WORDS, surface.shortened(WORDS, more, end - x), x, y, 0);
        return;
      }
      x += paint(surface, colours.get(index), x, y);
    }
  }

  private static double paint(Surface surface, Entry entry, double x, double y) {
    entry.sample().paint(surface, x + SAMPLE / 2, y);
    surface.text(WORDS, surface.shortened(WORDS, entry.label(), LONGEST), x + SAMPLE + 5, y, 0);
    return width(surface, entry);
  }

  private static double width(Surface surface, Entry entry) {
    return SAMPLE + 5 + Math.min(LONGEST, surface.width(WORDS, entry.label())) + GAP;
  }

  private void count(long number, String noun, Sample sample) {
    if (number > 0) {
      signs.add(new Entry(Wording.count(number, noun), sample));
    }
  }

  private static Entry stroke(String label, Pen pen) {
    return new Entry(
        label, (surface, x, y) -> surface.line(pen, x - SAMPLE / 2, y, x + SAMPLE / 2, y));
  }

  private static boolean hasPin(TrainPath path) {
    return IntStream.range(0, path.calls()).anyMatch(path::isPinned);
  }
}
