package org.marey.chart;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * Describes what one side of a chart measures, and on which kind of scale.
 *
 * @param title with its unit
 */
public record Axis(String title, Kind kind) {
  /** How values spread along an axis. */
  public enum Kind {
    /** Any numbers; zero is always in view. */
    LINEAR,
    /** Counts; the axis spans only those that occur. */
    WHOLE,
    /** By powers of ten. Values of zero or less lie at the lower end. */
    LOG
  }

  /** See {@link Kind#LINEAR}. */
  public static Axis linear(String title) {
    return new Axis(title, Kind.LINEAR);
  }

  /** See {@link Kind#WHOLE}. */
  public static Axis whole(String title) {
    return new Axis(title, Kind.WHOLE);
  }

  /** See {@link Kind#LOG}. */
  public static Axis log(String title) {
    return new Axis(title, Kind.LOG);
  }

  /** A scale that holds all the finite values. */
  public TickedRange scale(double[] values, int mostTicks) {
    DoubleSummaryStatistics range =
        Arrays.stream(values)
            .filter(value -> Double.isFinite(value) && (kind != Kind.LOG || value > 0))
            .summaryStatistics();
    double low = range.getCount() == 0 ? 1 : range.getMin();
    double high = range.getCount() == 0 ? 1 : range.getMax();
    return switch (kind) {
      case LINEAR -> TickedRange.linear(Math.min(0, low), Math.max(0, high), mostTicks);
      case WHOLE -> TickedRange.whole(low, high, mostTicks);
      case LOG -> TickedRange.log(low, high, mostTicks);
    };
  }
}
