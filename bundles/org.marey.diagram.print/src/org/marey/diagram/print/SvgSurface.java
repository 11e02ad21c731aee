package org.marey.diagram.print;

import org.marey.chart.SvgWriter;
import org.marey.diagram.draw.Box;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.draw.Lettering;
import org.marey.diagram.draw.Pen;
import org.marey.diagram.draw.Surface;

/** Paints as SVG elements. Text stays text, which the viewer shapes with its own fonts. */
final class SvgSurface implements Surface {
  private final Typeface typeface = new Typeface();
  private final SvgWriter svg = new SvgWriter();

  String toSvg(String title, double width, double height) {
    return svg.document(title, width, height);
  }

  @Override
  public void line(Pen pen, double... points) {
    SvgWriter.Element line = svg.start("polyline").with("points", points).with("fill", "none");
    paint(line, "stroke", pen.colour()).with("stroke-width", pen.width());
    if (pen.dashed()) {
      line.with("stroke-dasharray", 5, 4);
    }
    line.end();
  }

  @Override
  public void polygon(Colour fill, double... points) {
    paint(svg.start("polygon").with("points", points), "fill", fill).end();
  }

  @Override
  public void disc(Colour fill, double x, double y, double radius) {
    paint(svg.start("circle").with("cx", x).with("cy", y).with("r", radius), "fill", fill).end();
  }

  @Override
  public void text(Lettering lettering, String text, double x, double y, double degrees) {
    if (text.isEmpty()) {
      return;
    }
    SvgWriter.Element label =
        svg.start("text")
            .with("x", x)
            .with("y", y + Typeface.DROP * lettering.size())
            .with("font-size", lettering.size());
    paint(label, "fill", lettering.colour());
    if (lettering.bold()) {
      label.with("font-weight", "bold");
    }
    if (degrees != 0) {
      label.with("transform", "rotate(" + SvgWriter.numbers(degrees, x, y) + ")");
    }
    if (text.startsWith(" ") || text.contains("  ")) {
      label.with("xml:space", "preserve");
    }
    if (!typeface.covers(text)) {
      // The viewer's font for another script may be wider than the one that was measured.
      label.with("textLength", width(lettering, text)).with("lengthAdjust", "spacingAndGlyphs");
    }
    if (ShapedText.isRightToLeft(text)) {
      label.with("direction", "rtl").with("unicode-bidi", "embed").with("text-anchor", "end");
    }
    label.endWithText(text);
  }

  @Override
  public double width(Lettering lettering, String text) {
    return typeface.width(lettering, text);
  }

  /** An inner viewport clips without an id, so that several pictures can share one HTML page. */
  @Override
  public void clipped(Box box, Runnable painting) {
    svg.start("svg")
        .with("x", box.x())
        .with("y", box.y())
        .with("width", box.width())
        .with("height", box.height())
        .with("viewBox", box.x(), box.y(), box.width(), box.height())
        .endAround(painting);
  }

  /** What is painted shows the text when the pointer rests on it. */
  void titled(String text, Runnable painting) {
    svg.titled(text, painting);
  }

  private static SvgWriter.Element paint(
      SvgWriter.Element element, String property, Colour colour) {
    element.with(property, "#" + Integer.toHexString(1 << 24 | colour.rgb()).substring(1));
    return colour.opacity() < 1 ? element.with(property + "-opacity", colour.opacity()) : element;
  }
}
