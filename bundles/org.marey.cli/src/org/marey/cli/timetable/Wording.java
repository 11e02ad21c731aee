package org.marey.cli.timetable;

import org.marey.base.Clock;

/** Figures as the summaries put them. */
final class Wording {
  private Wording() {}

  static String count(long number, String thing) {
    return number + " " + thing + (number == 1 ? "" : "s");
  }

  static String delay(long seconds) {
    return seconds + " s" + (seconds < 60 ? "" : " (" + Clock.formatDuration(seconds) + ")");
  }
}
