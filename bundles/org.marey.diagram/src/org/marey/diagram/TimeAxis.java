package org.marey.diagram;

import org.marey.base.Clock;
import org.marey.diagram.draw.Box;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.draw.Lettering;
import org.marey.diagram.draw.Pen;
import org.marey.diagram.draw.Surface;

/** Paints the time ruler and its grid. Hours go on counting past midnight. */
public final class TimeAxis {
  /** Of the ruler. */
  public static final double HEIGHT = 20;

  private static final int HOUR = 3600;
  private static final int[] STEPS = {
    1, 5, 10, 30, 60, 300, 600, 1800, HOUR, 2 * HOUR, 6 * HOUR, 12 * HOUR, 24 * HOUR
  };
  private static final double LABEL_ROOM = 58;
  private static final double TICK_ROOM = 9;
  private static final Lettering HOURS = new Lettering(11.5, true, Colour.INK);
  private static final Lettering MINUTES = new Lettering(11, false, Colour.PENCIL);

  private TimeAxis() {}

  /** The shortest round number of seconds that is at least this long in the view. */
  public static long step(View view, double room) {
    double seconds = room / view.time().unit();
    for (int step : STEPS) {
      if (step >= seconds) {
        return step;
      }
    }
    return (long) Math.ceil(seconds / (24 * HOUR)) * 24 * HOUR;
  }

  /** Paints the ruler above the plot. */
  public static void paintRuler(Surface surface, View view) {
    Box plot = view.plot();
    Box ruler = new Box(plot.x(), plot.y() - HEIGHT, plot.width(), HEIGHT);
    if (!surface.shows(ruler)) {
      return;
    }
    surface.box(Colour.SHADE, ruler);
    Pen pen = Pen.solid(Colour.RULE, 1);
    long labelled = step(view, LABEL_ROOM);
    long step = labelled > 24 * HOUR ? labelled : step(view, TICK_ROOM);
    for (long time = first(view, step); time <= view.time().to(); time += step) {
      double x = view.x(time);
      surface.line(pen, x, plot.y() - (time % labelled == 0 ? 6 : 3), x, plot.y());
      if (time % labelled == 0) {
        Lettering lettering = time % HOUR == 0 ? HOURS : MINUTES;
        String text = Clock.formatShort(time);
        double half = surface.width(lettering, text) / 2;
        if (x - half >= plot.x() && x + half <= plot.right()) {
          surface.text(lettering, text, x - half, ruler.y() + 8, 0);
        }
      }
    }
    surface.line(pen, plot.x(), plot.y() - 0.5, plot.right(), plot.y() - 0.5);
  }

  static void paintGrid(Surface surface, View view) {
    long labelled = step(view, LABEL_ROOM);
    long step = labelled > 24 * HOUR ? labelled : step(view, 3 * TICK_ROOM);
    long strong = Math.max(labelled, HOUR);
    Colour faint = Colour.GRID.towards(Colour.PAPER, 0.45);
    Colour firm = Colour.GRID.towards(Colour.RULE, 0.35);
    for (long time = first(view, step); time <= view.time().to(); time += step) {
      double x = view.x(time);
      surface.line(
          Pen.solid(time % strong == 0 ? firm : faint, 1),
          x,
          view.plot().y(),
          x,
          view.plot().bottom());
    }
  }

  private static long first(View view, long step) {
    return (long) Math.ceil(view.time().from() / step) * step;
  }
}
