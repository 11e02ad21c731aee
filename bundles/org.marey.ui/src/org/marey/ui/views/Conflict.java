package org.marey.ui.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.marey.solver.check.Violation;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.document.DiagramPlace;
import org.marey.ui.document.ShownTimes;
import org.marey.ui.document.TrainRef;

/** A conflict is a broken rule, or a train on which the timetable and the plan disagree. */
record Conflict(String message, List<TrainRef> trains, DiagramPlace place) {
  /** Line by line, in the order of time, after those that have no time. */
  static List<Conflict> in(ShownTimes shown) {
    List<Conflict> conflicts = new ArrayList<>();
    for (Schedule schedule : shown.schedules()) {
      shown.violations(schedule).forEach(broken -> conflicts.add(of(broken, schedule.network())));
    }
    conflicts.sort(
        Comparator.comparing(Conflict::line).thenComparing(conflict -> conflict.place().time()));
    conflicts.addAll(
        0,
        shown.mismatches().stream()
            .map(
                mismatch -> {
                  TrainRef train = new TrainRef(mismatch.line(), mismatch.train());
                  return new Conflict(mismatch.message(), List.of(train), DiagramPlace.of(train));
                })
            .toList());
    return conflicts;
  }

  String line() {
    return place.train().line();
  }

  private static Conflict of(Violation violation, Network part) {
    List<TrainRef> trains =
        violation.trains().stream().map(train -> TrainRef.of(part, train)).toList();
    String station = part.station(violation.station()).name();
    return new Conflict(
        violation.message(), trains, new DiagramPlace(trains.get(0), station, violation.time()));
  }
}
