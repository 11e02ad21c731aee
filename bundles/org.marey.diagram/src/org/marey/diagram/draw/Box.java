package org.marey.diagram.draw;

/** A box is a rectangle, given by its top left corner and its size. */
public record Box(double x, double y, double width, double height) {
  /** With two opposite corners. */
  public static Box between(double x, double y, double otherX, double otherY) {
    return new Box(
        Math.min(x, otherX), Math.min(y, otherY), Math.abs(otherX - x), Math.abs(otherY - y));
  }

  /** The x of its right edge. */
  public double right() {
    return x + width;
  }

  /** The y of its lower edge. */
  public double bottom() {
    return y + height;
  }

  /** Edges included. */
  public boolean contains(double pointX, double pointY) {
    return pointX >= x && pointX <= right() && pointY >= y && pointY <= bottom();
  }

  /** Whether the two touch or overlap. */
  public boolean meets(Box other) {
    return other.x <= right() && other.right() >= x && other.y <= bottom() && other.bottom() >= y;
  }

  /** Larger by the margin on every side. */
  public Box grown(double margin) {
    return new Box(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
  }
}
