package org.marey.analysis.answer;

import java.util.List;
import java.util.Locale;
import org.marey.base.Clock;

/** How the answers put their figures. */
public final class Phrases {
  private Phrases() {}

  /** Such as "1 train" or "3 trains". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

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

  /** A constant as JSON spells it, such as "max-dwell". */
  public static String id(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
