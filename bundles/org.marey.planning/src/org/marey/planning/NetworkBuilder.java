package org.marey.planning;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.marey.model.Crossing;
import org.marey.model.CrossingMove;
import org.marey.model.Dispatch;
import org.marey.model.Junction;
import org.marey.model.Line;
import org.marey.model.LinkKind;
import org.marey.model.SectionKind;
import org.marey.model.Station;
import org.marey.model.topology.Topology;
import org.marey.model.trains.PlannedCall;
import org.marey.model.trains.PlannedLink;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.FlatCrossing;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.NetworkStation;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Section;

/** Numbers the places, sections and trains of valid lines, and copies them into a network. */
final class NetworkBuilder {
  private final List<Line> lines;
  private final Topology topology;
  private final List<NetworkStation> stations = new ArrayList<>();
  private final List<Section> sections = new ArrayList<>();
  private final List<NetworkTrain> trains = new ArrayList<>();
  private final List<FlatCrossing> crossings = new ArrayList<>();
  private final Map<Station, Integer> stationIndex = new HashMap<>();

  /** By the later of a section's two stations. */
  private final Map<Station, Integer> sectionIndex = new HashMap<>();

  /** By the train's service and number. Only links need it. */
  private final Map<List<Object>, Integer> trainIndex = new HashMap<>();

  NetworkBuilder(List<Line> lines) {
    this.lines = lines;
    topology = new Topology(lines);
  }

  Network build(List<PlannedLink> planned, Dispatch dispatch) {
    for (Line line : lines) {
      addRails(line);
    }
    for (Line line : lines) {
      for (PlannedTrain train : Trains.of(line)) {
        if (!planned.isEmpty()) {
          trainIndex.put(List.of(train.service(), train.number()), trains.size());
        }
        trains.add(new NetworkTrain(line.getName(), train.name(), train.weight(), calls(train)));
      }
      for (Station station : line.getStations()) {
        for (Crossing crossing : station.getCrossings()) {
          addCrossings(station, crossing);
        }
      }
    }
    List<Link> links = new ArrayList<>();
    for (PlannedLink link : planned) {
      links.add(link(link));
    }
    return new Network(stations, sections, trains, links, crossings, dispatch == Dispatch.FIXED);
  }

  private void addRails(Line line) {
    Station before = null;
    for (Station station : line.getStations()) {
      Station place = topology.place(station);
      if (place == station) {
        stationIndex.put(station, stations.size());
        stations.add(
            new NetworkStation(
                line.getName(),
                station.getName(),
                station.getTracks(),
                station.getSharedTracks(),
                station.getHeadway(),
                requireNonNullElse(station.getClearance(), station.getHeadway())));
      } else {
        stationIndex.put(station, stationIndex.get(place));
      }
      if (before != null) {
        sectionIndex.put(station, sections.size());
        sections.add(
            new Section(
                line.getName(),
                stationIndex.get(before),
                stationIndex.get(station),
                station.getSection() == SectionKind.SINGLE,
                station.isBlock(),
                before.getJunction() == Junction.REVERSED,
                station.getJunction() == Junction.REVERSED));
      }
      before = station;
    }
  }

  private List<NetworkCall> calls(PlannedTrain train) {
    List<NetworkCall> calls = new ArrayList<>(train.calls().size());
    Station before = null;
    for (PlannedCall call : train.calls()) {
      // Whatever the plan holds as running times to a first station means nothing.
      Call limits =
          new Call(
              before == null ? 0 : call.minRun(),
              before == null ? 0 : call.maxRun(),
              call.minDwell(),
              call.maxDwell(),
              requireNonNullElse(call.earliestDeparture(), 0),
              requireNonNullElse(call.latestDeparture(), Call.NO_LATEST));
      calls.add(
          new NetworkCall(
              stationIndex.get(call.station()),
              before == null ? NetworkCall.NO_SECTION : section(before, call.station()),
              limits,
              call.useTracks(),
              call.stopWeight(),
              call.stopLoss()));
      before = call.station();
    }
    return calls;
  }

  /** A neighbour is meant by its name, so parallel lines to it give a crossing each. */
  private void addCrossings(Station station, Crossing crossing) {
    for (Station one : topology.neighbours(station, crossing.getNeighbour().getName())) {
      for (Station other : topology.neighbours(station, crossing.getOtherNeighbour().getName())) {
        crossings.add(
            new FlatCrossing(
                stationIndex.get(station),
                move(crossing.getMove()),
                section(station, one),
                move(crossing.getOtherMove()),
                section(station, other),
                crossing.getGap()));
      }
    }
  }

  private Link link(PlannedLink link) {
    int from = trainIndex.get(List.of(link.from().service(), link.from().number()));
    int to = trainIndex.get(List.of(link.to().service(), link.to().number()));
    int max = requireNonNullElse(link.max(), Link.NO_MAX);
    if (link.kind() == LinkKind.TURN) {
      return new Link(Link.Kind.TURN, from, trains.get(from).lastCall(), to, 0, link.min(), max);
    }
    Link.Kind kind = link.kind() == LinkKind.CONNECTION ? Link.Kind.CONNECTION : Link.Kind.INTERVAL;
    return new Link(kind, from, call(link.from()), to, call(link.to()), link.min(), max);
  }

  private int section(Station from, Station neighbour) {
    return sectionIndex.get(topology.section(from, neighbour));
  }

  private static int call(PlannedLink.End end) {
    return end.station() == null ? Link.EVERY_CALL : end.call();
  }

  private static FlatCrossing.Move move(CrossingMove move) {
    return move == CrossingMove.ARRIVAL ? FlatCrossing.Move.ARRIVAL : FlatCrossing.Move.DEPARTURE;
  }
}
