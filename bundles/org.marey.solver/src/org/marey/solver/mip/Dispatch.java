package org.marey.solver.mip;

import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;

/** The order that fixed dispatch demands. */
final class Dispatch {
  private Dispatch() {}

  /** Whether both trains start at one station, and the leader must leave it first. */
  static boolean precedes(Corridor corridor, int leader, int follower) {
    CorridorTrain one = corridor.train(leader);
    CorridorTrain other = corridor.train(follower);
    int lead = other.requestedDeparture() - one.requestedDeparture();
    return corridor.fixedDispatch()
        && one.firstStation() == other.firstStation()
        && (lead > 0 || lead == 0 && leader < follower);
  }
}
