package org.marey.planning.times;

import org.marey.base.Clock;
import org.marey.solver.snapshot.Network;

/** Names a sum of delays, which is more than the trains' lateness if any has a weight. */
public final class DelayWords {
  private DelayWords() {}

  /** Whether any departure counts otherwise than once at the end of its train's run. */
  public static boolean isWeighted(Network network) {
    return network.trains().stream()
        .anyMatch(
            train ->
                train.weight() != 1
                    || train.calls().stream().anyMatch(call -> call.stopWeight() > 0));
  }

  /** Either "delay" or "weighted delay". */
  public static String noun(Network network) {
    return isWeighted(network) ? "weighted delay" : "delay";
  }

  /** Such as "no delay" or "4 min of weighted delay". */
  public static String amount(Network network, long seconds) {
    return seconds == 0 ? "no delay" : Clock.formatDuration(seconds) + " of " + noun(network);
  }
}
