package org.marey.solver.snapshot;

import java.util.List;

/**
 * A train over two or more consecutive stations. Stations are indices into its corridor.
 *
 * @param calls in running order, the first at {@code firstStation}
 */
public record CorridorTrain(String name, int weight, int firstStation, List<Call> calls) {
  /** Refuses a train without a weight or a run. */
  public CorridorTrain {
    calls = List.copyOf(calls);
    if (weight < 1 || firstStation < 0 || calls.size() < 2) {
      throw new IllegalArgumentException(name + " needs a weight of at least 1 and two stations");
    }
  }

  /** Where it ends. */
  public int lastStation() {
    return firstStation + calls.size() - 1;
  }

  /** Whether it stops at or passes the station. */
  public boolean visits(int station) {
    return station >= firstStation && station <= lastStation();
  }

  /** Whether it runs the section that leads to the station. */
  public boolean runsInto(int station) {
    return station > firstStation && station <= lastStation();
  }

  /** Its limits at a station that it visits. */
  public Call call(int station) {
    return calls.get(station - firstStation);
  }

  /** Its earliest departure from its first station. */
  public int requestedDeparture() {
    return calls.get(0).earliestDeparture();
  }

  /** When it would leave a station if no other train ran. */
  public int departureAlone(int station) {
    int departure = requestedDeparture();
    for (int next = firstStation + 1; next <= station; next++) {
      Call call = call(next);
      departure = Math.max(call.earliestDeparture(), departure + call.minRun() + call.minDwell());
    }
    return departure;
  }

  /** When it would clear its last station if no other train ran. Delay counts from here. */
  public int finishAlone() {
    return departureAlone(lastStation());
  }

  /** The same train with other limits. */
  public CorridorTrain withCalls(List<Call> otherCalls) {
    return new CorridorTrain(name, weight, firstStation, otherCalls);
  }
}
