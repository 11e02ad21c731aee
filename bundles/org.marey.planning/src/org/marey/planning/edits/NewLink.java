package org.marey.planning.edits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.marey.base.Clock;
import org.marey.model.LinkKind;
import org.marey.model.TrainLink;
import org.marey.model.trains.Links;
import org.marey.model.trains.PlannedLink;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Network;

/**
 * A turn or a connection that a user is about to make between two trains on show. It is no stricter
 * than their times allow, and between two strict series it holds for the later trains too.
 *
 * @param call where the first train arrives
 * @param toCall where the second leaves
 */
public record NewLink(
    boolean isTurn, ScheduledTrain from, int call, ScheduledTrain to, int toCall) {
  /** From the end of one train to the start of the other. */
  public static NewLink turn(ScheduledTrain from, ScheduledTrain to) {
    return new NewLink(true, from, from.lastCall(), to, 0);
  }

  /** Why it cannot be made, if it cannot. */
  public Optional<String> obstacle() {
    return Optional.ofNullable(isTurn ? obstacleToTurn() : obstacleToConnection());
  }

  /** What it says, and how the trains' times stand to it. There must be no obstacle. */
  public List<String> words() {
    List<String> words = new ArrayList<>();
    words.add(
        from.name()
            + (isTurn ? " turns into " : " connects to ")
            + to.name()
            + " at "
            + from.station(call).getName());
    words.add(
        "At least "
            + Clock.formatDuration(least())
            + (gap() < 0
                ? "; now it leaves " + Clock.formatDuration(-gap()) + " too early"
                : "; now " + Clock.formatDuration(gap())));
    if (draft().isRepeated()) {
      words.add("So do the later trains of both series");
    }
    return words;
  }

  /** The snapshot of the whole plan as it will be with this link. */
  public Network addedTo(Network whole) {
    List<Link> links = new ArrayList<>(whole.links());
    for (PlannedLink pair : Links.of(draft())) {
      links.add(
          new Link(
              isTurn ? Link.Kind.TURN : Link.Kind.CONNECTION,
              index(whole, pair.from()),
              isTurn ? call : pair.from().call(),
              index(whole, pair.to()),
              isTurn ? toCall : pair.to().call(),
              least(),
              Link.NO_MAX));
    }
    return whole.withTrains(whole.trains(), links);
  }

  /** Adds it to the plan. */
  public TrainLink add() {
    obstacle()
        .ifPresent(
            reason -> {
              throw new EditRefused(reason + ".");
            });
    TrainLink link = draft();
    Dependents.plan(from.planned().service()).getLinks().add(link);
    return link;
  }

  private TrainLink draft() {
    TrainLink link =
        LinkEdits.draft(isTurn ? LinkKind.TURN : LinkKind.CONNECTION, from.planned(), to.planned());
    LinkEdits.setStation(link, isTurn ? null : from.station(call));
    link.setMin(least());
    link.setRepeated(from.isOfStrictSeries() && to.isOfStrictSeries());
    if (isTurn && link.isRepeated()) {
      link.setRepeated(Links.of(link).stream().allMatch(this::isFree));
    }
    return link;
  }

  private boolean isFree(PlannedLink pair) {
    return obstacleToTurn(
            index(from.schedule().network(), pair.from()),
            index(to.schedule().network(), pair.to()))
        == null;
  }

  private int gap() {
    return to.departure(toCall) - from.arrival(call);
  }

  private int least() {
    int usual = isTurn ? LinkEdits.USUAL_TURN : LinkEdits.USUAL_CONNECTION;
    return gap() > 0 ? Math.min(usual, gap()) : usual;
  }

  private String obstacleToTurn() {
    return Routes.isSamePlace(from.station(call), to.station(0))
        ? obstacleToTurn(from.index(), to.index())
        : "%s ends at %s, but %s starts at %s"
            .formatted(
                from.name(), from.station(call).getName(), to.name(), to.station(0).getName());
  }

  private String obstacleToTurn(int first, int second) {
    Network network = from.schedule().network();
    if (network.turnsInto(first) != Network.NO_TRAIN) {
      return from.name() + " already turns into " + network.train(network.turnsInto(first)).name();
    } else if (to.schedule().network().turnsFrom(second) != Network.NO_TRAIN) {
      return "Another train already turns into " + to.name();
    }
    int start = first;
    while (network.turnsFrom(start) != Network.NO_TRAIN) {
      start = network.turnsFrom(start);
    }
    return from.schedule() == to.schedule() && start == second
        ? "The same vehicle runs " + to.name() + " before " + from.name()
        : null;
  }

  private String obstacleToConnection() {
    if (call == 0) {
      return from.name() + " starts here, and so brings nobody";
    } else if (toCall == to.lastCall()) {
      return to.name() + " ends here";
    }
    boolean exists =
        from.schedule() == to.schedule()
            && from.schedule().network().links().stream()
                .anyMatch(
                    link ->
                        link.kind() == Link.Kind.CONNECTION
                            && link.train() == from.index()
                            && link.toTrain() == to.index()
                            && link.call() == call);
    return exists ? from.name() + " already connects to " + to.name() + " here" : null;
  }

  private static int index(Network network, PlannedLink.End end) {
    return ScheduledTrain.indexOf(network, end.service(), end.train());
  }
}
