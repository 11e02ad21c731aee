package org.marey.io.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.marey.model.Line;
import org.marey.model.Plan;
import org.marey.model.Station;
import org.marey.model.topology.Topology;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;

/** Finds the lines, stations and trains that rows name. */
final class PlanIndex {
  private final List<Line> all;
  private final NameIndex<Line> lines;
  private final Map<Line, NameIndex<Station>> stations = new HashMap<>();

  private final Map<Line, NameIndex<PlannedTrain>> trains = new HashMap<>();
  private final Topology topology;
  private NameIndex<Station> anywhere;

  PlanIndex(Plan plan) {
    all = plan.getLines();
    topology = new Topology(all);
    lines = new NameIndex<>(all, Line::getName);
    all.forEach(line -> stations.put(line, new NameIndex<>(line.getStations(), Station::getName)));
  }

  List<Line> lines() {
    return all;
  }

  Line line(String name) {
    return lines.find(name);
  }

  Station station(Line line, String name) {
    return stations.get(line).find(name);
  }

  /** Null where there is none. Ask only once the line has all its trains. */
  PlannedTrain train(Line line, String name) {
    return trains
        .computeIfAbsent(line, key -> new NameIndex<>(Trains.of(line), PlannedTrain::name))
        .find(name);
  }

  /** The neighbours that have the name; several where several lines lead to such a station. */
  List<Station> neighbours(Station station, String name) {
    Map<String, List<Station>> byName = topology.neighbours(station);
    if (name == null || byName.containsKey(name)) {
      return name == null ? List.of() : byName.get(name);
    }
    String spelling = new NameIndex<>(byName.keySet(), Function.identity()).find(name);
    return spelling == null ? List.of() : byName.get(spelling);
  }

  /** Where no neighbour has the name: the station that is likeliest meant, or null. */
  Station nearest(Station from, String name) {
    for (Station junction : topology.samePlace(from)) {
      Station station = station(Topology.line(junction), name);
      if (station != null) {
        return station;
      }
    }
    return anywhere(name);
  }

  /** The first of this name on any line, or null. */
  Station anywhere(String name) {
    if (anywhere == null) {
      anywhere =
          new NameIndex<>(
              all.stream().flatMap(line -> line.getStations().stream()).toList(), Station::getName);
    }
    return anywhere.find(name);
  }

  /** The line that the row names, or else the plan's only one. Null after a fault. */
  Line line(TableEntry entry) {
    return line(entry, entry.text(Column.LINE));
  }

  /** The same for a name that the row has in another column, or takes from the row above. */
  Line line(TableEntry entry, String name) {
    Line line = name == null && all.size() == 1 ? all.get(0) : line(name);
    if (line == null) {
      entry.refuse(
          name == null
              ? "line is empty, and the plan has " + all.size() + " lines"
              : "unknown line \"" + name + "\": the stations table does not have it");
    }
    return line;
  }
}
