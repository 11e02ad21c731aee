package org.marey.chart;

import java.util.List;

/** Draws what all charts share: the title, the legend, and the bottom axis with its grid. */
final class ChartFrame {
  /** Draws a series' sample, {@link #SAMPLE} wide, from a point on its middle line. */
  interface Sample {
    void draw(ChartCanvas canvas, double x, double y);
  }

  record Key(String name, Sample sample) {}

  static final double SAMPLE = 22;
  static final double MARGIN = 14;
  static final double ROW = 18;
  private static final double TITLE_FONT = 14;

  private final ChartCanvas canvas;
  private final int width;
  private final double top;

  /** Draws the title and the legend; the plot goes below them. */
  ChartFrame(ChartCanvas canvas, String title, List<Key> legend, int width) {
    this.canvas = canvas;
    this.width = width;
    double room = width - 2 * MARGIN;
    double y = MARGIN + TITLE_FONT - 2;
    canvas
        .label(MARGIN, y, TITLE_FONT, ChartCanvas.INK)
        .with("font-weight", "bold")
        .endWithText(ChartCanvas.fit(title, TITLE_FONT, room));
    double x = Double.POSITIVE_INFINITY;
    for (Key key : legend) {
      String name = ChartCanvas.fit(key.name(), ChartCanvas.FONT, room - SAMPLE - 6);
      double span = SAMPLE + 6 + ChartCanvas.width(name, ChartCanvas.FONT);
      if (x + span > width - MARGIN) {
        x = MARGIN;
        y += ROW + 2;
      }
      key.sample().draw(canvas, x, y - 4);
      canvas.text(x + SAMPLE + 6, y, "start", ChartCanvas.INK, name);
      x += span + 10;
    }
    top = y + ROW;
  }

  /** Where the plot may begin. */
  double top() {
    return top;
  }

  /** Half of the last label sticks out past the plot. */
  double rightEdge(TickedRange scale) {
    String last = scale.ticks().get(scale.ticks().size() - 1).label();
    return width - MARGIN - ChartCanvas.width(last, ChartCanvas.FONT) / 2;
  }

  /** Upright grid lines with their labels, and the axis title below. */
  void drawBottomAxis(Axis axis, TickedRange scale, double left, double right, double bottom) {
    for (TickedRange.Tick tick : scale.ticks()) {
      double x = left + scale.fraction(tick.value()) * (right - left);
      canvas.line(x, top, x, bottom, ChartCanvas.GRID);
      canvas.text(x, bottom + ROW - 2, "middle", ChartCanvas.FAINT_INK, tick.label());
    }
    String title = ChartCanvas.fit(axis.title(), ChartCanvas.FONT, right - left);
    canvas.text((left + right) / 2, bottom + 2 * ROW, "middle", ChartCanvas.INK, title);
  }

  /** The scale with the most ticks whose labels do not touch. */
  static TickedRange bottomScale(Axis axis, double[] values, double room) {
    for (int most = 11; ; most--) {
      TickedRange scale = axis.scale(values, most);
      if (most == 3 || (widestLabel(scale) + 20) * (scale.ticks().size() - 1) <= room) {
        return scale;
      }
    }
  }

  static double widestLabel(TickedRange scale) {
    return scale.ticks().stream()
        .mapToDouble(tick -> ChartCanvas.width(tick.label(), ChartCanvas.FONT))
        .max()
        .orElseThrow();
  }
}
