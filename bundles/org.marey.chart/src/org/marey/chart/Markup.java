package org.marey.chart;

/** Keeps users' text as text in SVG and HTML. */
public final class Markup {
  private Markup() {}

  /** Fit for element content and quoted attributes. What XML cannot hold becomes U+FFFD. */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int point : text.codePoints().toArray()) {
      switch (point) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        case '\'' -> escaped.append("&#39;");
        case '\t', '\n', '\r' -> escaped.append(' ');
        default -> escaped.appendCodePoint(isXml(point) ? point : 0xFFFD);
      }
    }
    return escaped.toString();
  }

  private static boolean isXml(int point) {
    return point >= ' ' && point < 0xD800 || point >= 0xE000 && point <= 0xFFFD || point > 0xFFFF;
  }
}
