package org.marey.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.marey.chart.TickedRange;
import org.marey.ui.solve.BoundRun;
import org.marey.ui.solve.Run;
import org.marey.ui.solve.Run.Sample;
import org.marey.ui.widgets.Styles;

/** Plots a run's delay and bound, which meet when the timetable is proven best. */
final class RunPlot extends Canvas {
  private static final int MINUTE = 60;

  private Run run;
  private List<Sample> samples;
  private TickedRange across;
  private TickedRange up;
  private Rectangle box;

  RunPlot(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED);
    setBackground(Styles.PAPER);
    setFont(Styles.font(-2, SWT.NORMAL));
    addListener(SWT.Paint, event -> paint(event.gc));
  }

  /** Null leaves it blank. */
  void show(Run shown) {
    run = shown;
    redraw();
  }

  private void paint(GC gc) {
    if (run == null || run.samples().isEmpty()) {
      return;
    }
    samples = run.samples();
    Rectangle area = getClientArea();
    int line = gc.getFontMetrics().getHeight();
    double end = samples.get(samples.size() - 1).at();
    int ticksAcross = Math.max(3, area.width / 70);
    across =
        run instanceof BoundRun
            ? TickedRange.whole(0, end, ticksAcross)
            : TickedRange.linear(0, end, ticksAcross);
    up =
        TickedRange.linear(
            0, Math.max(1, ceiling(samples) / MINUTE), Math.max(3, area.height / 32));
    int left =
        up.ticks().stream().mapToInt(tick -> gc.stringExtent(tick.label()).x).max().orElse(0);
    box = new Rectangle(left + 8, line + 10, area.width - left - 26, area.height - 2 * line - 16);
    gc.setAntialias(SWT.ON);
    paintAxes(gc, line);
    paintSteps(gc, Sample::lower, Styles.SECOND_ACCENT, 4);
    paintSteps(gc, Sample::upper, Styles.ACCENT, 2);
    int x = paintKey(gc, run.delayNoun(), Styles.ACCENT, 2, box.x);
    x = paintKey(gc, "bound", Styles.SECOND_ACCENT, 4, x);
    gc.drawString(run instanceof BoundRun ? "min, by iteration" : "min, by second", x, 2, true);
  }

  /** A first timetable can be so poor that it would flatten all the rest. */
  private static double ceiling(List<Sample> samples) {
    Sample last = samples.get(samples.size() - 1);
    double highest =
        samples.stream().mapToDouble(Sample::upper).filter(Double::isFinite).max().orElse(0);
    return Double.isNaN(last.upper()) ? last.lower() : Math.min(highest, 3 * last.upper());
  }

  private void paintAxes(GC gc, int line) {
    for (TickedRange.Tick tick : up.ticks()) {
      int y = y(tick.value());
      gc.setForeground(Styles.RULE);
      gc.drawLine(box.x, y, box.x + box.width, y);
      gc.setForeground(Styles.MUTED);
      gc.drawString(tick.label(), box.x - 4 - gc.stringExtent(tick.label()).x, y - line / 2, true);
    }
    for (TickedRange.Tick tick : across.ticks()) {
      Point size = gc.stringExtent(tick.label());
      gc.drawString(tick.label(), x(tick.value()) - size.x / 2, box.y + box.height + 3, true);
    }
  }

  private void paintSteps(GC gc, ToDoubleFunction<Sample> value, Color colour, int width) {
    List<Integer> points = new ArrayList<>();
    for (Sample sample : samples) {
      if (!Double.isNaN(value.applyAsDouble(sample))) {
        if (!points.isEmpty()) {
          points.addAll(List.of(x(sample.at()), points.get(points.size() - 1)));
        }
        points.addAll(List.of(x(sample.at()), y(value.applyAsDouble(sample) / MINUTE)));
      }
    }
    if (!points.isEmpty()) {
      gc.setForeground(colour);
      gc.setBackground(colour);
      gc.setLineWidth(width);
      gc.drawPolyline(points.stream().mapToInt(Integer::intValue).toArray());
      int radius = width + 1;
      gc.fillOval(
          points.get(points.size() - 2) - radius,
          points.get(points.size() - 1) - radius,
          2 * radius,
          2 * radius);
    }
  }

  /** Returns where the next key starts. */
  private static int paintKey(GC gc, String name, Color colour, int width, int x) {
    Point size = gc.stringExtent(name);
    gc.setForeground(colour);
    gc.setLineWidth(width);
    gc.drawLine(x, 2 + size.y / 2, x + 12, 2 + size.y / 2);
    gc.setForeground(Styles.MUTED);
    gc.drawString(name, x + 16, 2, true);
    return x + size.x + 26;
  }

  private int x(double at) {
    return box.x + (int) Math.round(across.fraction(at) * box.width);
  }

  private int y(double minutes) {
    return box.y + (int) Math.round((1 - up.fraction(minutes)) * box.height);
  }
}
