package org.marey.ui.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.marey.model.LinkEnd;
import org.marey.model.LinkKind;
import org.marey.model.MareyPackage.Literals;
import org.marey.model.PatternCall;
import org.marey.model.Series;
import org.marey.model.Service;
import org.marey.model.Station;
import org.marey.model.TrainLink;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;
import org.marey.planning.edits.EditRefused;
import org.marey.planning.edits.LinkEdits;
import org.marey.planning.edits.Routes;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.TrainRef;
import org.marey.ui.sheet.Column;
import org.marey.ui.sheet.SheetModel;
import org.marey.ui.typed.FeatureText;
import org.marey.ui.typed.TypedValues;

/** Defines the table of the turns, connections and intervals of a whole plan. */
public final class LinkTable {
  /** With more trains than this, a name is typed sooner than it is found in a list. */
  private static final int LONGEST_LIST = 200;

  private final PlanDocument document;

  /** For all lines of the document. */
  public LinkTable(PlanDocument document) {
    this.document = document;
  }

  /** A new row is a connection, which any two trains can have. */
  public SheetModel<TrainLink> links() {
    List<TrainLink> links = document.plan().getLinks();
    Map<TrainLink, Integer> numbers = new HashMap<>();
    return new SheetModel<>(
        List.of(
            new Column<TrainLink>("No.", 4, link -> "" + (number(links, numbers, link) + 1))
                .faintIf(link -> true),
            new Column<TrainLink>("Kind", 10, link -> link.getKind().getLiteral())
                .offering(link -> FeatureText.choices(link, Literals.TRAIN_LINK__KIND))
                .setBy(
                    (link, text) ->
                        LinkEdits.setKind(
                            link, (LinkKind) FeatureText.parse(Literals.TRAIN_LINK__KIND, text))),
            train("Train", TrainLink::getFrom),
            train("To train", TrainLink::getTo),
            station("Station", TrainLink::getFrom, LinkEdits::setStation)
                .explained("Empty for an interval that holds at every station"),
            station(
                    "To station",
                    TrainLink::getTo,
                    (link, station) ->
                        link.getTo()
                            .setStation(station == null ? link.getTo().getStation() : station))
                .faintIf(link -> name(link, link.getFrom()).equals(name(link, link.getTo()))),
            Column.<TrainLink>of("Min", 10, Literals.TRAIN_LINK__MIN)
                .explained(
                    "From the first train's arrival, or for an interval its departure, to the second's departure"),
            Column.<TrainLink>of("Max", 10, Literals.TRAIN_LINK__MAX).explained("Empty: no limit"),
            Column.<TrainLink>of("Repeated", 8, Literals.TRAIN_LINK__REPEATED)
                .onlyIf(link -> link.getFrom().getNumber() > 0 && link.getTo().getNumber() > 0)
                .explained("It also holds for the later trains of the two series")),
        () -> links,
        this::addConnection,
        link -> link);
  }

  /** Of two selected trains. Else of the first without a turn, among the selected or among all. */
  TrainLink addTurn() {
    List<PlannedTrain> chosen = selectedTrains();
    if (chosen.size() == 2) {
      return LinkEdits.add(LinkKind.TURN, chosen.get(0), chosen.get(1));
    }
    List<PlannedTrain> candidates = new ArrayList<>(chosen);
    document.selection(Series.class).forEach(series -> candidates.addAll(Trains.of(series)));
    return LinkEdits.addTurn(
        document.plan(), candidates.isEmpty() ? LinkEdits.trains(document.plan()) : candidates);
  }

  private TrainLink addConnection() {
    List<PlannedTrain> trains = new ArrayList<>(selectedTrains());
    LinkEdits.trains(document.plan()).stream()
        .filter(train -> !trains.contains(train))
        .limit(2)
        .toList()
        .forEach(trains::add);
    if (trains.size() < 2) {
      throw new EditRefused("A link needs two trains. Add some on the Series or the Trains page.");
    }
    return LinkEdits.add(LinkKind.CONNECTION, trains.get(0), trains.get(1));
  }

