package org.marey.io.published.line;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.marey.io.published.Imported;
import org.marey.model.Origin;
import org.marey.model.Plan;
import org.marey.model.StationTime;
import org.marey.model.Timetable;
import org.marey.model.TrainRun;
import org.marey.planning.Snapshots;
import org.marey.planning.TimetableFit;
import org.marey.planning.Timetables;
import org.marey.solver.events.TimetableTracks;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Schedule;

/** Completes the timetable of an imported plan, and reports how it suits the plan. */
public final class PublishedTimetable {
  private PublishedTimetable() {}

  /**
   * Gives tracks where a timetable must have them, checks the times, and keeps the report in the
   * plan's notes. It may be called again after a change to the plan.
   *
   * @param plan is valid, and its first timetable has the published times of every train
   * @param exact see {@link Imported#exact}
   */
  public static Imported finish(
      Plan plan, List<String> summary, ImportNotes report, Set<StationTime> exact) {
    Network network = Snapshots.network(plan);
    Timetable published = plan.getTimetables().get(0);
    published.setName(Imported.TIMETABLE);
    published.setOrigin(Origin.IMPORTED);
    published.setPlanFingerprint(Timetables.fingerprint(network));
    Map<List<String>, TrainRun> runs = new HashMap<>();
    published.getRuns().forEach(run -> runs.put(List.of(run.getLine(), run.getTrain()), run));
    List<Schedule> schedules = new ArrayList<>();
    for (Schedule part : TimetableFit.of(published, network).schedules()) {
      schedules.add(part.network().corridor().isPresent() ? part : withTracks(part, runs));
    }
    RuleBreaches breaches = new RuleBreaches(schedules);
    Imported imported =
        new Imported(
            plan,
            summary,
            report.assumed(),
            report.dropped(),
            breaches.count(),
            breaches.sentences(),
            exact);
    plan.setNotes(imported.report());
    return imported;
  }

  private static Schedule withTracks(Schedule part, Map<List<String>, TrainRun> runs) {
    Schedule filled = TimetableTracks.fillIn(part);
    for (int train = 0; train < part.network().trains().size(); train++) {
      NetworkTrain named = part.network().train(train);
      List<StationTime> stored = runs.get(List.of(named.line(), named.name())).getTimes();
      for (int call = 0; call < stored.size(); call++) {
        stored.get(call).setTrack(filled.trackOfCall(train, call));
      }
    }
    return filled;
  }
}
