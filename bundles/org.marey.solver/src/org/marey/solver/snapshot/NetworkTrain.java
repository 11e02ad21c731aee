package org.marey.solver.snapshot;

import java.util.List;

/**
 * A train as a chain of calls. It may change lines, reverse, and come to a station more than once,
 * so its calls are known by their index.
 *
 * @param line that of its first station; with the name, it identifies the train
 * @param calls in running order
 */
public record NetworkTrain(String line, String name, int weight, List<NetworkCall> calls) {
  /** Refuses a train without a weight or a run. */
  public NetworkTrain {
    calls = List.copyOf(calls);
    if (weight < 1 || calls.size() < 2) {
      throw new IllegalArgumentException(name + " needs a weight of at least 1 and two stations");
    }
  }

  /** By its index. */
  public NetworkCall call(int call) {
    return calls.get(call);
  }

  /** The index of its last call. */
  public int lastCall() {
    return calls.size() - 1;
  }

  /** Its earliest departure from its first station. */
  public int requestedDeparture() {
    return calls.get(0).limits().earliestDeparture();
  }

  /** How many times the lateness of a departure counts in the delay. */
  public int weightOf(int call) {
    return calls.get(call).stopWeight() + (call == lastCall() ? weight : 0);
  }

  /**
   * When it would leave each station by its own least times and windows. Delay counts from here.
   */
  public int[] departuresAlone() {
    int[] departures = new int[calls.size()];
    departures[0] = requestedDeparture();
    for (int call = 1; call < departures.length; call++) {
      Call limits = calls.get(call).limits();
      departures[call] =
          Math.max(
              limits.earliestDeparture(),
              departures[call - 1] + limits.minRun() + limits.minDwell());
    }
    return departures;
  }

  /** The same train with other calls. */
  public NetworkTrain withCalls(List<NetworkCall> otherCalls) {
    return new NetworkTrain(line, name, weight, otherCalls);
  }
}
