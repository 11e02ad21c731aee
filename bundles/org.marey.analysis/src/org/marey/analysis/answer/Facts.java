package org.marey.analysis.answer;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.marey.base.Clock;
import org.marey.base.text.Wording;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Network;

/**
 * Collects the named values that an answer gives to programs: numbers, truth values, texts, lists
 * and maps of them, or null.
 */
public final class Facts {
  private final Map<String, Object> values = new LinkedHashMap<>();

  /** Starts with the network's first line, and with its direction if it is a corridor. */
  public static Facts of(Network network) {
    Optional<Corridor> corridor = network.corridor();
    return new Facts()
        .and("line", network.trains().isEmpty() ? null : network.train(0).line())
        .and("direction", corridor.map(one -> Wording.id(one.direction())).orElse(null));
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