  private List<PlannedTrain> selectedTrains() {
    Set<TrainRef> selected = Set.copyOf(document.selection(TrainRef.class));
    return LinkEdits.trains(document.plan()).stream()
        .filter(train -> selected.contains(TrainRef.of(train)))
        .toList();
  }

  private Column<TrainLink> train(String title, Function<TrainLink, LinkEnd> end) {
    return new Column<TrainLink>(title, 12, link -> label(ref(end.apply(link))))
        .ofNames()
        .offering(link -> choices(link, end.apply(link)))
        .setBy((link, text) -> LinkEdits.setTrain(end.apply(link), find(text)));
  }

  private List<String> choices(TrainLink link, LinkEnd end) {
    Stream<PlannedTrain> trains = LinkEdits.trains(document.plan()).stream();
    if (link.getKind() == LinkKind.TURN) {
      // Only the trains that meet the other one at its terminus can turn with it.
      boolean second = end == link.getTo();
      Station place =
          terminus(second ? link.getFrom().getService() : link.getTo().getService(), second);
      trains =
          trains.filter(train -> Routes.isSamePlace(place, terminus(train.service(), !second)));
    }
    List<String> names =
        trains.limit(LONGEST_LIST + 1L).map(train -> label(TrainRef.of(train))).toList();
    return names.size() > LONGEST_LIST ? List.of() : names;
  }

  private PlannedTrain find(String text) {
    List<PlannedTrain> trains = LinkEdits.trains(document.plan());
    return TypedValues.choice(text, "train", trains, train -> label(TrainRef.of(train)));
  }

  /** With its line, if another line has a train of the same name. */
  private String label(TrainRef train) {
    boolean shared =
        document.plan().getLines().stream()
            .anyMatch(
                line ->
                    !line.getName().equals(train.line())
                        && document.train(new TrainRef(line.getName(), train.name())).isPresent());
    return shared ? train.name() + " (" + train.line() + ")" : train.name();
  }

  private static Column<TrainLink> station(
      String title, Function<TrainLink, LinkEnd> end, BiConsumer<TrainLink, Station> setter) {
    return new Column<TrainLink>(title, 10, link -> name(link, end.apply(link)))
        .ofNames()
        .onlyIf(link -> link.getKind() != LinkKind.TURN)
        .offering(
            link ->
                Stream.concat(
                        link.getKind() == LinkKind.INTERVAL
                            ? Stream.of("")
                            : Stream.<String>empty(),
                        LinkEdits.route(end.apply(link)).stream().map(Station::getName))
                    .distinct()
                    .toList())
        .setBy(
            (link, text) ->
                setter.accept(
                    link,
                    text.isBlank()
                        ? null
                        : TypedValues.choice(
                            text, "call at", LinkEdits.route(end.apply(link)), Station::getName)));
  }

  private static String name(TrainLink link, LinkEnd end) {
    Station station =
        link.getKind() == LinkKind.TURN
            ? terminus(link.getFrom().getService(), true)
            : end.getStation();
    return station == null ? "" : station.getName();
  }

  private static Station terminus(Service service, boolean last) {
    List<PatternCall> calls = service.getPattern().getCalls();
    return calls.get(last ? calls.size() - 1 : 0).getStation();
  }

  private static TrainRef ref(LinkEnd end) {
    return new TrainRow(end.getService(), end.getNumber()).ref();
  }

  /** Remembers the places, as looking each one up would take quadratic time over a long table. */
  private static int number(
      List<TrainLink> links, Map<TrainLink, Integer> numbers, TrainLink link) {
    int known = numbers.getOrDefault(link, links.size());
    if (known >= links.size() || links.get(known) != link) {
      numbers.clear();
      links.forEach(each -> numbers.put(each, numbers.size()));
    }
    return numbers.getOrDefault(link, -1);
  }
}
