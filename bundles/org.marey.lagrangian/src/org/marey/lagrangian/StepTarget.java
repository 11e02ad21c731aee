package org.marey.lagrangian;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorStation;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/**
 * Finds the value at which the subgradient step aims, UB in the paper's equation (39), on the scale
 * of delay. On a corridor it comes from the timetable in which the trains keep the order of their
 * requested departures, whatever their latest departures say; on a network, from the MIP's start.
 * It steers the steps and proves nothing.
 */
final class StepTarget {
  private static final double MARGIN = 0.05;

  private record Visit(long arrival, long departure) {}

  private final double knownDelay;
  private final long offset;

  private StepTarget(double knownDelay, Network part, StepScale scale) {
    this.knownDelay = knownDelay;
    offset = scale == StepScale.OBJECTIVE ? part.objectiveAlone() : 0;
  }

  /** The start is that of the part's MIP, if it has one. */
  static StepTarget of(Network part, Optional<Schedule> start, StepScale scale) {
    double delay =
        part.corridor().isPresent()
            ? delayInOrder(part.corridor().get())
            : start.map(Schedule::delay).orElseGet(() -> headwayForEach(part));
    return new StepTarget(delay, part, scale);
  }

  /** A guess for a network without a timetable: each train waits once. */
  private static long headwayForEach(Network part) {
    return part.trains().stream()
        .mapToLong(train -> (long) train.weight() * part.station(train.call(0).station()).headway())
        .sum();
  }

  private static double delayInOrder(Corridor corridor) {
    List<List<Visit>> visits = new ArrayList<>();
    corridor.stations().forEach(station -> visits.add(new ArrayList<>()));
    List<CorridorTrain> trains = new ArrayList<>(corridor.trains());
    trains.sort(Comparator.comparingInt(CorridorTrain::requestedDeparture));
    double delay = 0;
    for (CorridorTrain train : trains) {
      delay += (double) train.weight() * (follow(corridor, train, visits) - train.finishAlone());
    }
    return delay;
  }

  /** Always above the best value so far, which latest departures can drive past that timetable. */
  double above(double best) {
    double delay = Math.max(Math.max(1, best), knownDelay);
    return delay + MARGIN * (delay + offset);
  }

  /** Runs the train as early as it can behind all before it, and tells when it finishes. */
  private static long follow(Corridor corridor, CorridorTrain train, List<List<Visit>> visits) {
    int count = train.calls().size();
    long[] arrival = new long[count];
    long[] departure = new long[count];
    for (int at = 0; at < count; at++) {
      Call call = train.calls().get(at);
      CorridorStation station = corridor.station(train.firstStation() + at);
      List<Visit> before = visits.get(train.firstStation() + at);
      arrival[at] = at == 0 ? Integer.MIN_VALUE : departure[at - 1] + call.minRun();
      departure[at] = call.earliestDeparture();
      if (!before.isEmpty()) {
        Visit last = before.get(before.size() - 1);
        arrival[at] = Math.max(arrival[at], last.arrival() + station.headway());
        departure[at] = Math.max(departure[at], last.departure() + station.headway());
      }
      if (before.size() >= station.tracks()) {
        long trackLeft = before.get(before.size() - station.tracks()).departure();
        arrival[at] = Math.max(arrival[at], trackLeft + station.headway());
      }
      departure[at] = Math.max(departure[at], arrival[at] + call.minDwell());
    }
    for (int at = count - 1; at >= 0; at--) {
      Call call = train.calls().get(at);
      arrival[at] = Math.max(arrival[at], departure[at] - call.maxDwell());
      if (at > 0) {
        departure[at - 1] = Math.max(departure[at - 1], arrival[at] - call.maxRun());
      }
      visits.get(train.firstStation() + at).add(new Visit(arrival[at], departure[at]));
    }
    return departure[count - 1];
  }
}
