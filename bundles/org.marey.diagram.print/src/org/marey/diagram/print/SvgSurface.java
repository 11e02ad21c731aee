package org.marey.diagram.print;

import java.math.BigDecimal;
import org.marey.chart.Markup;
import org.marey.diagram.draw.Box;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.draw.Lettering;
import org.marey.diagram.draw.Pen;
import org.marey.diagram.draw.Surface;

/** Paints as SVG elements. Text stays text, which the viewer shapes with its own fonts. */
final class SvgSurface implements Surface {
  private final Typeface typeface = new Typeface();
  private final StringBuilder body = new StringBuilder();

  String toSvg(String title, double width, double height) {
    String size = attribute("width", width) + attribute("height", height);
    return "<svg xmlns=\"http://www.w3.org/2000/svg\""
        + size
        + " viewBox=\"0 0 "
        + number(width)
        + " "
        + number(height)
        + "\" font-family=\"Arial, Helvetica, 'Liberation Sans', sans-serif\" stroke-linejoin=\"round\" role=\"img\">\n<title>"
        + Markup.escape(title)
        + "</title>\n<rect"
        + size
        + paint("fill", Colour.PAPER)
        + "/>\n"
        + body
        + "</svg>\n";
  }

  @Override
  public void line(Pen pen, double... points) {
    body.append("<polyline")
        .append(points(points))
        .append(" fill=\"none\"")
        .append(paint("stroke", pen.colour()))
        .append(attribute("stroke-width", pen.width()))
        .append(pen.dashed() ? " stroke-dasharray=\"5 4\"/>\n" : "/>\n");
  }

  @Override
  public void polygon(Colour fill, double... points) {
    body.append("<polygon").append(points(points)).append(paint("fill", fill)).append("/>\n");
  }

  @Override
  public void disc(Colour fill, double x, double y, double radius) {
    body.append("<circle")
        .append(attribute("cx", x))
        .append(attribute("cy", y))
        .append(attribute("r", radius))
        .append(paint("fill", fill))
        .append("/>\n");
  }

  @Override
  public void text(Lettering lettering, String text, double x, double y, double degrees) {
    if (text.isEmpty()) {
      return;
    }
    body.append("<text")
        .append(attribute("x", x))
        .append(attribute("y", y + Typeface.DROP * lettering.size()))
        .append(attribute("font-size", lettering.size()))
        .append(paint("fill", lettering.colour()));
    if (lettering.bold()) {
      body.append(" font-weight=\"bold\"");
    }
    if (degrees != 0) {
      body.append(
          " transform=\"rotate(" + number(degrees) + " " + number(x) + " " + number(y) + ")\"");
    }
    if (text.startsWith(" ") || text.contains("  ")) {
      body.append(" xml:space=\"preserve\"");
    }
    if (!typeface.covers(text)) {
      // The viewer's font for another script may be wider than the one that was measured.
      body.append(attribute("textLength", width(lettering, text)))
          .append(" lengthAdjust=\"spacingAndGlyphs\"");
    }
    if (ShapedText.isRightToLeft(text)) {
      body.append(" direction=\"rtl\" unicode-bidi=\"embed\" text-anchor=\"end\"");
    }
    body.append('>').append(Markup.escape(text)).append("</text>\n");
  }

  @Override
  public double width(Lettering lettering, String text) {
    return typeface.width(lettering, text);
  }

  /** An inner viewport clips without an id, so that several pictures can share one HTML page. */
  @Override
  public void clipped(Box box, Runnable painting) {
    body.append("<svg")
        .append(attribute("x", box.x()))
        .append(attribute("y", box.y()))
        .append(attribute("width", box.width()))
        .append(attribute("height", box.height()))
        .append(
            " viewBox=\""
                + number(box.x())
                + " "
                + number(box.y())
                + " "
                + number(box.width())
                + " "
                + number(box.height())
                + "\">\n");
    painting.run();
    body.append("</svg>\n");
  }

  /** What is painted shows the text when the pointer rests on it. */
  void titled(String text, Runnable painting) {
    body.append("<g><title>").append(Markup.escape(text)).append("</title>\n");
    painting.run();
    body.append("</g>\n");
  }

  private static String paint(String property, Colour colour) {
    String hex = Integer.toHexString(1 << 24 | colour.rgb()).substring(1);
    return " "
        + property
        + "=\"#"
        + hex
        + "\""
        + (colour.opacity() < 1 ? attribute(property + "-opacity", colour.opacity()) : "");
  }

  private static String points(double[] points) {
    StringBuilder text = new StringBuilder(" points=\"");
    for (int index = 0; index < points.length; index++) {
      text.append(index == 0 ? "" : index % 2 == 0 ? " " : ",").append(number(points[index]));
    }
    return text.append('"').toString();
  }

  private static String attribute(String name, double value) {
    return " " + name + "=\"" + number(value) + "\"";
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString();
  }
}
