package org.marey.diagram;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.marey.diagram.draw.Box;
import org.marey.diagram.draw.Lettering;
import org.marey.diagram.draw.Surface;
import org.marey.diagram.traffic.TrainPath;

/**
 * Lays names along paths. A coarse grid records where paths and names already are; a name takes the
 * first clear stretch beside its path, on either side, and touches no path and no other name.
 */
final class NamePlacer {
  static final double CELL = 3;
  private static final double CLEARANCE = 7.5;
  private static final int STRIDE = 3;

  private static final byte WISHED = 1;
  private static final byte PATH = 2;
  private static final byte NAME = 100;

  private final Box plot;
  private final double left;
  private final int columns;
  private final byte[] cells;

  NamePlacer(View view) {
    plot = view.plot();
    // The grid moves with the paths, so that names keep their places in a scroll.
    left = view.x(0) + Math.floor((plot.x() - view.x(0)) / CELL) * CELL;
    columns = (int) (plot.width() / CELL) + 3;
    cells = new byte[columns * ((int) (plot.height() / CELL) + 2)];
  }

  /** Enters a path, and returns points along it in the plot, a cell apart. */
  double[] trace(double[] points) {
    DoubleStream.Builder trail = DoubleStream.builder();
    double along = 0;
    for (int at = 0; at + 2 < points.length; at += 2) {
      double[] leg = Polylines.leg(points, at, plot);
      double length = leg == null ? 0 : Polylines.length(leg[2] - leg[0], leg[3] - leg[1]);
      for (; leg != null && along < length; along += CELL) {
        double x = leg[0] + (leg[2] - leg[0]) * along / length;
        double y = leg[1] + (leg[3] - leg[1]) * along / length;
        trail.add(x).add(y);
        enter(x, y, PATH);
      }
      along -= length;
    }
    return trail.build().toArray();
  }

  /** Keeps names off a sign. */
  void avoid(double x, double y) {
    for (int step = 0; step < 9 && plot.contains(x, y); step++) {
      enter(x + (step % 3 - 1) * CELL, y + (step / 3 - 1) * CELL, NAME);
    }
  }

  /** Keeps names off a small level text, unless they have no other place. */
  void wish(PlacedText figure) {
    for (double x = figure.x(); x < figure.x() + figure.width(); x += CELL / 2) {
      for (double y = figure.y() - 2 * CELL; y <= figure.y() + 2 * CELL; y += CELL) {
        if (plot.contains(x, y) && cells[cell(x, y)] == 0) {
          cells[cell(x, y)] = WISHED;
        }
      }
    }
  }

  /** Takes the room of a small level text, if that is clear. */
  boolean claim(PlacedText figure) {
    Spot spot = new Spot(figure.x(), figure.y(), 1, 0);
    if (!isClear(spot, figure.width() - CELL, 1, WISHED)) {
      return false;
    }
    for (double along = -CELL; along < figure.width() + CELL; along += CELL / 2) {
      for (int row = -1; row <= 1; row++) {
        enter(spot.x(along, 0), spot.y(0, row * CELL), NAME);
      }
    }
    return true;
  }

  Optional<PlacedText> place(Surface surface, TrainPath path, double[] trail) {
    Lettering lettering = PlacedText.lettering(path.colour());
    double width = surface.width(lettering, path.name());
    int span = 2 * (int) Math.ceil(width / CELL);
    Spot best = null;
    for (int attempt = 0; attempt < 4 && best == null; attempt++) {
      int side = attempt % 2 == 0 ? 1 : -1;
      for (int at = 2 * STRIDE; at + span < trail.length && best == null; at += 2 * STRIDE) {
        Spot spot = Spot.beside(trail, at, span, side);
        // Over a dwell, a name could be that of any train that stands there.
        best =
            trail[at + 1] != trail[at + 3] && isClear(spot, width, 2, attempt < 2 ? 0 : WISHED)
                ? spot
                : null;
      }
    }
    if (best == null) {
      return Optional.empty();
    }
    for (double along = -2 * CELL; along <= width + 2 * CELL; along += CELL / 2) {
      for (double up = -2 * CELL; up <= 2 * CELL; up += CELL / 2) {
        enter(best.x(along, up), best.y(along, up), NAME);
      }
    }
    // Few distinct angles keep a screen's glyph cache warm.
    double degrees = 2 * Math.round(Math.toDegrees(Math.atan2(best.sin, best.cos)) / 2);
    return Optional.of(new PlacedText(path.name(), lettering, best.x, best.y, degrees, width));
  }

  private boolean isClear(Spot spot, double width, int rowsAbove, int tolerated) {
    for (double along = 0; along < width + CELL; along += CELL / 2) {
      for (int row = -1; row <= rowsAbove; row++) {
        double x = spot.x(along, row * CELL);
        double y = spot.y(along, row * CELL);
        if (!plot.contains(x, y) || cells[cell(x, y)] > tolerated) {
          return false;
        }
      }
    }
    return true;
  }

  private void enter(double x, double y, byte what) {
    if (plot.contains(x, y)) {
      cells[cell(x, y)] = what;
    }
  }

  private int cell(double x, double y) {
    return (int) ((y - plot.y()) / CELL) * columns + (int) ((x - left) / CELL);
  }

  /** Where a name starts, and which way it runs. */
  private record Spot(double x, double y, double cos, double sin) {
    /** Above the chord of a stretch, or for side -1 below, clear of the steps that dwells make. */
    static Spot beside(double[] trail, int at, int span, int side) {
      double dx = trail[at + span] - trail[at];
      double dy = trail[at + span + 1] - trail[at + 1];
      double length = Math.max(Polylines.length(dx, dy), Double.MIN_NORMAL);
      Spot chord = new Spot(trail[at], trail[at + 1], dx / length, dy / length);
      double bulge = 0;
      for (int point = at; point < at + span; point += 2) {
        bulge =
            Math.max(
                bulge,
                side
                    * ((trail[point] - chord.x) * chord.sin
                        - (trail[point + 1] - chord.y) * chord.cos));
      }
      double up = side * (bulge + CLEARANCE);
      return new Spot(chord.x(0, up), chord.y(0, up), chord.cos, chord.sin);
    }

    double x(double along, double up) {
      return x + along * cos + up * sin;
    }

    double y(double along, double up) {
      return y + along * sin - up * cos;
    }
  }
}
