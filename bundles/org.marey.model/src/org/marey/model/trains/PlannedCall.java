package org.marey.model.trains;

import java.util.List;
import org.marey.model.Station;

/**
 * The limits that hold for one train at one station, after its overrides and its pin.
 *
 * @param earliestDeparture null where there is none
 * @param latestDeparture null where there is none
 * @param useTracks empty for any
 */
public record PlannedCall(
    Station station,
    int minRun,
    int maxRun,
    int minDwell,
    int maxDwell,
    Integer earliestDeparture,
    Integer latestDeparture,
    List<Integer> useTracks,
    int stopWeight,
    int stopLoss) {
  /** On any track, without a stop weight or a stop loss. */
  public PlannedCall(
      Station station,
      int minRun,
      int maxRun,
      int minDwell,
      int maxDwell,
      Integer earliestDeparture,
      Integer latestDeparture) {
    this(
        station,
        minRun,
        maxRun,
        minDwell,
        maxDwell,
        earliestDeparture,
        latestDeparture,
        List.of(),
        0,
        0);
  }

  /** Whether the train runs through without stopping. */
  public boolean passes() {
    return maxDwell == 0;
  }
}
