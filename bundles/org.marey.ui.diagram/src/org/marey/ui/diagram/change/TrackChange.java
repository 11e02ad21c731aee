package org.marey.ui.diagram.change;

import java.util.List;
import java.util.Set;
import org.marey.diagram.traffic.TrainPath;
import org.marey.planning.Timetables;
import org.marey.planning.edits.TimetableEdits;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.document.PlanCommand;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.Shown;

/** Puts a train on another track at one station, in the timetable on show. */
public final class TrackChange {
  private TrackChange() {}

  /** The track counts from 1. */
  public static Proposal propose(PlanDocument document, TrainPath path, int call, int track) {
    if (document.shown().source() != Shown.Source.STORED) {
      return Proposal.refused(
          "Tracks belong to a finished timetable",
          "Solve, or choose a timetable in the bar above.");
    }
    String station = Grip.station(path, call);
    if (path.schedule().corridor().station(path.station(call)).tracks() == 1) {
      return Proposal.refused(
          station + " has one track in each direction", "Add another on the Line page.");
    }
    Schedule result =
        path.schedule().toBuilder().track(path.index(), path.station(call), track).build();
    return new Proposal(
        List.of(result),
        Set.of(path.name()),
        List.of(
            path.name() + " on track " + track + " at " + station, "Its times stay as they are"),
        new PlanCommand(
            "Change Track of " + path.name(),
            () -> {
              if (track != path.track(call)) {
                TimetableEdits.putRun(document.timetable(), Timetables.run(result, path.index()));
              }
            }));
  }
}
