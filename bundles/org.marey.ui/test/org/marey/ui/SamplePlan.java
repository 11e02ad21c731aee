package org.marey.ui;

import java.util.List;
import org.marey.model.Line;
import org.marey.model.MareyFactory;
import org.marey.model.Origin;
import org.marey.model.Plan;
import org.marey.model.StoppingPattern;
import org.marey.model.trains.PlannedTrain;
import org.marey.planning.Snapshots;
import org.marey.planning.Timetables;
import org.marey.planning.edits.PatternEdits;
import org.marey.planning.edits.PlanEdits;
import org.marey.planning.edits.SeriesEdits;
import org.marey.planning.edits.TrainEdits;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.TrainRef;

/**
 * Stations A to E, 5 km apart. Local-01 to Local-03 leave A from 06:00 every 30 minutes and take
 * 300 s a section; "Express 1" leaves at 06:05 and takes 100 s; "Back 1" leaves E at 07:00.
 */
public final class SamplePlan {
  private SamplePlan() {}

  /** With no timetable. */
  public static PlanDocument open() {
    return new PlanDocument(plan(), null);
  }

  /** With the times as requested stored as a timetable. */
  public static PlanDocument openWithTimetable() {
    Plan plan = plan();
    List<Schedule> alone = Snapshots.of(plan).stream().map(Schedule::alone).toList();
    plan.getTimetables().add(Timetables.of("Stored", Origin.IMPORTED, alone));
    return new PlanDocument(plan, null);
  }

  /** Of the current line. */
  public static PlannedTrain train(PlanDocument document, String name) {
    return document.train(new TrainRef(document.line().getName(), name)).orElseThrow();
  }

  private static Plan plan() {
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
    return plan;
  }
}
