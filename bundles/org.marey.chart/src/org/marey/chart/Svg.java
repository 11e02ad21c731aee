package org.marey.chart;

import java.util.Locale;

/** The elements of one chart. It uses no ids or style sheet, so that many can share a page. */
final class Svg {
  static final String INK = "#24292F";
  static final String FAINT_INK = "#57606A";
  static final String GRID = "#E4E7EB";
  static final double FONT = 12;

  private final StringBuilder body = new StringBuilder();

  /** A generous guess: the viewer chooses the font. */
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

  /** Every string among the arguments is escaped. */
  void add(String format, Object... arguments) {
    body.append(format(format, arguments)).append('\n');
  }

  void line(double x1, double y1, double x2, double y2, String colour) {
    add("<path d=\"M%.1f %.1fL%.1f %.1f\" stroke=\"%s\"/>", x1, y1, x2, y2, colour);
  }

  void text(double x, double y, String anchor, String colour, String text) {
    add(
        "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\" fill=\"%s\">%s</text>",
        x, y, anchor, colour, text);
  }

  String document(String title, int width, int height) {
    return format(
            """
            <svg xmlns="http://www.w3.org/2000/svg" width="%2$d" height="%3$d" \
            viewBox="0 0 %2$d %3$d" role="img" font-size="%4$.0f" \
            font-family="Inter, 'Segoe UI', Helvetica, Arial, sans-serif">
            <title>%1$s</title>
            <rect width="%2$d" height="%3$d" fill="#FFFFFF"/>
            """,
            title, width, height, FONT)
        + body
        + "</svg>\n";
  }

  private static String format(String format, Object... arguments) {
    Object[] safe = arguments.clone();
    for (int index = 0; index < safe.length; index++) {
      if (safe[index] instanceof String text) {
        safe[index] = Markup.escape(text);
      }
    }
    return String.format(Locale.ROOT, format, safe);
  }
}
