package org.marey.analysis.answer;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.marey.base.Clock;
import org.marey.base.text.Wording;
import org.marey.solver.snapshot.Corridor;

/** Named values for programs: numbers, truth values, texts, lists and maps of them, or null. */
public final class Facts {
  private final Map<String, Object> values = new LinkedHashMap<>();

  /** Starts with the corridor's line and direction. */
  public static Facts of(Corridor corridor) {
    return new Facts()
        .and("line", corridor.line())
        .and("direction", Wording.id(corridor.direction()));
  }

  /** Adds one. Durations are seconds. */
  public Facts and(String key, Object value) {
    values.put(key, value);
    return this;
  }

  /** Adds a time of day, as HH:MM:SS. */
  public Facts time(String key, int seconds) {
    return and(key, Clock.format(seconds));
  }

  /** In the order in which they were added. */
  public Map<String, Object> values() {
    return Collections.unmodifiableMap(values);
  }
}
