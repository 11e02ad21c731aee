package org.marey.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkStation;

/** Tries every track for each of some stays at one station, at given times. */
final class TrackTrial {
  private final Network network;
  private final List<NumberedCall> stays;
  private final NetworkStation station;
  private final int[] tracks;

  /** For two stays, the later in the list first, whether they must have different tracks. */
  private final boolean[][] overlap;

  TrackTrial(Network network, List<NumberedCall> stays, long[] times) {
    this.network = network;
    this.stays = stays;
    station = network.station(stays.get(0).station());
    tracks = new int[stays.size()];
    overlap = new boolean[stays.size()][stays.size()];
    for (int one = 0; one < stays.size(); one++) {
      for (int other = 0; other < one; other++) {
        overlap[one][other] =
            network.areStrangers(stays.get(one).train(), stays.get(other).train())
                && follows(one, other).missedBy(times) > 0
                && follows(other, one).missedBy(times) > 0;
      }
    }
  }

  /** A track for each stay; empty if the times leave no way. */
  Optional<int[]> tracks() {
    return deal(0) ? Optional.of(tracks) : Optional.empty();
  }

  /**
   * Where there is no way: gaps of which every valid schedule keeps one. Overlaps that leave no way
   * on their own cannot all remain, so one of those pairs has to come one after the other.
   */
  List<Gap> remedies() {
    List<Gap> remedies = new ArrayList<>();
    for (int one = stays.size() - 1; one >= 0; one--) {
      for (int other = 0; other < one; other++) {
        if (overlap[one][other]) {
          overlap[one][other] = false;
          if (deal(0)) {
            overlap[one][other] = true;
            remedies.add(follows(one, other));
            remedies.add(follows(other, one));
          }
        }
      }
    }
    return remedies;
  }

  private Gap follows(int second, int first) {
    return new Gap(stays.get(first).departure(), stays.get(second).arrival(), station.headway());
  }

  private boolean deal(int next) {
    if (next == stays.size()) {
      return true;
    }
    for (tracks[next] = 1; tracks[next] <= station.lastTrack(); tracks[next]++) {
      if (fits(next) && deal(next + 1)) {
        return true;
      }
    }
    return false;
  }

  private boolean fits(int one) {
    NumberedCall stay = stays.get(one);
    for (int other = 0; other < one; other++) {
      NumberedCall rival = stays.get(other);
      if (tracks[one] != tracks[other]) {
        if (turnsInto(stay, rival) || turnsInto(rival, stay)) {
          return false;
        }
      } else if (overlap[one][other]
          && (tracks[one] > station.tracks() || forward(stay) == forward(rival))) {
        return false;
      }
    }
    return stay.call().mayUse(tracks[one]);
  }

  private boolean turnsInto(NumberedCall ending, NumberedCall starting) {
    return network.turnsInto(ending.train()) == starting.train()
        && starting.index() == 0
        && ending.index() == network.train(ending.train()).lastCall();
  }

  private boolean forward(NumberedCall stay) {
    return network.arrivesForward(stay.train(), stay.index());
  }
}
