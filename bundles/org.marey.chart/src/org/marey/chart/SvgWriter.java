package org.marey.chart;

import java.math.BigDecimal;

/**
 * Writes one SVG document, for a chart or a diagram. Every text and attribute is escaped. It uses
 * no ids and no style sheet, so that many documents can share an HTML page.
 */
public final class SvgWriter {
  private static final String FONTS = "Arial, Helvetica, 'Liberation Sans', sans-serif";

  private final StringBuilder body = new StringBuilder();

  /**
   * An element whose start tag is still open. Exactly one of the methods that end it must follow.
   */
  public final class Element {
    private final String name;

    private Element(String name) {
      this.name = name;
      body.append('<').append(name);
    }

    public Element with(String attribute, String value) {
      body.append(' ').append(attribute).append("=\"").append(Markup.escape(value)).append('"');
      return this;
    }

    /** Several numbers are separated by spaces. */
    public Element with(String attribute, double... values) {
      return with(attribute, numbers(values));
    }

    public void end() {
      body.append("/>\n");
    }

    public void endWithText(String text) {
      body.append('>').append(Markup.escape(text)).append("</").append(name).append(">\n");
    }

    /** What the argument writes goes inside this element. */
    public void endAround(Runnable children) {
      body.append(">\n");
      children.run();
      body.append("</").append(name).append(">\n");
    }
  }

  public Element start(String name) {
    return new Element(name);
  }

  /** What the last argument writes shows the text when the pointer rests on it. */
  public void titled(String text, Runnable children) {
    start("g")
        .endAround(
            () -> {
              start("title").endWithText(text);
              children.run();
            });
  }

  /** All that has been written, on a white page of that size in pixels. */
  public String document(String title, double width, double height) {
    SvgWriter page = new SvgWriter();
    page.start("svg")
        .with("xmlns", "http://www.w3.org/2000/svg")
        .with("width", width)
        .with("height", height)
        .with("viewBox", 0, 0, width, height)
        .with("font-family", FONTS)
        .with("stroke-linejoin", "round")
        .with("role", "img")
        .endAround(
            () -> {
              page.start("title").endWithText(title);
              page.start("rect")
                  .with("width", width)
                  .with("height", height)
                  .with("fill", "#ffffff")
                  .end();
              page.body.append(body);
            });
    return page.body.toString();
  }

  /** Rounds to hundredths, which no screen or printer tells apart, and separates by spaces. */
  public static String numbers(double... values) {
    StringBuilder text = new StringBuilder();
    for (double value : values) {
      text.append(text.isEmpty() ? "" : " ")
          .append(
              BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString());
    }
    return text.toString();
  }
}
