package org.marey.diagram.print;

/** Names the size of a PDF's pages, which lie on their long side. */
public enum Paper {
  A4(841.89, 595.28),
  A3(1190.55, 841.89),
  LETTER(792, 612),
  TABLOID(1224, 792);

  /** Points to a unit of the charts, which makes their text about 8 points. */
  static final double SCALE = 0.72;

  private final double width;
  private final double height;

  Paper(double width, double height) {
    this.width = width;
    this.height = height;
  }

  /** In the units of the charts. */
  double width() {
    return width / SCALE;
  }

  /** In the units of the charts. */
  double height() {
    return height / SCALE;
  }
}
