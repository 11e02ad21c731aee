package org.marey.ui.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.marey.model.Station;
import org.marey.model.topology.Topology;
import org.marey.solver.check.Violation;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkStation;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Schedule;
import org.marey.solver.snapshot.Section;
import org.marey.ui.document.ShownTimes;

/** Counts the trains over each section, and finds where the times on show have conflicts. */
final class MapTraffic {
  private static final Set<Violation.Kind> ON_SECTIONS =
      Set.of(
          Violation.Kind.RUNNING_TIME,
          Violation.Kind.OPEN_LINE,
          Violation.Kind.SINGLE_TRACK,
          Violation.Kind.BLOCK);

  private final Map<List<String>, Integer> trains = new HashMap<>();

  /** By the key of a section, or by the line and name of a station. */
  private final Map<List<String>, List<String>> conflicts = new HashMap<>();

  private final int most;

  MapTraffic(ShownTimes shown) {
    for (Schedule schedule : shown.schedules()) {
      Network network = schedule.network();
      int[] counts = new int[network.sections().size()];
      network
          .trains()
          .forEach(
              train -> train.calls().stream().skip(1).forEach(call -> counts[call.section()]++));
      for (int section = 0; section < counts.length; section++) {
        trains.merge(key(network, section), counts[section], Integer::sum);
      }
      for (Violation violation : shown.violations(schedule)) {
        conflicts
            .computeIfAbsent(key(schedule, violation), key -> new ArrayList<>())
            .add(violation.message());
      }
    }
    most = trains.values().stream().max(Integer::compare).orElse(0);
  }

  /** In both directions. */
  int trains(MapSection section) {
    return trains.getOrDefault(section.key(), 0);
  }

  /** On the busiest section. */
  int mostTrains() {
    return most;
  }

  List<String> conflicts(MapSection section) {
    return conflicts.getOrDefault(section.key(), List.of());
  }

  /** At the place that has these rows. */
  List<String> conflicts(List<Station> rows) {
    return rows.stream()
        .flatMap(
            row ->
                conflicts
                    .getOrDefault(List.of(Topology.line(row).getName(), row.getName()), List.of())
                    .stream())
        .toList();
  }

  private static List<String> key(Network network, int index) {
    Section section = network.section(index);
    return MapSection.key(
        section.line(),
        network.station(section.from()).name(),
        network.station(section.to()).name());
  }

  private static List<String> key(Schedule schedule, Violation violation) {
    Network network = schedule.network();
    NetworkStation station = network.station(violation.station());
    int index = violation.trains().get(violation.trains().size() - 1);
    NetworkTrain train = network.train(index);
    return IntStream.rangeClosed(1, ON_SECTIONS.contains(violation.kind()) ? train.lastCall() : 0)
        .filter(call -> train.call(call).station() == violation.station())
        .boxed()
        .min(
            Comparator.comparingInt(
                call -> Math.abs(schedule.arrivalOfCall(index, call) - violation.time())))
        .map(call -> key(network, train.call(call).section()))
        .orElse(List.of(station.line(), station.name()));
  }
}
