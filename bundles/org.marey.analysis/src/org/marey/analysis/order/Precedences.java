package org.marey.analysis.order;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.marey.solver.check.Violation;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Schedule;

/**
 * What each event of a schedule waits for while all trains keep their orders. An event is an
 * arrival or a departure; those of one train are numbered in running order.
 */
public final class Precedences {
  /** An event comes at least so many seconds after one of another train. */
  public record Gap(int earlier, int seconds, Violation.Kind rule) {}

  private final Schedule schedule;
  private final Corridor corridor;
  private final int[] origins;
  private final int[] trains;
  private final int[] times;
  private final int[] leastSteps;
  private final List<List<Gap>> gaps = new ArrayList<>();

  /** Reads the orders from the times. */
  public Precedences(Schedule schedule) {
    this.schedule = schedule;
    corridor = schedule.corridor();
    origins = new int[corridor.trains().size()];
    int count = corridor.trains().stream().mapToInt(train -> 2 * train.calls().size()).sum();
    trains = new int[count];
    times = new int[count];
    leastSteps = new int[count];
    for (int train = 0; train < origins.length; train++) {
      addTrain(train);
    }
    for (int station = 0; station < corridor.stations().size(); station++) {
      addStation(station);
    }
  }

  /** Of all events. */
  public int count() {
    return times.length;
  }

  /** The event. */
  public int arrival(int train, int station) {
    return origins[train] + 2 * station;
  }

  /** The event. */
  public int departure(int train, int station) {
    return arrival(train, station) + 1;
  }

  /** Otherwise it is an arrival. */
  public boolean isDeparture(int event) {
    return event % 2 == 1;
  }

  /** Whether its train has no event before it. */
  public boolean isFirst(int event) {
    return event == 0 || trains[event - 1] != trains[event];
  }

  /** Whose it is. */
  public int train(int event) {
    return trains[event];
  }

  /** Where it is. */
  public int station(int event) {
    return (event - origins[trains[event]]) / 2;
  }

  /** When the schedule has it. */
  public int time(int event) {
    return times[event];
  }

  /** The least running time or dwell that leads to it. */
  public int leastStep(int event) {
    return leastSteps[event];
  }

  /** What other trains ask of it. */
  public List<Gap> gaps(int event) {
    return gaps.get(event);
  }

  private void addTrain(int index) {
    CorridorTrain train = corridor.train(index);
    origins[index] = gaps.size() - 2 * train.firstStation();
    for (int station = train.firstStation(); train.visits(station); station++) {
      addEvent(index, schedule.arrival(index, station), train.call(station).minRun());
      addEvent(index, schedule.departure(index, station), train.call(station).minDwell());
    }
  }

  private void addEvent(int train, int time, int leastStep) {
    int event = gaps.size();
    trains[event] = train;
    times[event] = time;
    leastSteps[event] = leastStep;
    gaps.add(new ArrayList<>(2));
  }

  private void addStation(int station) {
    int headway = corridor.station(station).headway();
    int tracks = corridor.station(station).tracks();
    List<Integer> arrivals = inOrder(station, train -> arrival(train, station));
    List<Integer> departures = inOrder(station, train -> departure(train, station));
    for (int place = 1; place < arrivals.size(); place++) {
      List<Gap> before = gaps.get(arrivals.get(place));
      // With k tracks, an arrival needs the departure k places before it.
      if (place >= tracks) {
        before.add(new Gap(departures.get(place - tracks), headway, Violation.Kind.CAPACITY));
      }
      before.add(new Gap(arrivals.get(place - 1), headway, Violation.Kind.ARRIVAL_HEADWAY));
      gaps.get(departures.get(place))
          .add(new Gap(departures.get(place - 1), headway, Violation.Kind.DEPARTURE_HEADWAY));
    }
  }

  private List<Integer> inOrder(int station, IntUnaryOperator event) {
    return IntStream.range(0, origins.length)
        .filter(train -> corridor.train(train).visits(station))
        .map(event)
        .boxed()
        .sorted(Comparator.comparingInt(this::time))
        .toList();
  }
}
