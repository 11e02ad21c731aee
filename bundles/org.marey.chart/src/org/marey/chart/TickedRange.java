package org.marey.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Widens a range of values to round numbers, and places its ticks. It knows nothing of pixels. */
public final class TickedRange {
  /** A round value on the scale, and how to write it. */
  public record Tick(double value, String label) {}

  private static final int[] ROUND_STEPS = {1, 2, 5};

  private final List<Tick> ticks;
  private final boolean logarithmic;

  private TickedRange(List<BigDecimal> values, boolean logarithmic) {
    ticks = values.stream().map(value -> new Tick(value.doubleValue(), label(value))).toList();
    this.logarithmic = logarithmic;
  }

  /** Steps of 1, 2 or 5 times a power of ten, with no more than {@code mostTicks} (at least 3). */
  public static TickedRange linear(double low, double high, int mostTicks) {
    return stepped(low, high, mostTicks, Integer.MIN_VALUE);
  }

  /** As {@link #linear}, for counts: no tick lies between whole numbers. */
  public static TickedRange whole(double low, double high, int mostTicks) {
    return stepped(low, high, mostTicks, 0);
  }

  /** Ticks at powers of ten, for values above zero. */
  public static TickedRange log(double low, double high, int mostTicks) {
    requireRange(low, high);
    if (low <= 0) {
      throw new IllegalArgumentException("A log scale cannot show " + low);
    }
    int first = (int) Math.floor(Math.log10(low));
    int decades = Math.max(1, (int) Math.ceil(Math.log10(high)) - first);
    int stride = (decades - 1) / Math.max(1, mostTicks - 1) + 1;
    List<BigDecimal> values = new ArrayList<>();
    for (int power = 0; power < decades + stride; power += stride) {
      values.add(BigDecimal.ONE.scaleByPowerOfTen(first + power));
    }
    return new TickedRange(values, true);
  }

  /** A value for people to read: whole from 100 up, else to three significant digits. */
  public static String label(double value) {
    return label(
        Math.abs(value) >= 100
            ? BigDecimal.valueOf(Math.round(value))
            : new BigDecimal(value, new MathContext(3)));
  }

  /** In rising order; the first and last are the ends of the scale. */
  public List<Tick> ticks() {
    return ticks;
  }

  /** The lower end. */
  public double low() {
    return ticks.get(0).value();
  }

  /** The upper end. */
  public double high() {
    return ticks.get(ticks.size() - 1).value();
  }

  /** Where the value lies, from 0 at the lower end to 1. One off the scale lies at its end. */
  public double fraction(double value) {
    double within = Math.max(low(), Math.min(high(), value));
    return logarithmic
        ? Math.log(within / low()) / Math.log(high() / low())
        : (within - low()) / (high() - low());
  }

  private static TickedRange stepped(double low, double high, int mostTicks, int leastPower) {
    requireRange(low, high);
    double top = high > low ? high : low + Math.max(1, Math.abs(low) / 10);
    int mostSteps = Math.max(2, mostTicks - 1);
    int power = Math.max(leastPower, (int) Math.floor(Math.log10((top - low) / mostSteps)));
    for (; ; power++) {
      for (int round : ROUND_STEPS) {
        BigDecimal step = BigDecimal.valueOf(round).scaleByPowerOfTen(power);
        // The tolerance keeps 0.3 / 0.1 from costing a further step.
        long first = (long) Math.floor(low / step.doubleValue() + 1e-9);
        long last = Math.max(first + 1, (long) Math.ceil(top / step.doubleValue() - 1e-9));
        if (last - first <= mostSteps) {
          List<BigDecimal> values = new ArrayList<>();
          for (long count = first; count <= last; count++) {
            values.add(step.multiply(BigDecimal.valueOf(count)));
          }
          return new TickedRange(values, false);
        }
      }
    }
  }

  private static void requireRange(double low, double high) {
    if (!Double.isFinite(high - low) || low > high) {
      throw new IllegalArgumentException("Not a range: " + low + " to " + high);
    }
  }

  private static String label(BigDecimal value) {
    return new DecimalFormat("#,##0.############", DecimalFormatSymbols.getInstance(Locale.ROOT))
        .format(value);
  }
}
