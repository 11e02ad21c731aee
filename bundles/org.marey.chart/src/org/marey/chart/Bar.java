package org.marey.chart;

/**
 * A figure known to lie from {@code low} to {@code high}. The bar is solid up to the one and pale
 * up to the other.
 */
public record Bar(double low, double high) {
  /** Leaves a gap. */
  public static final Bar NONE = new Bar(Double.NaN, Double.NaN);

  /** A figure known exactly. */
  public static Bar of(double value) {
    return new Bar(value, value);
  }

  /** A figure with no known upper end, such as the time of a run that was cut short. */
  public static Bar atLeast(double value) {
    return new Bar(value, Double.POSITIVE_INFINITY);
  }

  String label() {
    if (Double.isInfinite(high)) {
      return "≥ " + TickedRange.label(low);
    }
    return low == high
        ? TickedRange.label(low)
        : TickedRange.label(low) + "–" + TickedRange.label(high);
  }
}
