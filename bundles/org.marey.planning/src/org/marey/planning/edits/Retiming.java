package org.marey.planning.edits;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.marey.model.PatternCall;
import org.marey.model.Series;
import org.marey.model.Timetable;
import org.marey.model.TrainCall;
import org.marey.model.TrainRun;
import org.marey.model.topology.Visit;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;
import org.marey.planning.Timetables;
import org.marey.planning.times.Requested;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Schedule;

/**
 * Moves trains, or changes one dwell or running time. It first works out the schedules that will
 * result, so that a drag can show them, and changes the plan only in {@link #apply}. A strict
 * series changes as one.
 */
public final class Retiming {
  /** What the change is written to. */
  public enum Target {
    /** The trains' windows and limits. The schedules are the trains as requested. */
    REQUEST,
    /** A stored timetable, and the pins of its trains. */
    TIMETABLE,
    /** A stored timetable and the trains' windows, so that a solve follows the move. */
    TIMETABLE_AND_REQUEST
  }

  private final List<ScheduledTrain> trains;
  private final RetimedPart part;
  private final int seconds;
  private final Target target;
  private final Map<Schedule, Schedule> results = new IdentityHashMap<>();

  /** By the schedule that results. A turn's other train changes in the moment of the hand-over. */
  private final Map<Schedule, Set<Integer>> changed = new IdentityHashMap<>();

  /** Moves that part of each train so many seconds later, or as far as it can go. */
  public Retiming(List<ScheduledTrain> chosen, RetimedPart part, int wanted, Target target) {
    trains = withStrictSeries(chosen);
    this.part = part;
    this.target = target;
    // No duration gets negative, and no train is asked to leave before midnight.
    int room = trains.stream().mapToInt(this::oldValue).min().orElseThrow();
    seconds = part.sign() * Math.max(part.sign() * wanted, -Math.max(0, room));
    trains.forEach(train -> results.computeIfAbsent(train.schedule(), this::retimed));
  }

  /** The chosen trains, and after them the others of their strict series. */
  public List<ScheduledTrain> trains() {
    return trains;
  }

  /** How far they move. */
  public int seconds() {
    return seconds;
  }

  /** Each schedule that changes, as it will be, with the indices of the trains that differ. */
  public Map<Schedule, Set<Integer>> changed() {
    return changed;
  }

  /** The train's first departure, dwell or running time after the change. */
  public int value(ScheduledTrain train) {
    return Math.max(0, oldValue(train) + part.sign() * seconds);
  }

  /** What the plan will allow the train at a call. */
  public Call limits(ScheduledTrain train, int call) {
    Call old = train.limits(call);
    int earliest = old.earliestDeparture();
    int latest = old.latestDeparture();
    if (part.movesDeparture(call)
        && (target != Target.TIMETABLE
            || earliest == latest && TrainEdits.isPinned(train.planned()))) {
      earliest += call == 0 || earliest > 0 ? seconds : 0;
      latest += old.hasLatest() ? seconds : 0;
    }
    int value = value(train);
    boolean held = target == Target.REQUEST && call == part.call();
    boolean run = held && part.kind() == RetimedPart.Kind.RUN;
    boolean dwell = held && part.kind() == RetimedPart.Kind.DWELL;
    return new Call(
        run ? value : old.minRun(),
        run ? Math.max(value, old.maxRun()) : old.maxRun(),
        dwell ? value : old.minDwell(),
        dwell ? Math.max(value, old.maxDwell()) : old.maxDwell(),
        earliest,
        latest);
  }

  /** Changes the plan. The timetable is the one that holds the schedules, if any does. */
  public void apply(Timetable timetable) {
    if (seconds == 0) {
      return;
    }
    if (target != Target.REQUEST) {
      BiConsumer<Timetable, TrainRun> store =
          target == Target.TIMETABLE ? TimetableEdits::putRun : TimetableEdits::followPlan;
      changed.forEach(
          (result, indices) ->
              indices.forEach(index -> store.accept(timetable, Timetables.run(result, index))));
    }
    Set<Series> shifted = new HashSet<>();
    for (ScheduledTrain scheduled : trains) {
      PlannedTrain train = scheduled.planned();
      if (target == Target.TIMETABLE) {
        moved(train).stream()
            .filter(own -> own.getPinnedDeparture() != null)
            .forEach(
                own -> own.setPinnedDeparture(Math.max(0, own.getPinnedDeparture() + seconds)));
      } else if (part.kind() != RetimedPart.Kind.TRAIN) {
        changeLimit(train, limits(scheduled, part.call()));
      } else if (train.service() instanceof Series series && series.isStrict()) {
        train.overrides().forEach(own -> TrainEdits.shift(own, seconds));
        if (shifted.add(series)) {
          series.setFirst(series.getFirst() + seconds);
          series.setLast(series.getLast() + seconds);
        }
      } else {
        TrainEdits.shiftRequest(train, seconds);
      }
    }
  }

  /** Gives the two trains of a turn one moment at which the track passes between them. */
  static void handOver(Schedule schedule, Link turn, Schedule.Builder times) {
    Network network = schedule.network();
    int arrival = schedule.arrivalOfCall(turn.train(), turn.call());
    int departure = schedule.departureOfCall(turn.toTrain(), 0);
    int moment =
        Math.max(
            arrival + network.train(turn.train()).call(turn.call()).limits().minDwell(),
            Math.min(
                schedule.departureOfCall(turn.train(), turn.call()),
                departure - network.train(turn.toTrain()).call(0).limits().minDwell()));
    times
        .timesOfCall(turn.train(), turn.call(), arrival, moment)
        .timesOfCall(turn.toTrain(), 0, moment, departure);
  }

