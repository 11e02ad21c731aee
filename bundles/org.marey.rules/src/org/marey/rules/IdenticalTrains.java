package org.marey.rules;

import org.marey.solver.rule.Rule;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;

/**
 * Forbids an overtake where two trains could swap their paths from that station on at no cost. The
 * rule never loses the optimum; docs/method.md has the proof.
 */
public final class IdenticalTrains implements Rule {
  @Override
  public boolean forbids(Corridor corridor, int overtaken, int overtaker, int station) {
    CorridorTrain leader = corridor.train(overtaken);
    CorridorTrain follower = corridor.train(overtaker);
    // The published rules look back to this dwell, and must see no difference between the two.
    if (leader.lastStation() != follower.lastStation()
        || leader.weight() < follower.weight()
        || leader.call(station - 1).minDwell() != follower.call(station - 1).minDwell()) {
      return false;
    }
    int followerAlone = follower.departureAlone(station - 1);
    for (int next = station; leader.visits(next); next++) {
      Call ahead = leader.call(next);
      Call behind = follower.call(next);
      followerAlone =
          Math.max(behind.earliestDeparture(), followerAlone + behind.minRun() + behind.minDwell());
      if (!ahead.withWindow(behind.earliestDeparture(), behind.latestDeparture()).equals(behind)
          || ahead.earliestDeparture() > followerAlone
          || ahead.latestDeparture() > behind.latestDeparture()) {
        return false;
      }
    }
    return true;
  }
}
