package org.marey.engine.search.legs;

/**
 * When a timetable stays valid if all that is still to come is moved by the same time. A bound then
 * carries over to a situation that is earlier or later, less or plus that time for each train.
 */
final class TimeShifts {
  private final boolean noLatest;
  private final int startSlot;
  private final int departureSlot;
  private final int lastStart;
  private final int lastDeparture;

  TimeShifts(TrainLimits limits) {
    int start = limits.starts[0];
    boolean open = true;
    boolean plain = limits.starts.length == 1;
    int latestStart = -TrainLimits.NEVER;
    int latestDeparture = -TrainLimits.NEVER;
    for (int train = 0; train < limits.trains; train++) {
      for (int point = limits.first[train]; point <= limits.last[train]; point++) {
        open &= limits.ceiling[train][point] == TrainLimits.NEVER;
        plain &= point <= start || limits.floor[train][point] == limits.onTime[train][point];
      }
      plain &= limits.floor[train][start | 1] == limits.onTime[train][start | 1];
      latestStart = Math.max(latestStart, limits.floor[train][start]);
      latestDeparture = Math.max(latestDeparture, limits.floor[train][start | 1]);
    }
    noLatest = open;
    startSlot = limits.stationSlots.slotOf[start];
    departureSlot = limits.stationSlots.slotOf[start | 1];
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
