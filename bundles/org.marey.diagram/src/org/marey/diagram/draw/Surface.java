package org.marey.diagram.draw;

/**
 * A chart is painted on a surface, which is a screen or a page. A unit is about a pixel, and y runs
 * down.
 */
public interface Surface {
  /** Strokes an open line through the points x0, y0, x1, y1 and so on. */
  void line(Pen pen, double... points);

  /** Fills the polygon with the corners x0, y0, x1, y1 and so on. */
  void polygon(Colour fill, double... points);

  /** Fills a rectangle. */
  default void box(Colour fill, Box box) {
    polygon(
        fill,
        box.x(),
        box.y(),
        box.right(),
        box.y(),
        box.right(),
        box.bottom(),
        box.x(),
        box.bottom());
  }

  /** Fills a circle. */
  void disc(Colour fill, double x, double y, double radius);

  /**
   * Sets one line of text.
   *
   * @param x where it starts
   * @param y its middle, which lies about 0.35 em above the baseline
   * @param degrees clockwise about that point
   */
  void text(Lettering lettering, String text, double x, double y, double degrees);

  /** How long the text is when set. */
  double width(Lettering lettering, String text);

  /** Runs the painting so that nothing outside the box changes. */
  void clipped(Box box, Runnable painting);

  /** Whether anything painted in the box would be seen. */
  default boolean shows(Box box) {
    return true;
  }

  /** The lettering, made up to a quarter smaller if the text is longer than the room. */
  default Lettering fitted(Lettering lettering, String text, double room) {
    double share = Math.max(0.75, room / width(lettering, text));
    return share < 1
        ? new Lettering(
            Math.floor(2 * share * lettering.size()) / 2, lettering.bold(), lettering.colour())
        : lettering;
  }

  /** The text, cut short with an ellipsis if it is longer than the room. */
  default String shortened(Lettering lettering, String text, double room) {
    double width = width(lettering, text);
    if (width <= room) {
      return text;
    }
    int letters = (int) (text.codePointCount(0, text.length()) * room / width);
    for (; letters > 0; letters--) {
      String cut = text.substring(0, text.offsetByCodePoints(0, letters)).stripTrailing() + "…";
      if (width(lettering, cut) <= room) {
        return cut;
      }
    }
    return "";
  }
}
