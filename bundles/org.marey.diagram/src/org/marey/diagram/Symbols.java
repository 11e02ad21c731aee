package org.marey.diagram;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.marey.diagram.draw.Box;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.draw.Pen;
import org.marey.diagram.draw.Surface;
import org.marey.diagram.traffic.Mark;

/**
 * Paints the signs for conflicts, overtakes, crossings and pins. They differ in shape, not only in
 * colour.
 */
public final class Symbols {
  /** How far a sign reaches from its centre. */
  public static final double RADIUS = 7;

  /** With less area than this for each, signs would hide the paths. */
  private static final double CROWDED = 800;

  private record Sign(double x, double y, boolean conflict, boolean crossing) {}

  private Symbols() {}

  /** Paints the marks in view. Of those that would crowd each other, it paints one. */
  public static void paintMarks(Surface surface, View view, Chart chart) {
    Box plot = view.plot().grown(RADIUS);
    List<Sign> signs = new ArrayList<>();
    for (Mark mark : chart.traffic().marks()) {
      double x = view.x(mark.time());
      double y = x < plot.x() || x > plot.right() ? Double.NaN : view.y(chart.place(mark));
      if (plot.contains(x, y)) {
        signs.add(new Sign(x, y, mark.isConflict(), mark.kind() == Mark.Kind.CROSSING));
      }
    }
    signs = thinned(view, signs, 2 * RADIUS, RADIUS);
    boolean crowded = signs.size() * CROWDED > plot.width() * plot.height();
    if (crowded) {
      signs = thinned(view, signs, 6 * RADIUS, 4 * RADIUS);
    }
    for (Sign sign : signs) {
      if (surface.shows(around(sign.x, sign.y))) {
        if (sign.conflict && crowded) {
          // Hundreds of white rims take long to paint, and hide the paths.
          diamond(surface, Colour.ALERT, sign.x, sign.y, 5);
        } else if (sign.conflict) {
          conflict(surface, sign.x, sign.y);
        } else if (sign.crossing) {
          crossing(surface, sign.x, sign.y);
        } else {
          overtake(surface, sign.x, sign.y);
        }
      }
    }
  }

  /** One of each kind in each cell of a grid that scrolls with the chart. */
  private static List<Sign> thinned(View view, List<Sign> signs, double width, double height) {
    Set<Long> taken = new HashSet<>();
    List<Sign> kept = new ArrayList<>();
    for (Sign sign : signs) {
      long column = (long) Math.floor((sign.x - view.x(0)) / width);
      long row = (long) Math.floor((sign.y - view.y(0)) / height);
      if (taken.add(2 * (column * 1_000_003 + row) + (sign.conflict ? 1 : 0))) {
        kept.add(sign);
      }
    }
    return kept;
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

  static void crossing(Surface surface, double x, double y) {
    surface.box(Colour.INK, new Box(x - 3.5, y - 3.5, 7, 7));
    surface.box(Colour.PAPER, new Box(x - 2.5, y - 2.5, 5, 5));
  }

  /** A thin line to a small ring, for a train that joins or leaves the route. */
  static void stub(Surface surface, Colour colour, double... line) {
    surface.line(Pen.solid(colour, 1.1), line);
    surface.disc(colour, line[2], line[3], 2.25);
    surface.disc(Colour.PAPER, line[2], line[3], 1.1);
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
