package org.marey.io.published.gtfs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.marey.base.Clock;
import org.marey.io.published.line.ImportNotes;
import org.marey.io.published.line.PublishedLink;
import org.marey.model.LinkKind;

/** Gathers the turns and connections of a feed's trains. */
final class FeedLinks {
  private FeedLinks() {}

  static List<PublishedLink> of(
      FeedNetwork network,
      FeedLines lines,
      Transfers transfers,
      List<CoupledPortions.Coupling> couplings,
      FeedChoices.Turns turns,
      ImportNotes report) {
    List<PublishedLink> links = new ArrayList<>();
    for (VehicleTurns.Turn turn :
        VehicleTurns.of(network.journeys(), transfers.inSeat(), turns, report)) {
      links.add(
          PublishedLink.turn(
              lines.working(turn.from()), lines.working(turn.to()), VehicleTurns.LEAST));
    }
    if (!links.isEmpty()) {
      report.assume("A turn takes at least " + Clock.formatDuration(VehicleTurns.LEAST) + ".");
    }
    List<Transfers.Connection> connections =
        new ArrayList<>(transfers.connections(network.journeys()));
    Map<String, List<TripRun>> parts =
        network.journeys().stream().collect(Collectors.groupingBy(TripRun::id));
    for (CoupledPortions.Coupling coupling : couplings) {
      TripRun from = calling(parts.get(coupling.from().id()), coupling.station());
      TripRun to = calling(parts.get(coupling.to().id()), coupling.station());
      if (from != null && to != null) {
        connections.add(
            new Transfers.Connection(from, coupling.station(), to, coupling.station(), 0));
      }
    }
    for (Transfers.Connection connection : connections) {
      links.add(
          new PublishedLink(
              LinkKind.CONNECTION,
              lines.working(connection.from()),
              lines.station(connection.station()),
              lines.working(connection.to()),
              lines.station(connection.toStation()),
              connection.least()));
    }
    return links;
  }

  /** Null where the stretch leaves no part of the journey at that station. */
  private static TripRun calling(List<TripRun> parts, String station) {
    return parts == null
        ? null
        : parts.stream().filter(part -> part.stations().contains(station)).findFirst().orElse(null);
  }
}
