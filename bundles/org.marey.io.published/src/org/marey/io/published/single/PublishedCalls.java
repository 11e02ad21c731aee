package org.marey.io.published.single;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.BiConsumer;
import org.marey.io.published.Imported;
import org.marey.model.Line;
import org.marey.model.LinkKind;
import org.marey.model.Plan;
import org.marey.model.Station;
import org.marey.model.TrainRun;
import org.marey.model.topology.Topology;
import org.marey.model.trains.Links;
import org.marey.model.trains.PlannedLink;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;

/** Lists the calls of an imported plan's published timetable, by section and by place. */
final class PublishedCalls {
  /** Keeps the work in proportion to the calls, however many trains are in a section at once. */
  private static final int MOST_COMPARED = 50;

  private static final int ROUNDING = 60;

  final Topology topology;
  private final List<PublishedCall> calls = new ArrayList<>();
  private final Map<Station, List<PublishedCall>> bySection = new LinkedHashMap<>();
  private final Map<Station, List<PublishedCall>> byPlace = new LinkedHashMap<>();
  private final Map<PublishedCall, PublishedCall> turns = new HashMap<>();
  private final Set<PublishedCall> turnedInto = new HashSet<>();

  /** A stop no longer than the assumed dwell counts as one for which no arrival was published. */
  PublishedCalls(Imported imported, int assumedDwell) {
    Plan plan = imported.plan();
    topology = new Topology(plan.getLines());
    Map<List<String>, TrainRun> runs = new HashMap<>();
    for (TrainRun run : plan.getTimetables().get(0).getRuns()) {
      runs.put(List.of(run.getLine(), run.getTrain()), run);
    }
    for (Line line : plan.getLines()) {
      for (PlannedTrain train : Trains.of(line)) {
        add(train, runs.get(List.of(line.getName(), train.name())));
      }
    }
    for (PublishedCall call : calls) {
      boolean given =
          call.before == null || call.after == null || imported.exact().contains(call.time);
      call.departureGiven = given || call.stops();
      call.arrivalGiven = given || call.departure() - call.arrival() > assumedDwell;
    }
    for (List<PublishedCall> passages : bySection.values()) {
      passages.sort(Comparator.comparingInt(PublishedCall::entry));
      findRunningTimes(passages);
    }
    boundEstimates();
    findTurns(plan);
  }

  /** Train by train, in running order. */
  List<PublishedCall> calls() {
    return calls;
  }

  /** The calls that end a passage of the section, in the order in which the trains enter it. */
  List<PublishedCall> over(Station section) {
    return bySection.getOrDefault(section, List.of());
  }

  /** Those at which a train calls. */
  Set<Station> places() {
    return byPlace.keySet();
  }

  /** The most trains that are at a place at once, where each takes so long to clear its track. */
  int mostAtOnce(Station place, int clearing) {
    List<PublishedCall> stays = new ArrayList<>(byPlace.getOrDefault(place, List.of()));
    stays.removeIf(turnedInto::contains);
    stays.sort(Comparator.comparingInt(PublishedCall::arrival));
    PriorityQueue<Integer> freeFrom = new PriorityQueue<>();
    int most = 0;
    for (PublishedCall stay : stays) {
      while (!freeFrom.isEmpty() && freeFrom.peek() <= stay.arrival()) {
        freeFrom.poll();
      }
      freeFrom.add(turns.getOrDefault(stay, stay).departure() + clearing);
      most = Math.max(most, freeFrom.size());
    }
    return most;
  }

  /** Whether the one call ends a train that turns into the other's. */
  boolean turns(PublishedCall ending, PublishedCall starting) {
    return turns.get(ending) == starting;
  }

  /** Those over which a train runs. */
  Set<Station> sections() {
    return bySection.keySet();
  }

  /** Visits the opposing pairs whose second enters at most so long after the first has left. */
  void forOpposing(Station section, int seconds, BiConsumer<PublishedCall, PublishedCall> visitor) {
    List<PublishedCall> passages = over(section);
    for (int index = 0; index < passages.size(); index++) {
      PublishedCall first = passages.get(index);
      int end = Math.min(passages.size(), index + 1 + MOST_COMPARED);
      for (PublishedCall second : passages.subList(index + 1, end)) {
        if (second.entry() > first.arrival() + seconds) {
          break;
        }
        if (second.place != first.place && second.train != first.train) {
          visitor.accept(first, second);
        }
      }
    }
  }

  private void add(PlannedTrain train, TrainRun run) {
    PublishedCall before = null;
    for (int index = 0; index < train.calls().size(); index++) {
      Station station = train.calls().get(index).station();
      PublishedCall call =
          new PublishedCall(
              train, index, run.getTimes().get(index), topology.place(station), 2 * calls.size());
      if (before != null) {
        call.before = before;
        before.after = call;
        call.section = topology.section(before.place, station);
        bySection.computeIfAbsent(call.section, key -> new ArrayList<>()).add(call);
      }
      byPlace.computeIfAbsent(call.place, key -> new ArrayList<>()).add(call);
      calls.add(call);
      before = call;
    }
  }

  private void findTurns(Plan plan) {
    Map<List<Object>, PublishedCall> starts = new HashMap<>();
    for (PublishedCall call : calls) {
      if (call.before == null) {
        starts.put(List.of(call.train.service(), call.train.number()), call);
      }
    }
    for (PlannedLink link : Links.of(plan)) {
      if (link.kind() == LinkKind.TURN) {
        PublishedCall first = starts.get(List.of(link.from().service(), link.from().number()));
        PublishedCall next = starts.get(List.of(link.to().service(), link.to().number()));
        turns.put(calls.get(first.event / 2 + first.train.calls().size() - 1), next);
        turnedInto.add(next);
      }
    }
  }

  /** Both directions count, as every train of one direction may hide a wait in its running time. */
  private static void findRunningTimes(List<PublishedCall> passages) {
    int quickest = Integer.MAX_VALUE;
    int quickestStopping = Integer.MAX_VALUE;
    for (PublishedCall call : passages) {
      quickest = Math.min(quickest, call.run());
      if (call.stops() && call.before.stops()) {
        quickestStopping = Math.min(quickestStopping, call.run());
      }
    }
    for (PublishedCall call : passages) {
      boolean stopping = call.stops() && call.before.stops();
      call.usualRun = stopping ? quickestStopping : quickest;
      int spare = call.usualRun / 4;
      call.leastRun = call.usualRun - (stopping ? Math.min(ROUNDING, spare) : spare);
    }
  }

  private void boundEstimates() {
    for (PublishedCall call : calls) {
      call.earliestArrival =
          call.arrivalGiven
              ? call.arrival()
              : (call.before.departureGiven ? call.entry() : call.before.earliestArrival)
                  + call.leastRun;
    }
    for (int index = calls.size() - 1; index >= 0; index--) {
      PublishedCall call = calls.get(index);
      PublishedCall after = call.after;
      call.latestDeparture =
          call.departureGiven
              ? call.departure()
              : (after.arrivalGiven ? after.arrival() : after.latestDeparture) - after.leastRun;
    }
  }
}
