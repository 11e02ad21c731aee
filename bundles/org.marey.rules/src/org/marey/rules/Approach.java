package org.marey.rules;

import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;

/**
 * Holds what the published overtaking rules need to know of two trains that run into a station one
 * after the other, in seconds.
 *
 * @param lag how long after the leader the follower arrives, if it takes the leader's track at the
 *     station before as soon as it can and both run at their fastest
 */
record Approach(int lag, int headway, int leaderDwell, int followerDwell) {
  static Approach of(Corridor corridor, int leader, int follower, int station) {
    Call ahead = corridor.train(leader).call(station);
    Call behind = corridor.train(follower).call(station);
    int leavesLater =
        corridor.station(station - 1).headway()
            + corridor.train(follower).call(station - 1).minDwell();
    return new Approach(
        leavesLater + behind.minRun() - ahead.minRun(),
        corridor.station(station).headway(),
        ahead.minDwell(),
        behind.minDwell());
  }

  /** Whether the leader has left and freed its track before the follower can arrive. */
  boolean isTooFarBehind() {
    return lag > leaderDwell + headway;
  }

  /** Whether only the headway holds the follower's arrival back. */
  boolean isClose() {
    return lag <= headway;
  }

  /** How long the leader stands if it is overtaken. */
  int standWhenOvertaken() {
    return 2 * headway + followerDwell;
  }

  /** Whether an overtake takes at least the leader's own stop. */
  boolean makesLeaderWait() {
    return standWhenOvertaken() >= leaderDwell;
  }
}
