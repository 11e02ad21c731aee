package org.marey.planning.edits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.marey.base.Clock;
import org.marey.model.LinkKind;
import org.marey.model.Plan;
import org.marey.model.Timetable;
import org.marey.model.TrainLink;
import org.marey.model.trains.Links;
import org.marey.model.trains.PlannedLink;
import org.marey.planning.Snapshots;
import org.marey.planning.TimetableFit;
import org.marey.planning.Timetables;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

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
    links.addAll(linksIn(whole));
    return whole.withTrains(whole.trains(), links);
  }

  /**
   * Stored times of a part that has this link, with the vehicle of a turn staying on its track.
   * Where the second train leaves too early for that, they stay as they are.
   */
  public Schedule handedOver(Schedule stored) {
    Schedule.Builder times = stored.toBuilder();
    for (Link turn : turnsInTime(stored)) {
      Retiming.handOver(stored, turn, times);
      times.trackOfCall(turn.toTrain(), 0, stored.trackOfCall(turn.train(), turn.call()));
    }
    return times.build();
  }

  /** Adds it to the plan. The timetable on show, if there is one, is {@link #handedOver}. */
  public TrainLink add(Timetable timetable) {
    Optional<String> obstacle = obstacle();
    if (obstacle.isPresent()) {
      throw new EditRefused(obstacle.get() + ".");
    }
    Plan plan = Dependents.plan(from.planned().service());
    TrainLink link = draft();
    if (isTurn && timetable != null) {
      TimetableFit.of(timetable, addedTo(Snapshots.network(plan))).schedules().stream()
          .forEach(part -> store(timetable, part));
    }
    plan.getLinks().add(link);
    return link;
  }

  private void store(Timetable timetable, Schedule part) {
    Schedule result = handedOver(part);
    for (Link turn : turnsInTime(part)) {
      TimetableEdits.followPlan(timetable, Timetables.run(result, turn.train()));
      TimetableEdits.followPlan(timetable, Timetables.run(result, turn.toTrain()));
    }
  }

  private List<Link> turnsInTime(Schedule stored) {
    return linksIn(stored.network()).stream()
        .filter(
            link ->
                isTurn
                    && stored.departureOfCall(link.toTrain(), 0)
                        >= stored.departureOfCall(link.train(), link.call()))
        .toList();
  }

  /** One for each pair of trains that it joins, of those that the network has. */
  private List<Link> linksIn(Network network) {
    return Links.of(draft()).stream()
        .map(
            pair ->
                new Link(
                    isTurn ? Link.Kind.TURN : Link.Kind.CONNECTION,
                    index(network, pair.from()),
                    isTurn ? call : pair.from().call(),
                    index(network, pair.to()),
                    isTurn ? toCall : pair.to().call(),
                    least(),
                    Link.NO_MAX))
        .filter(link -> link.train() != Network.NO_TRAIN)
        .toList();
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
