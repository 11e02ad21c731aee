package org.marey.solver.mip;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.marey.solver.choices.TimeWindows;
import org.marey.solver.engine.Task;
import org.marey.solver.events.Events;
import org.marey.solver.events.Resources;
import org.marey.solver.insertion.FirstSchedule;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Schedule;
import org.marey.solver.tidy.Tidy;

/**
 * What a model of a task must cover: a time window for each arrival and departure, and the pairs of
 * trains that may meet within them. If the task has a schedule, an optimal one lies in the windows.
 * What takes a station is for a corridor, and throws an {@link IllegalStateException} on any other
 * network, as {@link #pairs} does.
 */
public final class SearchSpace {
  /** The most visits of two trains that may meet to one station for which a model is built. */
  public static final int MOST_MEETINGS = 100_000;

  private final Task task;
  private final Events events;
  private final Schedule start;
  private final TimeWindows windows;

  /**
   * Two trains that may meet, and the stations that they share.
   *
   * @param one the train that is first in the plan
   */
  public record Pair(int one, int other, int firstStation, int lastStation) {}

  SearchSpace(Task task, Resources resources, Optional<Schedule> first) {
    this.task = task;
    events = resources.events();
    start = first.map(found -> Tidy.of(found, task.printedCapacity())).orElse(null);
    windows = new TimeWindows(resources, start);
  }

  /** Looks for a start first, since less delay gives narrower windows. A stop cuts that short. */
  public static SearchSpace of(Task task, BooleanSupplier stop) {
    Resources resources = new Resources(new Events(task.network()));
    return new SearchSpace(task, resources, new FirstSchedule(task, resources, stop).find());
  }

  /** Whose space it is. */
  public Task task() {
    return task;
  }

  /**
   * A valid schedule within the windows. On a corridor, only latest departures can leave the space
   * without.
   */
  public Optional<Schedule> start() {
    return Optional.ofNullable(start);
  }

  /** In seconds from midnight. */
  public int earliestArrival(int train, int station) {
    return windows.earliest(arrival(train, station));
  }

  /** Before the earliest only if the task has no schedule. */
  public int latestArrival(int train, int station) {
    return windows.latest(arrival(train, station));
  }

  /** In seconds from midnight. */
  public int earliestDeparture(int train, int station) {
    return windows.earliest(arrival(train, station) + 1);
  }

  /** Before the earliest only if the task has no schedule. */
  public int latestDeparture(int train, int station) {
    return windows.latest(arrival(train, station) + 1);
  }

  /** In seconds from midnight. */
  public int earliestArrivalOfCall(int train, int call) {
    return windows.earliest(events.arrivalOfCall(train, call));
  }

  /** Before the earliest only if the task has no schedule. */
  public int latestArrivalOfCall(int train, int call) {
    return windows.latest(events.arrivalOfCall(train, call));
  }

  /** In seconds from midnight. */
  public int earliestDepartureOfCall(int train, int call) {
    return windows.earliest(events.departureOfCall(train, call));
  }

  /** Before the earliest only if the task has no schedule. */
  public int latestDepartureOfCall(int train, int call) {
    return windows.latest(events.departureOfCall(train, call));
  }

  /**
   * The pairs that need constraints: all others keep every rule anywhere in their windows. Empty if
   * they share more than {@link #MOST_MEETINGS} stations in all.
   */
  public Optional<List<Pair>> pairs() {
    boolean fixedDispatch = task.corridor().fixedDispatch();
    List<Integer> trains = windows.byEarliestTime();
    List<Pair> pairs = new ArrayList<>();
    int meetings = 0;
    for (int place = 0; place < trains.size(); place++) {
      int train = trains.get(place);
      for (int later : trains.subList(place + 1, trains.size())) {
        // A start shows that windows which lie apart are in the order of dispatch.
        if (windows.isOverBefore(train, later) && (start != null || !fixedDispatch)) {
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
    int headway = task.corridor().station(station).headway();
    int arrivesAfter =
        task.corridor().station(station).tracks() == 1
            ? earliestDeparture(leader, station)
            : earliestArrival(leader, station);
    return arrivesAfter + headway <= latestArrival(follower, station)
        && mayLeaveFirst(leader, follower, station);
  }

  /** Whether the overtaker may arrive after the other train and leave before it. */
  public boolean mayOvertake(int overtaken, int overtaker, int station) {
    int headway = task.corridor().station(station).headway();
    return task.corridor().station(station).tracks() > 1
        && task.corridor().train(overtaken).call(station).maxDwell()
            >= 2L * headway + task.corridor().train(overtaker).call(station).minDwell()
        && earliestArrival(overtaken, station) + headway <= latestArrival(overtaker, station)
        && mayLeaveFirst(overtaker, overtaken, station)
        && !task.bans().forbids(overtaken, overtaker, station);
  }

  /** Whether the follower may arrive while the leader still holds its track. */
  public boolean mayCatchUp(int leader, int follower, int station) {
    return earliestArrival(follower, station)
        < latestDeparture(leader, station) + task.corridor().station(station).headway();
  }

  Events events() {
    return events;
  }

  TimeWindows windows() {
    return windows;
  }

  /** The event of an arrival at a station of the corridor. The departure is the next. */
  int arrival(int train, int station) {
    return events.arrivalOfCall(train, station - task.corridor().train(train).firstStation());
  }

  /** Whether both trains start at one station, and the leader must leave it first. */
  private boolean isDispatchedBefore(int leader, int follower) {
    CorridorTrain one = task.corridor().train(leader);
    CorridorTrain other = task.corridor().train(follower);
    int lead = other.requestedDeparture() - one.requestedDeparture();
    return task.corridor().fixedDispatch()
        && one.firstStation() == other.firstStation()
        && (lead > 0 || lead == 0 && leader < follower);
  }

  private boolean mayLeaveFirst(int leader, int follower, int station) {
    return earliestDeparture(leader, station) + task.corridor().station(station).headway()
            <= latestDeparture(follower, station)
        && !(task.corridor().train(leader).firstStation() == station
            && isDispatchedBefore(follower, leader));
  }

  private Pair pair(int one, int other) {
    CorridorTrain first = task.corridor().train(one);
    CorridorTrain second = task.corridor().train(other);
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
    return !isDispatchedBefore(follower, leader);
  }
}
