package org.marey.engine.search.legs;

/**
 * When a timetable stays valid if all that is still to come is moved by the same time. A bound then
 * carries over to a situation that is earlier or later, less or plus that time for each train.
 */
final class Shifts {
  private final boolean noLatest;
  private final int startSlot;
  private final int departureSlot;
  private final int lastStart;
  private final int lastDeparture;

  Shifts(Runs runs) {
    int start = runs.starts[0];
    boolean open = true;
    boolean plain = runs.starts.length == 1;
    int latestStart = -Runs.NEVER;
    int latestDeparture = -Runs.NEVER;
    for (int train = 0; train < runs.trains; train++) {
      for (int point = runs.first[train]; point <= runs.last[train]; point++) {
        open &= runs.ceiling[train][point] == Runs.NEVER;
        plain &= point <= start || runs.floor[train][point] == runs.onTime[train][point];
      }
      plain &= runs.floor[train][start | 1] == runs.onTime[train][start | 1];
      latestStart = Math.max(latestStart, runs.floor[train][start]);
      latestDeparture = Math.max(latestDeparture, runs.floor[train][start | 1]);
    }
    noLatest = open;
    startSlot = runs.sidings.slotOf[start];
    departureSlot = runs.sidings.slotOf[start | 1];
    lastStart = latestStart;
    lastDeparture = plain ? latestDeparture : Integer.MAX_VALUE;
  }

  /** Whether everything may run later, so that a bound tells something of earlier situations. */
  boolean mayLose() {
    return noLatest;
  }

  /** Whether no earliest departure holds any train back now, so that a later start is all loss. */
  boolean isReleased(Situation situation) {
    return situation.times[startSlot] >= lastStart
        && situation.times[departureSlot] >= lastDeparture;
  }
}
