package org.marey.diagram;

/** Maps the values {@code from..to} evenly to the coordinates {@code start..end}. */
public record Scale(double from, double to, double start, double end) {
  /** Where a value lies. */
  public double at(double value) {
    return start + (value - from) * unit();
  }

  /** The value at a coordinate. */
  public double value(double coordinate) {
    return from + (coordinate - start) / unit();
  }

  /** How long a step of 1 in value is. */
  public double unit() {
    return (end - start) / (to - from);
  }
}
