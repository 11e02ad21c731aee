package org.marey.ui.diagram.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.marey.base.Clock;
import org.marey.diagram.traffic.TrainPath;
import org.marey.model.LinkKind;
import org.marey.model.Series;
import org.marey.model.TrainLink;
import org.marey.model.trains.PlannedTrain;
import org.marey.planning.edits.LinkEdits;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Network;
import org.marey.ui.document.PlanCommand;
import org.marey.ui.document.PlanDocument;

/** Makes a turn or a connection from one train to another. */
public final class Linking {

  private Linking() {}

  /** What to say while the drag is on no train that it could lead to. */
  public static Proposal hint(TrainPath from) {
    return Proposal.refused(
        "Link " + from.name() + " to another train",
        "For a turn, drop on the start of one at " + from.station(from.calls() - 1).name(),
        "For a connection, drop on one at a station that both call at");
  }

  /**
   * A turn if one train ends where the other starts and that is allowed, and else a connection. Two
   * strict series are linked train by train.
   *
   * @param position where both trains call
   */
  public static Proposal propose(
      PlanDocument document, TrainPath from, TrainPath to, int position, boolean mayTurn) {
    boolean turn =
        mayTurn && from.position(from.calls() - 1) == position && to.position(0) == position;
    int call = turn ? from.calls() - 1 : from.callAt(position);
    int toCall = to.callAt(position);
    String station = from.station(call).name();
    String obstacle = obstacle(from, call, to, toCall, turn);
    if (obstacle != null) {
      return Proposal.refused(
          obstacle, turn ? "Hold Shift to make a connection." : "Try another station or train.");
    }
    PlannedTrain first = Schedules.planned(document, from);
    PlannedTrain second = Schedules.planned(document, to);
    int gap = to.departure(toCall) - from.arrival(call);
    int usual = turn ? LinkEdits.USUAL_TURN : LinkEdits.USUAL_CONNECTION;
    int least = gap > 0 ? Math.min(usual, gap) : usual;
    boolean repeated = isStrict(first) && isStrict(second);
    List<String> words = new ArrayList<>();
    words.add(
        from.name() + (turn ? " turns into " : " connects to ") + to.name() + " at " + station);
    words.add(
        "At least "
            + Clock.formatDuration(least)
            + (gap < 0
                ? "; now it leaves " + Clock.formatDuration(-gap) + " too early"
                : "; now " + Clock.formatDuration(gap)));
    if (repeated) {
      words.add("So do the later trains of both series");
    }
    if (turn) {
      words.add("Hold Shift to make a connection instead");
    }
    return new Proposal(
        List.of(),
        Set.of(),
        words,
        new PlanCommand(
            turn ? "Add Turn" : "Add Connection",
            () -> {
              TrainLink link =
                  LinkEdits.add(turn ? LinkKind.TURN : LinkKind.CONNECTION, first, second);
              LinkEdits.setStation(link, turn ? null : first.calls().get(call).station());
              link.setMin(least);
              link.setRepeated(repeated);
            }));
  }

  private static String obstacle(TrainPath from, int call, TrainPath to, int toCall, boolean turn) {
    Network network = from.schedule().network();
    if (turn && from.turnsAt(call)) {
      return from.name()
          + " already turns into "
          + network.train(network.turnsInto(from.index())).name();
    } else if (turn && to.schedule().network().turnsFrom(to.index()) != Network.NO_TRAIN) {
      return "Another train already turns into " + to.name();
    } else if (call == 0) {
      return from.name() + " starts here, and so brings nobody";
    } else if (toCall == to.calls() - 1) {
      return to.name() + " ends here";
    }
    boolean exists =
        !turn
            && from.schedule() == to.schedule()
            && network.links().stream()
                .anyMatch(
                    link ->
                        link.kind() == Link.Kind.CONNECTION
                            && link.train() == from.index()
                            && link.toTrain() == to.index()
                            && link.call() == call);
    return exists ? from.name() + " already connects to " + to.name() + " here" : null;
  }

  private static boolean isStrict(PlannedTrain train) {
    return train.service() instanceof Series series && series.isStrict();
  }
}
