package org.marey.model.trains;

import org.marey.model.Station;

/**
 * The limits that hold for one train at one station, after its overrides and its pin.
 *
 * @param earliestDeparture null where there is none
 * @param latestDeparture null where there is none
 */
public record PlannedCall(
    Station station,
    int minRun,
    int maxRun,
    int minDwell,
    int maxDwell,
    Integer earliestDeparture,
    Integer latestDeparture) {
  /** Whether the train runs through without stopping. */
  public boolean passes() {
    return maxDwell == 0;
  }
}
