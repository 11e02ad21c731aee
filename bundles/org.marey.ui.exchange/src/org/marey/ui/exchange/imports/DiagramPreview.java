package org.marey.ui.exchange.imports;

import java.util.List;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;
import org.marey.diagram.ChartSheet;
import org.marey.diagram.TimeDistanceChart;
import org.marey.diagram.draw.Box;
import org.marey.diagram.traffic.Traffic;
import org.marey.model.Line;
import org.marey.model.Plan;
import org.marey.planning.Snapshots;
import org.marey.planning.TimetableFit;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.diagram.paint.ScreenSurface;
import org.marey.ui.widgets.Styles;

/**
 * Shows a few hours of a line's time-distance diagram, with a scroll bar for the rest of the day.
 */
final class DiagramPreview {
  private static final int MINUTE = 60;
  private static final int SHOWN_MINUTES = 180;

  private final Canvas canvas;
  private final ScrollBar time;
  private Traffic traffic;

  /** It starts empty. */
  DiagramPreview(Composite parent) {
    canvas = new Canvas(parent, SWT.BORDER | SWT.DOUBLE_BUFFERED | SWT.H_SCROLL);
    canvas.setBackground(Styles.PAPER);
    canvas.setScrollbarsMode(SWT.NONE);
    time = canvas.getHorizontalBar();
    time.addListener(SWT.Selection, event -> canvas.redraw());
    canvas.addPaintListener(event -> paint(event.gc));
  }

  /** The first line of a plan, at the times of its first timetable. It may take a while. */
  static Traffic traffic(Plan plan) {
    Line line = plan.getLines().get(0);
    List<Schedule> schedules =
        TimetableFit.of(plan.getTimetables().get(0), Snapshots.network(plan)).schedules();
    return Traffic.of(line, schedules);
  }

  /** Null shows nothing. */
  void show(Traffic shown) {
    traffic = shown;
    if (shown != null) {
      int minutes = (shown.end() - shown.start()) / MINUTE + 1;
      int thumb = Math.min(minutes, SHOWN_MINUTES);
      time.setValues(time.getSelection(), 0, minutes, thumb, thumb / 12 + 1, thumb);
    }
    canvas.redraw();
  }

  private void paint(GC gc) {
    if (traffic == null) {
      return;
    }
    Rectangle area = canvas.getClientArea();
    int from = traffic.start() + time.getSelection() * MINUTE;
    SWTGraphics graphics = new SWTGraphics(gc);
    try {
      ScreenSurface.paint(
          graphics,
          surface ->
              new ChartSheet(new TimeDistanceChart(traffic))
                  .paint(
                      surface,
                      new Box(0, 0, area.width, area.height),
                      from,
                      from + time.getThumb() * MINUTE));
    } finally {
      graphics.dispose();
    }
  }
}