  private static List<ScheduledTrain> withStrictSeries(List<ScheduledTrain> chosen) {
    Map<List<Object>, ScheduledTrain> all = new LinkedHashMap<>();
    chosen.forEach(train -> all.put(List.of(train.planned().service(), train.name()), train));
    Set<Series> seen = new HashSet<>();
    for (ScheduledTrain train : chosen) {
      if (train.planned().service() instanceof Series series
          && series.isStrict()
          && seen.add(series)) {
        Trains.of(series)
            .forEach(other -> all.putIfAbsent(List.of(series, other.name()), train.linked(other)));
      }
    }
    return List.copyOf(all.values());
  }

  private Schedule retimed(Schedule schedule) {
    Map<Integer, ScheduledTrain> moved = new TreeMap<>();
    trains.stream()
        .filter(train -> train.schedule() == schedule)
        .forEach(train -> moved.put(train.index(), train));
    Network network = withNewLimits(schedule.network(), moved.values());
    Set<Integer> indices = new TreeSet<>(moved.keySet());
    Schedule result =
        target == Target.REQUEST
            ? Requested.schedule(network)
            : handedOver(shifted(schedule, network, moved.keySet()), indices);
    changed.put(result, indices);
    return result;
  }

  private Schedule shifted(Schedule old, Network network, Set<Integer> moved) {
    boolean same = network == old.network();
    Schedule.Builder times = same ? old.toBuilder() : Schedule.builder(network);
    for (int train = 0; train < network.trains().size(); train++) {
      int shift = moved.contains(train) ? seconds : 0;
      for (int call = 0; (shift != 0 || !same) && call <= network.train(train).lastCall(); call++) {
        times
            .timesOfCall(
                train,
                call,
                old.arrivalOfCall(train, call) + (part.movesArrival(call) ? shift : 0),
                old.departureOfCall(train, call) + (part.movesDeparture(call) ? shift : 0))
            .trackOfCall(train, call, old.trackOfCall(train, call));
      }
    }
    return times.build();
  }

  /**
   * Lets one train of each turn hold the track until the other takes it. The partners that change
   * are added to the indices.
   */
  private Schedule handedOver(Schedule shifted, Set<Integer> indices) {
    Network network = shifted.network();
    Set<Integer> moved = Set.copyOf(indices);
    Schedule.Builder times = shifted.toBuilder();
    for (Link turn : network.links()) {
      if (seconds == 0
          || turn.kind() != Link.Kind.TURN
          || !moved.contains(turn.train()) && !moved.contains(turn.toTrain())) {
        continue;
      }
      if (shifted.departureOfCall(turn.train(), turn.call())
          != shifted.arrivalOfCall(turn.toTrain(), 0)) {
        handOver(shifted, turn, times);
        indices.addAll(List.of(turn.train(), turn.toTrain()));
      }
    }
    return times.build();
  }

  /** The network itself if no limit changes. A corridor stays one. */
  private Network withNewLimits(Network network, Collection<ScheduledTrain> moved) {
    if (network.corridor().isPresent()) {
      Corridor corridor = network.corridor().get();
      List<CorridorTrain> all = new ArrayList<>(corridor.trains());
      for (ScheduledTrain train : moved) {
        List<Call> calls =
            IntStream.rangeClosed(0, train.lastCall())
                .mapToObj(call -> limits(train, call))
                .toList();
        all.set(train.index(), all.get(train.index()).withCalls(calls));
      }
      return all.equals(corridor.trains()) ? network : Network.of(corridor.withTrains(all));
    }
    List<NetworkTrain> all = new ArrayList<>(network.trains());
    for (ScheduledTrain train : moved) {
      NetworkTrain old = all.get(train.index());
      all.set(
          train.index(),
          old.withCalls(
              IntStream.rangeClosed(0, train.lastCall())
                  .mapToObj(call -> old.call(call).withLimits(limits(train, call)))
                  .toList()));
    }
    return all.equals(network.trains()) ? network : network.withTrains(all, network.links());
  }

  private void changeLimit(PlannedTrain train, Call limits) {
    moved(train).forEach(later -> TrainEdits.shift(later, seconds));
    PatternCall shared = train.pattern().getCalls().get(part.call());
    TrainCall own = TrainEdits.ownCall(train, part.call());
    if (part.kind() == RetimedPart.Kind.RUN) {
      own.setMinRun(unlessSame(limits.minRun(), shared.getMinRun()));
      own.setMaxRun(unlessSame(limits.maxRun(), shared.getMaxRun()));
    } else {
      own.setMinDwell(unlessSame(limits.minDwell(), shared.getMinDwell()));
      own.setMaxDwell(unlessSame(limits.maxDwell(), shared.getMaxDwell()));
    }
    TrainEdits.tidy(train);
  }

  /** What the train stores for the stations whose departures move. */
  private List<TrainCall> moved(PlannedTrain train) {
    List<Visit> route = Visit.of(train.pattern());
    return train.overrides().stream()
        .filter(own -> part.movesDeparture(route.indexOf(Visit.of(own))))
        .toList();
  }

  private int oldValue(ScheduledTrain train) {
    return part.value(train.schedule(), train.index());
  }

  private static Integer unlessSame(int own, int shared) {
    return own == shared ? null : own;
  }
}
