package org.marey.diagram.draw;

/** Says how a line is stroked. Dashes are 5 units long, with gaps of 4. */
public record Pen(Colour colour, double width, boolean dashed) {
  /** An unbroken line. */
  public static Pen solid(Colour colour, double width) {
    return new Pen(colour, width, false);
  }
}
