package org.marey.engine.search.network;

import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.marey.engine.search.tree.Conflicts;
import org.marey.engine.search.tree.TrainSpans;
import org.marey.solver.events.Encounter;
import org.marey.solver.events.Events;
import org.marey.solver.events.Ints;
import org.marey.solver.events.TrackDealer;
import org.marey.solver.snapshot.Network;

/** The conflicts on a network. */
final class NetworkConflicts extends Conflicts {
  private final NetworkModel model;
  private final Events events;
  private final Network network;
  private final NetworkChoices choices;
  private final int[] time;
  private final TrackDealer dealer;
  private final TrainSpans spans;
  private final int longestRelease;
  private long work;

  NetworkConflicts(NetworkModel model, NetworkChoices choices, int[] time) {
    this.model = model;
    this.choices = choices;
    this.time = time;
    events = model.events();
    network = events.network();
    spans = model.spans();
    longestRelease = (int) spans.longestRelease();
    dealer = new TrackDealer(model.resources().pools());
  }

  @Override
  public long work() {
    return work + dealer.work();
  }

  @Override
  public void stopWhen(BooleanSupplier stop) {
    dealer.stopWhen(stop);
  }

  @Override
  public long start(int train) {
    return time[events.first(train)];
  }

  @Override
  public long finish(int train) {
    return time[events.last(train)];
  }

  @Override
  public void find(int train, int from, int end, boolean[] moved, Ints questions) {
    ofStops(train, questions);
    for (int other = from; other < train; other++) {
      if (!moved[other]) {
        between(other, train, questions);
      }
    }
    int gone = gone(train);
    for (int other = train + 1; other < end && spans.earliestFrom(other) < gone; other++) {
      between(train, other, questions);
    }
  }

  /** When the train has stopped mattering to any other. */
  int gone(int train) {
    return time[events.last(train)] + longestRelease;
  }

  /** It looks at where their encounter starts and ends. */
  @Override
  public boolean isCaught(int train, int later) {
    for (int other = later; spans.earliestFrom(other) < gone(train); other++) {
      work += 4;
      if (network.areStrangers(train, other)) {
        int[] arcs = model.encounter(train, other).arcs(true);
        if (arcs.length > 0
            && (isClose(train, other, arcs, arcs.length - Encounter.ARC)
                || isClose(train, other, arcs, 0))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isClose(int leader, int follower, int[] arcs, int arc) {
    return time[events.first(follower) + arcs[arc + 1]]
        < time[events.first(leader) + arcs[arc]] + arcs[arc + 2];
  }

  /** Adds the question of each block in which neither train properly leads the other. */
  void between(int lower, int higher, Ints questions) {
    int one = events.first(lower);
    int other = events.first(higher);
    if (gone(lower) <= time[other]
        || gone(higher) <= time[one]
        || !network.areStrangers(lower, higher)) {
      return;
    }
    Encounter encounter = model.encounter(lower, higher);
    int[] ahead = encounter.arcs(true);
    work += ahead.length / Encounter.ARC + 4 >> 1;
    // Most pairs keep their order throughout, and this is quicker than going block by block.
    int missed = firstMissed(ahead, 0, ahead.length, one, other);
    if (missed == ahead.length) {
      return;
    }
    int[] behind = encounter.arcs(false);
    int[] aheadStarts = encounter.blockStarts(true);
    int[] behindStarts = encounter.blockStarts(false);
    int before = questions.size();
    // Each of the two scans runs on to its next miss, over the blocks in which that train leads.
    int missedBehind = -1;
    for (int block = 0; block + 1 < aheadStarts.length; block++) {
      if (missed < aheadStarts[block] && missedBehind < behindStarts[block + 1]) {
        missed = firstMissed(ahead, aheadStarts[block], ahead.length, one, other);
      }
      if (missed < aheadStarts[block + 1] && missedBehind < behindStarts[block]) {
        missedBehind = firstMissed(behind, behindStarts[block], behind.length, other, one);
      }
      if (missed < aheadStarts[block + 1] && missedBehind < behindStarts[block + 1]) {
        questions.add(choices.leads(lower, higher, block));
      }
    }
    if (model.hasBans() && questions.size() == before) {
      addBannedOvertakes(lower, higher, encounter, questions);
    }
  }

  /** The first of those arcs that the times do not keep, or their end. */
  private int firstMissed(int[] arcs, int from, int end, int leader, int follower) {
    int[] times = time;
    int arc = from;
    while (arc < end
        && times[follower + arcs[arc + 1]] >= times[leader + arcs[arc]] + arcs[arc + 2]) {
      arc += Encounter.ARC;
    }
    return arc;
  }

  private void addBannedOvertakes(int lower, int higher, Encounter encounter, Ints questions) {
    int one = events.first(lower);
    int other = events.first(higher);
    for (Encounter.PassingPlace place : encounter.passingPlaces()) {
      boolean comesFirst = encounter.shortfall(place.before(), true, one, other, time) == 0;
      boolean leavesFirst = encounter.shortfall(place.after(), true, one, other, time) == 0;
      if (comesFirst != leavesFirst
          && model.forbids(
              comesFirst ? lower : higher, comesFirst ? higher : lower, place.station())) {
        questions.add(choices.leads(lower, higher, place.after()));
      }
    }
  }

  /** Adds the question of each call at which the train stands for less than its stop loss. */
  private void ofStops(int train, Ints questions) {
    if (model.hasStopLoss(train)) {
      work += 4;
      for (int arrival = events.first(train); arrival < events.last(train); arrival += 2) {
        int dwell = time[arrival + 1] - time[arrival];
        if (dwell > 0 && dwell < events.stopLoss(arrival)) {
          questions.add(choices.passes(arrival));
        }
      }
    }
  }

  @Override
  public void addPools(int train, BitSet pools) {
    pools.or(model.poolsOf(train));
  }

  @Override
  public BitSet uncountablePools() {
    return model.uncountablePools();
  }

  @Override
  public TrackShortage ofTracks(int from, int end, BitSet pools) {
    if (haveTracks(from, end, pools)) {
      return null;
    }
    Ints separations = dealer.separations();
    int[] clears = new int[separations.size() / 2];
    long[] waits = new long[clears.length];
    for (int index = 0; index < clears.length; index++) {
      int departure = separations.get(2 * index);
      int arrival = separations.get(2 * index + 1);
      clears[index] = choices.clears(departure, arrival);
      waits[index] = time[departure] - time[arrival];
    }
    return new TrackShortage(mildestFirst(clears, waits), new int[0]);
  }

  /** Whether the tracks of those pools suffice for the trains in a range. */
  boolean haveTracks(int from, int end, BitSet pools) {
    for (int pool = pools.nextSetBit(0); pool >= 0; pool = pools.nextSetBit(pool + 1)) {
      if (!haveTracks(from, end, pool)) {
        return false;
      }
    }
    return true;
  }

  boolean haveTracks(int from, int end, int pool) {
    return dealer.deal(model.poolsWithChoice()[pool], time, from, end);
  }

  /** For the trains and the pool looked at last, the first such time from the given one on. */
  long allTracksFree(long from) {
    return dealer.allFree(from);
  }
}
