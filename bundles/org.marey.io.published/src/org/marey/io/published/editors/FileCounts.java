package org.marey.io.published.editors;

import java.util.List;
import org.marey.base.Clock;
import org.marey.base.text.Wording;
import org.marey.io.published.line.Halt;

/**
 * Counts what a file holds as its own editor would: before twin stations are merged or a day is
 * chosen.
 */
public final class FileCounts {
  private final int stations;
  private int trains;
  private long calls;
  private long trips;
  private Integer firstDeparture;
  private Integer lastArrival;

  FileCounts(int stations) {
    this.stations = stations;
  }

  /** A station that is listed twice counts twice. */
  public int stations() {
    return stations;
  }

  /** Those with times at two stations, or the runs of a repeating pattern. */
  public int trains() {
    return trains;
  }

  /** Those with a time; 0 for a repeating pattern. */
  public long calls() {
    return calls;
  }

  /** The one-way trips that a repeating pattern gives in the chosen hours, or else the trains. */
  public long trips() {
    return trips;
  }

  /** In seconds; null without a trip. */
  public Integer firstDeparture() {
    return firstDeparture;
  }

  /** Likewise. */
  public Integer lastArrival() {
    return lastArrival;
  }

  void addTrain(List<Halt> halts) {
    trains++;
    calls += halts.stream().filter(Halt::isTimed).count();
    addTrip(halts.get(0).departure(), halts.get(halts.size() - 1).arrival());
  }

  void addRuns(int runs) {
    trains += runs;
  }

  void addTrip(int departure, int arrival) {
    trips++;
    firstDeparture = firstDeparture == null ? departure : Math.min(firstDeparture, departure);
    lastArrival = lastArrival == null ? arrival : Math.max(lastArrival, arrival);
  }

  /** There is a trip. */
  String sentence() {
    return "The file has "
        + Wording.count(stations, "station")
        + " and "
        + (calls > 0
            ? Wording.count(trains, "train") + " with " + Wording.count(calls, "timed call")
            : Wording.count(trains, "train run") + " with " + Wording.count(trips, "trip"))
        + (", from " + Clock.formatShort(firstDeparture))
        + (" to " + Clock.formatShort(lastArrival) + ".");
  }
}
