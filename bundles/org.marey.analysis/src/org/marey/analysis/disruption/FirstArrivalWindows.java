package org.marey.analysis.disruption;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.NetworkStation;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Schedule;
import org.marey.solver.snapshot.Section;

/**
 * Gives first arrivals a window, which a network cannot state. Such a train starts at a gate, from
 * which it comes to its first station in no time, so its window at the gate is that of its arrival.
 *
 * <p>A gate lies on a section of its own. In a corridor it lies on the line instead, and all trains
 * pass it without loss of time, so that the result is a corridor again.
 */
final class FirstArrivalWindows {
  /** When a train may take its first track. */
  record Window(int earliest, boolean pinned) {}

  private final Network plain;
  private final boolean inLine;
  private final List<NetworkStation> stations;
  private final List<Section> sections = new ArrayList<>();

  /** By twice the station, plus one for trains that leave backward: the section from its gate. */
  private final Map<Integer, Integer> gateSections = new HashMap<>();

  private final int[] sectionPlaces;

  /** By train and call: its index once the gates are among the calls. */
  private final int[][] places;

  /** Added to all times, since a first arrival may be negative and a departure may not. */
  private final int offset;

  private final Network network;

  /** The windows are by train. {@code inLine} needs one direction of a plain line, in its order. */
  FirstArrivalWindows(Network plain, Map<Integer, Window> windows, boolean inLine) {
    this.plain = plain;
    this.inLine = inLine;
    stations = new ArrayList<>(plain.stations());
    offset = Math.max(0, -windows.values().stream().mapToInt(Window::earliest).min().orElse(0));
    sectionPlaces = new int[plain.sections().size()];
    addSections(
        windows.keySet().stream().map(this::side).collect(Collectors.toCollection(TreeSet::new)));
    places = new int[plain.trains().size()][];
    List<NetworkTrain> trains = new ArrayList<>();
    for (int train = 0; train < places.length; train++) {
      trains.add(gated(train, windows.get(train)));
    }
    List<Link> links =
        plain.links().stream()
            .map(
                link ->
                    new Link(
                        link.kind(),
                        link.train(),
                        places[link.train()][link.call()],
                        link.toTrain(),
                        places[link.toTrain()][link.toCall()],
                        link.min(),
                        link.max()))
            .toList();
    network = new Network(stations, sections, trains, links, plain.crossings(), false);
  }

  Network network() {
    return network;
  }

  /** Times of the plain network as a schedule of this one. */
  Schedule enter(Schedule times) {
    Schedule.Builder builder = Schedule.builder(network);
    for (int train = 0; train < places.length; train++) {
      for (int call = 0, place = 0; call < places[train].length; call++, place++) {
        int arrival = times.arrivalOfCall(train, call) + offset;
        if (place < places[train][call]) {
          builder.timesOfCall(train, place, arrival, arrival).trackOfCall(train, place++, 1);
        }
        builder
            .timesOfCall(train, place, arrival, times.departureOfCall(train, call) + offset)
            .trackOfCall(train, place, times.trackOfCall(train, call));
      }
    }
    return builder.build();
  }

  /** The other way. */
  Schedule leave(Schedule solved) {
    Schedule.Builder builder = Schedule.builder(plain);
    for (int train = 0; train < places.length; train++) {
      for (int call = 0; call < places[train].length; call++) {
        int place = places[train][call];
        builder
            .timesOfCall(
                train,
                call,
                solved.arrivalOfCall(train, place) - offset,
                solved.departureOfCall(train, place) - offset)
            .trackOfCall(train, call, solved.trackOfCall(train, place));
      }
    }
    return builder.build();
  }

  private int side(int train) {
    return 2 * plain.train(train).call(0).station() + (plain.leavesForward(train, 0) ? 0 : 1);
  }

  private void addSections(Set<Integer> sides) {
    if (inLine && sides.contains(0)) {
      addGate(0, plain.section(0).line());
    }
    for (int index = 0; index < sectionPlaces.length; index++) {
      Section section = plain.section(index);
      sectionPlaces[index] = sections.size();
      if (inLine && sides.contains(2 * section.to())) {
        sections.add(
            new Section(
                section.line(), section.from(), stations.size(), false, false, false, false));
        addGate(2 * section.to(), section.line());
      } else {
        sections.add(section);
      }
    }
    if (!inLine) {
      sides.forEach(side -> addGate(side, "Gate " + side));
    }
  }

  private void addGate(int side, String line) {
    gateSections.put(side, sections.size());
    sections.add(new Section(line, stations.size(), side / 2, false, false, false, side % 2 == 1));
    stations.add(new NetworkStation(line, "Gate of " + plain.station(side / 2).name(), 1, 0, 1, 1));
  }

  private NetworkTrain gated(int index, Window window) {
    NetworkTrain train = plain.train(index);
    places[index] = new int[train.calls().size()];
    List<NetworkCall> calls = new ArrayList<>();
    for (int place = 0; place <= train.lastCall(); place++) {
      NetworkCall call = train.call(place);
      Call own = call.limits();
      int section = place == 0 ? NetworkCall.NO_SECTION : sectionPlaces[call.section()];
      Integer gate = null;
      Call atGate = new Call(own.minRun(), own.maxRun(), 0, 0, 0, Call.NO_LATEST);
      if (place == 0 && window != null) {
        gate = gateSections.get(side(index));
        int earliest = window.earliest() + offset;
        atGate = atGate.withWindow(earliest, window.pinned() ? earliest : Call.NO_LATEST);
      } else if (place > 0 && inLine) {
        gate = gateSections.get(2 * call.station());
      }
      if (gate != null) {
        calls.add(new NetworkCall(sections.get(gate).from(), section, atGate));
      }
      Call limits =
          new Call(
              gate == null ? own.minRun() : 0,
              gate == null ? own.maxRun() : 0,
              own.minDwell(),
              own.maxDwell(),
              own.earliestDeparture() + offset,
              own.hasLatest() ? own.latestDeparture() + offset : Call.NO_LATEST);
      places[index][place] = calls.size();
      calls.add(
          new NetworkCall(
              call.station(),
              gate == null ? section : gate,
              limits,
              call.tracks(),
              call.stopWeight(),
              call.stopLoss()));
    }
    return train.withCalls(calls);
  }
}
