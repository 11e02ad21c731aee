package org.marey.chart;

/** Draws the lines and labels of one chart in the charts' common style. */
final class ChartCanvas {
  static final String INK = "#24292F";
  static final String FAINT_INK = "#57606A";
  static final String GRID = "#E4E7EB";
  static final double FONT = 12;

  final SvgWriter svg = new SvgWriter();

  /** Guesses generously, since the viewer chooses the font. */
  static double width(String text, double size) {
    return text.codePoints().mapToDouble(point -> point >= 0x2E80 ? 1 : 0.6).sum() * size;
  }

  /** The text, cut with an ellipsis where it would be wider than the room. */
  static String fit(String text, double size, double room) {
    if (width(text, size) <= room) {
      return text;
    }
    StringBuilder kept = new StringBuilder();
    for (int point : text.codePoints().toArray()) {
      if (width(kept + Character.toString(point) + "…", size) > room) {
        break;
      }
      kept.appendCodePoint(point);
    }
    return kept + "…";
  }

  void line(double x1, double y1, double x2, double y2, String colour) {
    polyline(colour, x1, y1, x2, y2).end();
  }

  SvgWriter.Element polyline(String colour, double... points) {
    return svg.start("polyline").with("points", points).with("fill", "none").with("stroke", colour);
  }

  void text(double x, double y, String anchor, String colour, String text) {
    label(x, y, FONT, colour).with("text-anchor", anchor).endWithText(text);
  }

  SvgWriter.Element label(double x, double y, double size, String colour) {
    return svg.start("text").with("x", x).with("y", y).with("font-size", size).with("fill", colour);
  }
}
