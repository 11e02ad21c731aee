package org.marey.lagrangian;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorStation;
import org.marey.solver.snapshot.CorridorTrain;

/**
 * UB of the step formula (39), on the scale of delay. It comes from the timetable in which the
 * trains keep the order of their requested departures, whatever their latest departures say. It
 * steers the steps and proves nothing.
 */
final class StepTarget {
  private static final double MARGIN = 0.05;

  private record Visit(long arrival, long departure) {}

  private final double delayInOrder;
  private final long offset;

  StepTarget(Corridor corridor, StepScale scale) {
    List<List<Visit>> visits = new ArrayList<>();
    corridor.stations().forEach(station -> visits.add(new ArrayList<>()));
    List<CorridorTrain> trains = new ArrayList<>(corridor.trains());
    trains.sort(Comparator.comparingInt(CorridorTrain::requestedDeparture));
    double delay = 0;
    for (CorridorTrain train : trains) {
      delay += (double) train.weight() * (follow(corridor, train, visits) - train.finishAlone());
    }
    delayInOrder = delay;
    offset = scale == StepScale.OBJECTIVE ? corridor.objectiveAlone() : 0;
  }

  /** Always above the best value so far, which latest departures can drive past that timetable. */
  double above(double best) {
    double delay = Math.max(Math.max(1, best), delayInOrder);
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
