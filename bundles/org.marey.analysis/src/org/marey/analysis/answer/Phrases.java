package org.marey.analysis.answer;

import java.util.List;
import org.marey.base.Clock;

/** Puts the figures of the answers into words. */
public final class Phrases {
  private Phrases() {}

  /** A duration with its sign. */
  public static String change(long seconds) {
    return (seconds > 0 ? "+" : "") + Clock.formatDuration(seconds);
  }

  /** One duration where the ends meet. */
  public static String range(long low, long high) {
    return Clock.formatDuration(low) + (low == high ? "" : " to " + Clock.formatDuration(high));
  }

  /** Such as "A, B and C". */
  public static String list(List<String> names) {
    int last = names.size() - 1;
    return last < 1
        ? String.join("", names)
        : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
  }
}
