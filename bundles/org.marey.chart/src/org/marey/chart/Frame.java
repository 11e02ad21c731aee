package org.marey.chart;

import java.util.List;

/** What all charts share: title, legend, and the plot area with its grid and axis titles. */
final class Frame {
  /** Draws a series' sample, {@link #SAMPLE} wide, from a point on its middle line. */
  interface Sample {
    void draw(Svg svg, double x, double y);
  }

  record Key(String name, Sample sample) {}

  static final double SAMPLE = 22;
  static final double MARGIN = 14;
  static final double ROW = 18;
  private static final double TITLE_FONT = 14;

  private final Svg svg;
  private final int width;
  private final double top;

  /** Draws the title and the legend; the plot goes below them. */
  Frame(Svg svg, String title, List<Key> legend, int width) {
    this.svg = svg;
    this.width = width;
    double room = width - 2 * MARGIN;
    double y = MARGIN + TITLE_FONT - 2;
    svg.add(
        "<text x=\"%.1f\" y=\"%.1f\" font-size=\"%.0f\" font-weight=\"600\" fill=\"%s\">%s</text>",
        MARGIN, y, TITLE_FONT, Svg.INK, Svg.fit(title, TITLE_FONT, room));
    double x = Double.POSITIVE_INFINITY;
    for (Key key : legend) {
      String name = Svg.fit(key.name(), Svg.FONT, room - SAMPLE - 6);
      double span = SAMPLE + 6 + Svg.width(name, Svg.FONT);
      if (x + span > width - MARGIN) {
        x = MARGIN;
        y += ROW + 2;
      }
      key.sample().draw(svg, x, y - 4);
      svg.text(x + SAMPLE + 6, y, "start", Svg.INK, name);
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
    return width - MARGIN - Svg.width(last, Svg.FONT) / 2;
  }

  /** Upright grid lines with their labels, and the axis title below. */
  void drawBottomAxis(Axis axis, TickedRange scale, double left, double right, double bottom) {
    for (TickedRange.Tick tick : scale.ticks()) {
      double x = left + scale.fraction(tick.value()) * (right - left);
      svg.line(x, top, x, bottom, Svg.GRID);
      svg.text(x, bottom + ROW - 2, "middle", Svg.FAINT_INK, tick.label());
    }
    String title = Svg.fit(axis.title(), Svg.FONT, right - left);
    svg.text((left + right) / 2, bottom + 2 * ROW, "middle", Svg.INK, title);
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
        .mapToDouble(tick -> Svg.width(tick.label(), Svg.FONT))
        .max()
        .orElseThrow();
  }
}
