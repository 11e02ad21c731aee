package org.marey.solver.mip;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.marey.solver.engine.Task;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Schedule;
import org.marey.solver.tidy.Tidy;

/**
 * What a model of a task must cover: a time window for each arrival and departure, and the pairs of
 * trains that may meet within them. If the task has a schedule, an optimal one lies in the windows.
 */
public final class SearchSpace {
  /** The most visits of two trains that may meet to one station for which a model is built. */
  public static final int MOST_MEETINGS = 100_000;

  private final Task task;
  private final Corridor corridor;
  private final Events events;
  private final Schedule start;
  private final TimeWindows windows;

  /**
   * Two trains that may meet, and the stations that they share.
   *
   * @param one the train that is first in the plan
   */
  public record Pair(int one, int other, int firstStation, int lastStation) {}

  SearchSpace(Task task, Optional<Schedule> first) {
    this.task = task;
    corridor = task.corridor();
    events = new Events(corridor);
    start = first.map(found -> Tidy.of(found, task.printedCapacity())).orElse(null);
    windows = new TimeWindows(corridor, events, start);
  }

  /** Looks for a start first, since less delay gives narrower windows. A stop cuts that short. */
  public static SearchSpace of(Task task, BooleanSupplier stop) {
    return new SearchSpace(task, new FirstSchedule(task, stop).find());
  }

  /** Whose space it is. */
  public Task task() {
    return task;
  }

  /** A valid schedule within the windows. Only latest departures can leave the space without. */
  public Optional<Schedule> start() {
    return Optional.ofNullable(start);
  }

  /** In seconds from midnight. */
  public int earliestArrival(int train, int station) {
    return windows.earliest(events.arrival(train, station));
  }

  /** Before the earliest only if the task has no schedule. */
  public int latestArrival(int train, int station) {
    return windows.latest(events.arrival(train, station));
  }

  /** In seconds from midnight. */
  public int earliestDeparture(int train, int station) {
    return windows.earliest(events.departure(train, station));
  }

  /** Before the earliest only if the task has no schedule. */
  public int latestDeparture(int train, int station) {
    return windows.latest(events.departure(train, station));
  }

  /**
   * The pairs that need constraints: all others keep every rule anywhere in their windows. Empty if
   * they share more than {@link #MOST_MEETINGS} stations in all.
   */
  public Optional<List<Pair>> pairs() {
    List<Integer> trains = windows.byEarliestTime();
    List<Pair> pairs = new ArrayList<>();
    int meetings = 0;
    for (int place = 0; place < trains.size(); place++) {
      int train = trains.get(place);
      for (int later : trains.subList(place + 1, trains.size())) {
        // A start shows that windows which lie apart are in the order of dispatch.
        if (windows.isOverBefore(train, later) && (start != null || !corridor.fixedDispatch())) {
          break;
        }
        Pair pair = pair(Math.min(train, later), Math.max(train, later));
        if (!staysAhead(train, later, pair) && !staysAhead(later, train, pair)) {
          pairs.add(pair);
          meetings += pair.lastStation() - pair.firstStation() + 1;
          if (meetings > MOST_MEETINGS) {
            return Optional.empty();
          }
        }
      }
    }
    return Optional.of(pairs);
  }

  /** Whether the follower may both arrive and leave after the leader. */
  public boolean mayFollow(int leader, int follower, int station) {
    int headway = corridor.station(station).headway();
    int arrivesAfter =
        corridor.station(station).tracks() == 1
            ? earliestDeparture(leader, station)
            : earliestArrival(leader, station);
    return arrivesAfter + headway <= latestArrival(follower, station)
        && mayLeaveFirst(leader, follower, station);
  }

  /** Whether the overtaker may arrive after the other train and leave before it. */
  public boolean mayOvertake(int overtaken, int overtaker, int station) {
    int headway = corridor.station(station).headway();
    return corridor.station(station).tracks() > 1
        && corridor.train(overtaken).call(station).maxDwell()
            >= 2L * headway + corridor.train(overtaker).call(station).minDwell()
        && earliestArrival(overtaken, station) + headway <= latestArrival(overtaker, station)
        && mayLeaveFirst(overtaker, overtaken, station)
        && !task.bans().forbids(overtaken, overtaker, station);
  }

  /** Whether the follower may arrive while the leader still holds its track. */
  public boolean mayCatchUp(int leader, int follower, int station) {
    return earliestArrival(follower, station)
        < latestDeparture(leader, station) + corridor.station(station).headway();
  }

  Events events() {
    return events;
  }

  private boolean mayLeaveFirst(int leader, int follower, int station) {
    return earliestDeparture(leader, station) + corridor.station(station).headway()
            <= latestDeparture(follower, station)
        && !(corridor.train(leader).firstStation() == station
            && Dispatch.precedes(corridor, follower, leader));
  }

  private Pair pair(int one, int other) {
    CorridorTrain first = corridor.train(one);
    CorridorTrain second = corridor.train(other);
    return new Pair(
        one,
        other,
        Math.max(first.firstStation(), second.firstStation()),
        Math.min(first.lastStation(), second.lastStation()));
  }

  private boolean staysAhead(int leader, int follower, Pair pair) {
    for (int station = pair.firstStation(); station <= pair.lastStation(); station++) {
      if (mayCatchUp(leader, follower, station)) {
        return false;
      }
    }
    return !Dispatch.precedes(corridor, follower, leader);
  }
}
