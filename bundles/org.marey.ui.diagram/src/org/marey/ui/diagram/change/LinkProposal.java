package org.marey.ui.diagram.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.marey.diagram.traffic.TrainPath;
import org.marey.planning.edits.NewLink;
import org.marey.planning.edits.ScheduledTrain;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.document.PlanCommand;
import org.marey.ui.document.PlanDocument;

/**
 * Turns a drag from one train to another into a {@link NewLink}, with the conflicts that it brings.
 */
public final class LinkProposal {

  private LinkProposal() {}

  /** What to say while the drag is on no train that it could lead to. */
  public static Proposal hint(TrainPath from) {
    return Proposal.refused(
        "Link " + from.name() + " to another train",
        "For a turn, drop on the start of one at " + from.station(from.calls() - 1).name(),
        "For a connection, drop on one at a station that both call at");
  }

  /**
   * A turn if one train ends where the other starts and that is allowed, and else a connection.
   *
   * @param position where both trains call
   */
  public static Proposal propose(
      PlanDocument document, TrainPath from, TrainPath to, int position, boolean mayTurn) {
    boolean turn =
        mayTurn && from.position(from.calls() - 1) == position && to.position(0) == position;
    ScheduledTrain first = ShownTrains.of(document, from);
    ScheduledTrain second = ShownTrains.of(document, to);
    NewLink link =
        turn
            ? NewLink.turn(first, second)
            : new NewLink(false, first, from.callAt(position), second, to.callAt(position));
    Optional<String> obstacle = link.obstacle();
    if (obstacle.isPresent()) {
      return Proposal.refused(
          obstacle.get(),
          turn ? "Hold Shift to make a connection." : "Try another station or train.");
    }
    List<String> words = new ArrayList<>(link.words());
    if (turn) {
      words.add("Hold Shift to make a connection instead");
    }
    Network part = ShownTrains.partOf(link.addedTo(document.network()), from.id());
    Schedule times = ShownTrains.asShown(document.shown(), part);
    return new Proposal(
        List.of(document.timetable() == null ? times : link.handedOver(times)),
        Set.of(from.id(), to.id()),
        words,
        new PlanCommand(
            turn ? "Add Turn" : "Add Connection", () -> link.add(document.timetable())));
  }
}
