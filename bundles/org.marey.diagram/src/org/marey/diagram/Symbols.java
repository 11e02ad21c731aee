package org.marey.diagram;

import java.util.HashSet;
import java.util.Set;
import org.marey.diagram.draw.Box;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.draw.Surface;
import org.marey.diagram.traffic.Mark;

/** The signs for conflicts, overtakes and pins. They differ in shape, not only in colour. */
public final class Symbols {
  /** How far a sign reaches from its centre. */
  public static final double RADIUS = 7;

  private Symbols() {}

  /** Paints the marks in view. Of those that would cover each other, it paints one. */
  public static void paintMarks(Surface surface, View view, Chart chart) {
    Set<Long> taken = new HashSet<>();
    Box plot = view.plot().grown(RADIUS);
    for (Mark mark : chart.traffic().marks()) {
      double x = view.x(mark.time());
      if (x < plot.x() || x > plot.right()) {
        continue;
      }
      double y = view.y(chart.place(mark));
      long column = (long) Math.floor(mark.time() * view.time().unit() / (2 * RADIUS));
      long cell = (column << 24) + 2 * (long) (y / RADIUS) + (mark.isConflict() ? 1 : 0);
      if (plot.contains(x, y) && taken.add(cell) && surface.shows(around(x, y))) {
        if (mark.isConflict()) {
          conflict(surface, x, y);
        } else {
          overtake(surface, x, y);
        }
      }
    }
  }

  /** What a sign at this point covers. */
  public static Box around(double x, double y) {
    return new Box(x, y, 0, 0).grown(RADIUS);
  }

  static void conflict(Surface surface, double x, double y) {
    diamond(surface, Colour.PAPER, x, y, 6.5);
    diamond(surface, Colour.ALERT, x, y, 5);
  }

  static void overtake(Surface surface, double x, double y) {
    surface.disc(Colour.INK, x, y, 4.5);
    surface.disc(Colour.PAPER, x, y, 3);
  }

  /** Stands with its point at x, y. */
  static void pin(Surface surface, double x, double y) {
    surface.polygon(Colour.INK, x, y, x - 3, y - 8, x + 3, y - 8);
    surface.disc(Colour.INK, x, y - 9.5, 3.75);
    surface.disc(Colour.PAPER, x, y - 9.5, 1.5);
  }

  private static void diamond(Surface surface, Colour colour, double x, double y, double size) {
    surface.polygon(colour, x, y - size, x + size, y, x, y + size, x - size, y);
  }
}
