package org.marey.io.published.printed;

import java.util.HashMap;
import java.util.Map;
import org.marey.base.Clock;
import org.marey.io.published.line.Working;

/**
 * A train with its place in a block.
 *
 * @param down whether its times are read from the top
 * @param inDoubt whether its times could be on a 12-hour clock, with nothing to say AM or PM
 */
record PrintedTrain(int column, Working working, boolean down, boolean inDoubt) {
  PrintedTrain later(int seconds) {
    return new PrintedTrain(column, working.later(seconds), down, inDoubt);
  }

  /** By how much it follows the other at a station of both, or else at their first stations. */
  int behind(PrintedTrain ahead) {
    Map<String, Integer> times = new HashMap<>();
    ahead.working.halts().forEach(halt -> times.put(halt.station(), halt.departure()));
    return working.halts().stream()
        .filter(halt -> times.containsKey(halt.station()))
        .map(halt -> halt.departure() - times.get(halt.station()))
        .findFirst()
        .orElse(working.departure() - ahead.working.departure());
  }

  /** For the report. */
  String label() {
    return label(working);
  }

  static String label(Working working) {
    String time = Clock.formatShort(working.departure());
    return working.name().isEmpty() ? time : working.name() + " (" + time + ")";
  }
}
