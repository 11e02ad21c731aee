package org.marey.planning.edits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.marey.model.Line;
import org.marey.model.LinkKind;
import org.marey.model.MareyFactory;
import org.marey.model.Origin;
import org.marey.model.Plan;
import org.marey.model.SectionKind;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.Timetable;
import org.marey.model.Train;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;
import org.marey.model.validation.PlanValidator;
import org.marey.planning.Snapshots;
import org.marey.planning.TimetableFit;
import org.marey.planning.Timetables;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Schedule;

/** A plan with a stored timetable, which is checked after each edit. */
record EditedPlan(Plan model) {
  /**
   * Stations A to E, 5 km apart. Local-01 to Local-03 leave A from 06:00 every 30 minutes and take
   * 300 s a section; "Express 1" leaves at 06:05 and takes 100 s; "Back 1" leaves E at 07:00.
   */
  static EditedPlan plainLine() {
    Plan plan = MareyFactory.eINSTANCE.createPlan();
    Line line = PlanEdits.addLine(plan, 5);
    for (int index = 0; index < 5; index++) {
      line.getStations().get(index).setName("ABCDE".substring(index, index + 1));
      line.getStations().get(index).setTracks(2);
    }
    StoppingPattern local = PatternEdits.add(line, "Local", 60);
    StoppingPattern express = PatternEdits.add(line, "Express", 180);
    express.getCalls().subList(1, 4).forEach(call -> PatternEdits.setStops(call, false));
    StoppingPattern back = PatternEdits.copyReversed(local);
    back.setName("Back");
    SeriesEdits.add(local, 6 * 3600, 7 * 3600, 1800);
    TrainEdits.add(express, 6 * 3600 + 300);
    TrainEdits.add(back, 7 * 3600);
    return withTimetable(plan);
  }

  /**
   * Main runs from Port by Fork to City, and Hill from Fork by Mill to Top on single track. "up"
   * turns into "down" at Top, and connects with "shuttle", which runs from Fork to City, back, and
   * to City again. Each section is 5 km long and takes 300 s.
   */
  static EditedPlan network() {
    Plan plan = MareyFactory.eINSTANCE.createPlan();
    List<Station> main = PlanEdits.addLine(plan, 3).getStations();
    Station mill = JunctionEdits.extend(main.get(1), SectionKind.SINGLE);
    Station top = JunctionEdits.extend(mill, SectionKind.SINGLE);
    Map.of(main.get(0), "Port", main.get(1), "Fork", main.get(2), "City", mill, "Mill", top, "Top")
        .forEach(StationEdits::rename);
    Routes routes = new Routes(plan);
    StoppingPattern climb = PatternEdits.add(routes.through(List.of(main.get(0), top)), "Up", 60);
    List<Station> twice = List.of(main.get(1), main.get(2), main.get(1), main.get(2));
    Train up = TrainEdits.add(climb, 6 * 3600);
    Train down = TrainEdits.add(PatternEdits.copyReversed(climb), 7 * 3600);
    Train shuttle = TrainEdits.add(PatternEdits.add(routes.through(twice), "Twice", 60), 8 * 3600);
    Map.of(up, "up", down, "down", shuttle, "shuttle").forEach(Train::setName);
    LinkEdits.addTurn(plan, LinkEdits.trains(plan));
    LinkEdits.add(LinkKind.CONNECTION, Trains.of(up), Trains.of(shuttle));
    JunctionEdits.addCrossing(main.get(1));
    return withTimetable(plan);
  }

  /** Stores the times as requested. */
  static EditedPlan withTimetable(Plan plan) {
    List<Schedule> alone = Snapshots.network(plan).parts().stream().map(Schedule::alone).toList();
    plan.getTimetables().add(Timetables.of("Stored", Origin.IMPORTED, alone));
    return new EditedPlan(plan);
  }

  void edit(Runnable edit) {
    edit.run();
    assertEquals(List.of(), PlanValidator.errors(model));
  }

  void refuses(String reason, Runnable edit) {
    String message = assertThrows(EditRefused.class, edit::run).getMessage();
    assertTrue(message.contains(reason), message);
  }

  Line line() {
    return model.getLines().get(0);
  }

  Timetable timetable() {
    return model.getTimetables().get(0);
  }

  PlannedTrain train(String name) {
    return model.getLines().stream()
        .flatMap(line -> Trains.of(line).stream())
        .filter(train -> train.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** The stored times of the train's part of the network. */
  Schedule schedule(PlannedTrain train) {
    return fit().schedules().stream()
        .filter(part -> index(part, train) >= 0)
        .findFirst()
        .orElseThrow();
  }

  int index(PlannedTrain train) {
    return index(schedule(train), train);
  }

  List<TimetableFit.Mismatch> mismatches() {
    return fit().mismatches();
  }

  boolean isOutdated() {
    return Timetables.isOutdated(timetable(), Snapshots.network(model));
  }

  private TimetableFit fit() {
    return TimetableFit.of(timetable(), Snapshots.network(model));
  }

  private static int index(Schedule part, PlannedTrain train) {
    return part.network().trains().stream().map(NetworkTrain::name).toList().indexOf(train.name());
  }
}
