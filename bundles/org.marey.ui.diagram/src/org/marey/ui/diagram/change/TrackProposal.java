package org.marey.ui.diagram.change;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.marey.diagram.traffic.TrainPath;
import org.marey.planning.Timetables;
import org.marey.planning.edits.TimetableEdits;
import org.marey.planning.edits.TrainEdits;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.document.PlanCommand;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.ShownTimes;

/**
 * Chooses a train's track at one station. The plan then allows it no other there, so that solving
 * keeps the choice. Both trains of a turn change.
 */
public final class TrackProposal {
  private record Stay(TrainPath path, int call) {}

  private TrackProposal() {}

  /** The track counts from 1. */
  public static Proposal propose(PlanDocument document, TrainPath path, int call, int track) {
    if (document.shown().source() == ShownTimes.Source.SOLVING) {
      return Proposal.refused(
          "This is the solver's best so far",
          "Stop the solve, or let it finish, to choose tracks.");
    }
    String station = Grip.station(path, call);
    if (path.station(call).lastTrack() == 1) {
      return Proposal.refused(
          station + " has no other track for this train", "Add one to the station first.");
    }
    List<Stay> stays = stays(path, call);
    Schedule.Builder tracks = path.schedule().toBuilder();
    for (Stay stay : stays) {
      List<Integer> allowed =
          ShownTrains.planned(document, stay.path)
              .pattern()
              .getCalls()
              .get(stay.call)
              .getUseTracks();
      if (allowed != null && !allowed.isEmpty() && !allowed.contains(track)) {
        return Proposal.refused(
            stay.path.name() + " may not use track " + track + " at " + station,
            "Its pattern names the tracks that it may use.");
      }
      tracks.trackOfCall(stay.path.index(), stay.call, track);
    }
    Schedule result = tracks.build();
    return new Proposal(
        List.of(result),
        stays.stream().map(stay -> stay.path.id()).collect(Collectors.toSet()),
        List.of(
            stays.stream().map(stay -> stay.path.name()).collect(Collectors.joining(" and "))
                + " on track "
                + track
                + " at "
                + station,
            "Its times stay as they are, and solving keeps this track"),
        new PlanCommand(
            "Change Track of " + path.name(),
            () -> {
              if (track != path.track(call)) {
                TimetableEdits.whilePinning(
                    document.timetable(),
                    () -> stays.forEach(stay -> choose(document, stay, result)));
              }
            }));
  }

  private static List<Stay> stays(TrainPath path, int call) {
    Network network = path.schedule().network();
    List<Stay> stays = new ArrayList<>(List.of(new Stay(path, call)));
    if (path.turnsAt(call)) {
      stays.add(new Stay(path.sibling(network.turnsInto(path.index())), 0));
    } else if (call == 0 && path.takesOver()) {
      TrainPath before = path.sibling(network.turnsFrom(path.index()));
      stays.add(0, new Stay(before, before.calls() - 1));
    }
    return stays;
  }

  private static void choose(PlanDocument document, Stay stay, Schedule result) {
    int train = stay.path.index();
    TrainEdits.chooseTrack(
        ShownTrains.planned(document, stay.path), stay.call, result.trackOfCall(train, stay.call));
    if (document.timetable() != null) {
      TimetableEdits.putRun(document.timetable(), Timetables.run(result, train));
    }
  }
}
