package org.marey.solver;

import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/** The outcome for a part that is one line and direction. */
public final class CorridorResult extends PartResult {
  CorridorResult(
      Network network,
      Status status,
      Schedule schedule,
      long bound,
      long boundUnderRules,
      long nodes) {
    super(network, status, schedule, bound, boundUnderRules, nodes);
  }

  /** What was solved. */
  public Corridor corridor() {
    return network().corridor().orElseThrow();
  }
}
