package org.marey.engine.search.legs;

import org.marey.engine.search.network.NetworkModel;
import org.marey.solver.snapshot.CorridorStation;

/**
 * The stations, and where a situation keeps its times for each. A station has a slot for the next
 * departure and then one for each track. One slot does for both where there is a single track, or
 * where arrivals do not matter. Immutable.
 */
final class StationSlots {
  final int stations;
  final int[] headway;

  /** Whether the order of the trains can change there. */
  final boolean[] isSiding;

  /** The first slot of each station; one more entry closes the last. */
  final int[] start;

  /** Per point, the slot that says when the next train may be there. */
  final int[] slotOf;

  StationSlots(NetworkModel model) {
    stations = model.shortcuts().events().corridor().stations().size();
    headway = new int[stations];
    isSiding = new boolean[stations];
    start = new int[stations + 1];
    slotOf = new int[2 * stations];
    for (int index = 0; index < stations; index++) {
      CorridorStation station = model.shortcuts().events().corridor().station(index);
      boolean plain = station.tracks() == 1 || model.shortcuts().isOpenStart(index);
      headway[index] = station.headway();
      isSiding[index] = model.shortcuts().allowsOvertakes(index);
      start[index + 1] =
          start[index] + (plain ? 1 : 1 + Math.min(station.tracks(), model.trains()));
      slotOf[2 * index] = start[index] + (plain ? 0 : 1);
      slotOf[2 * index + 1] = start[index];
    }
  }

  int slots() {
    return start[stations];
  }
}
