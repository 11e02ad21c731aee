package org.marey.planning.edits;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.marey.model.LinkEnd;
import org.marey.model.LinkKind;
import org.marey.model.MareyFactory;
import org.marey.model.Plan;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.TrainLink;
import org.marey.model.trains.Links;
import org.marey.model.trains.PlannedCall;
import org.marey.model.trains.PlannedLink;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;

/** Makes and changes the turns, connections and intervals between trains. */
public final class LinkEdits {
  /** The least seconds of a new turn. */
  static final int USUAL_TURN = 300;

  /** The least seconds of a new connection. */
  static final int USUAL_CONNECTION = 120;

  private LinkEdits() {}

  /** A new link with a usual minimum. Unless it is a turn, it holds where the two trains meet. */
  public static TrainLink add(LinkKind kind, PlannedTrain from, PlannedTrain to) {
    TrainLink link = draft(kind, from, to);
    Dependents.plan(from.service()).getLinks().add(link);
    return link;
  }

  /** The same, not yet in the plan. */
  static TrainLink draft(LinkKind kind, PlannedTrain from, PlannedTrain to) {
    TrainLink link = MareyFactory.eINSTANCE.createTrainLink();
    link.setFrom(MareyFactory.eINSTANCE.createLinkEnd());
    link.setTo(MareyFactory.eINSTANCE.createLinkEnd());
    point(link.getFrom(), from);
    point(link.getTo(), to);
    link.setMin(kind == LinkKind.TURN ? USUAL_TURN : USUAL_CONNECTION);
    setKind(link, kind);
    return link;
  }

  /** A connection gets a station if it has none, and a turn needs none. */
  public static void setKind(TrainLink link, LinkKind kind) {
    link.setKind(kind);
    if (kind == LinkKind.TURN) {
      setStation(link, null);
    } else if (link.getFrom().getStation() == null
        && (kind == LinkKind.CONNECTION
            || route(link.getFrom()).size() != route(link.getTo()).size())) {
      meet(link);
    }
  }

  /** Gives one end another train. The link moves to another station if that one does not call. */
  public static void setTrain(LinkEnd end, PlannedTrain train) {
    TrainLink link = (TrainLink) end.eContainer();
    point(end, train);
    link.setRepeated(link.isRepeated() && train.number() > 0);
    if (end.getStation() != null) {
      call(end, end.getStation()).ifPresentOrElse(end::setStation, () -> meet(link));
    }
  }

  /** Sets the first train's station, and the second's too if it calls there. Null is none. */
  public static void setStation(TrainLink link, Station station) {
    link.getFrom().setStation(station);
    link.getTo()
        .setStation(
            station == null
                ? null
                : call(link.getTo(), station)
                    .orElse(
                        Objects.requireNonNullElse(
                            link.getTo().getStation(), route(link.getTo()).get(0))));
  }

  /** The stations at which the end's train calls. */
  public static List<Station> route(LinkEnd end) {
    return Routes.of(end.getService().getPattern());
  }

  /**
   * The trains that could take over the vehicles of this one, in the order of their departures:
   * those that start where it ends, and that no other train turns into.
   */
  public static List<PlannedTrain> successors(PlannedTrain train) {
    Plan plan = Dependents.plan(train.service());
    Set<List<Object>> taken = turning(plan, PlannedLink::to);
    taken.add(List.of(train.service(), train.number()));
    Station end = train.calls().get(train.calls().size() - 1).station();
    return trains(plan).stream()
        .filter(other -> Routes.isSamePlace(end, other.calls().get(0).station()))
        .filter(other -> !taken.contains(List.of(other.service(), other.number())))
        .toList();
  }

  /**
   * A new turn of the first of these trains that has none, into the first train that asks to leave
   * after it can arrive.
   */
  public static TrainLink addTurn(Plan plan, List<PlannedTrain> trains) {
    Set<List<Object>> turned = turning(plan, PlannedLink::from);
    Set<StoppingPattern> exhausted = new HashSet<>();
    for (PlannedTrain train : trains) {
      if (!turned.contains(List.of(train.service(), train.number()))
          && !exhausted.contains(train.pattern())) {
        Optional<PlannedTrain> next =
            successors(train).stream()
                .filter(other -> departure(other) >= arrival(train))
                .findFirst();
        if (next.isPresent()) {
          return add(LinkKind.TURN, train, next.get());
        }
        exhausted.add(train.pattern());
      }
    }
    throw new EditRefused(
        "A turn needs a train that starts where another ends, after that one arrives. There is no such pair without a turn.");
  }

  /** All trains of the plan, in the order in which they ask to leave. */
  public static List<PlannedTrain> trains(Plan plan) {
    return plan.getLines().stream()
        .flatMap(line -> Trains.of(line).stream())
        .sorted(Comparator.comparingInt(LinkEdits::departure))
        .toList();
  }

  private static Set<List<Object>> turning(Plan plan, Function<PlannedLink, PlannedLink.End> side) {
    return plan.getLinks().stream()
        .filter(link -> link.getKind() == LinkKind.TURN)
        .flatMap(link -> Links.of(link).stream())
        .map(side)
        .map(end -> List.<Object>of(end.service(), end.number()))
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static int departure(PlannedTrain train) {
    return Objects.requireNonNullElse(train.calls().get(0).earliestDeparture(), 0);
  }

  private static int arrival(PlannedTrain train) {
    List<PlannedCall> calls = train.calls();
    return departure(train)
        + calls.stream().skip(1).mapToInt(call -> call.minRun() + call.minDwell()).sum();
  }

  /**
   * Where the first train arrives and the second leaves; else at the end of one and the start of
   * the other.
   */
  private static void meet(TrainLink link) {
    List<Station> from = route(link.getFrom());
    List<Station> to = route(link.getTo());
    link.getTo().setStation(null);
    setStation(
        link,
        from.stream()
            .skip(1)
            .filter(
                station ->
                    to.subList(0, to.size() - 1).stream()
                        .anyMatch(other -> Routes.isSamePlace(station, other)))
            .findFirst()
            .orElse(from.get(from.size() - 1)));
  }

  private static Optional<Station> call(LinkEnd end, Station station) {
    return route(end).stream()
        .filter(other -> other.getName().equals(station.getName()))
        .findFirst();
  }

  private static void point(LinkEnd end, PlannedTrain train) {
    end.setService(train.service());
    end.setNumber(train.number());
  }
}
