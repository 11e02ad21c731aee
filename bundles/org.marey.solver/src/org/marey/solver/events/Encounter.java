package org.marey.solver.events;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * The choices between two strangers, "one" and "other". A block is a group of their shared
 * resources that they must use in the same order, such as all between two stations where they can
 * pass. In a valid timetable one of them leads through each block. The arcs count events from each
 * train's first, so all trains of the same two routes share an encounter. Immutable.
 */
public final class Encounter {
  /** The ints of one arc: the leader's event, the follower's, and the least time between them. */
  public static final int ARC = 3;

  private final int[][] arcs;
  private final int[][] blockStart;
  private final PassingPlace[] passingPlaces;
  private final int blockOfFirstSection;

  /**
   * A station where a change of order between two blocks is an overtake.
   *
   * @param before the block that orders the two arrivals
   * @param after the block that orders the two departures
   */
  public record PassingPlace(int station, int before, int after) {}

  Encounter(
      int[][] arcs, int[][] blockStart, PassingPlace[] passingPlaces, int blockOfFirstSection) {
    this.blockOfFirstSection = blockOfFirstSection;
    this.arcs = arcs;
    this.blockStart = blockStart;
    this.passingPlaces = passingPlaces;
  }

  /** How many there are. They are numbered along the way of the one train. */
  public int blocks() {
    return blockStart[0].length - 1;
  }

  /** The arcs of all blocks for one leader, {@link #ARC} ints each. The caller must not write. */
  public int[] arcs(boolean oneLeads) {
    return arcs[oneLeads ? 0 : 1];
  }

  /** Where each block begins in {@link #arcs}; one more entry closes the last. */
  public int[] blockStarts(boolean oneLeads) {
    return blockStart[oneLeads ? 0 : 1];
  }

  /** Along the way of the one train. The caller must not write. */
  public PassingPlace[] passingPlaces() {
    return passingPlaces;
  }

  /** Where both trains start over the same section, the block that orders them there; else -1. */
  public int blockOfFirstSection() {
    return blockOfFirstSection;
  }

  /** The one train's first event in the block, counted from its very first. */
  public int firstEvent(int block) {
    int first = Integer.MAX_VALUE;
    for (int arc = blockStart[1][block]; arc < blockStart[1][block + 1]; arc += ARC) {
      first = Math.min(first, arcs[1][arc + 1]);
    }
    return first;
  }

  /** With fewer blocks, for a caller that knows where the order of two trains cannot change. */
  public Encounter joined(IntPredicate joinsBlockBefore) {
    int[] renumbered = new int[blocks()];
    for (int block = 1; block < renumbered.length; block++) {
      renumbered[block] = renumbered[block - 1] + (joinsBlockBefore.test(block) ? 0 : 1);
    }
    if (blocks() == 0 || renumbered[blocks() - 1] == blocks() - 1) {
      return this;
    }
    int[][] starts = new int[2][renumbered[blocks() - 1] + 2];
    for (int block = 0; block < renumbered.length; block++) {
      starts[0][renumbered[block] + 1] = blockStart[0][block + 1];
      starts[1][renumbered[block] + 1] = blockStart[1][block + 1];
    }
    List<PassingPlace> places = new ArrayList<>();
    for (PassingPlace place : passingPlaces) {
      int before = renumbered[place.before()];
      if (before != renumbered[place.after()]) {
        places.add(new PassingPlace(place.station(), before, renumbered[place.after()]));
      }
    }
    int start = blockOfFirstSection < 0 ? blockOfFirstSection : renumbered[blockOfFirstSection];
    return new Encounter(arcs, starts, places.toArray(new PassingPlace[0]), start);
  }

  /** What it takes to lead through a block, for trains that start with the given events. */
  public void addArcs(int block, boolean oneLeads, int oneFirst, int otherFirst, Arcs sink) {
    int[] all = arcs(oneLeads);
    int[] starts = blockStarts(oneLeads);
    int leader = oneLeads ? oneFirst : otherFirst;
    int follower = oneLeads ? otherFirst : oneFirst;
    for (int arc = starts[block]; arc < starts[block + 1]; arc += ARC) {
      sink.add(leader + all[arc], follower + all[arc + 1], all[arc + 2]);
    }
  }

  /** By how many seconds the times miss that lead; 0 if they keep it. */
  public int shortfall(int block, boolean oneLeads, int oneFirst, int otherFirst, int[] times) {
    int[] all = arcs(oneLeads);
    int[] starts = blockStarts(oneLeads);
    int leader = oneLeads ? oneFirst : otherFirst;
    int follower = oneLeads ? otherFirst : oneFirst;
    int most = 0;
    for (int arc = starts[block]; arc < starts[block + 1]; arc += ARC) {
      most =
          Math.max(most, times[leader + all[arc]] + all[arc + 2] - times[follower + all[arc + 1]]);
    }
    return most;
  }
}
