package org.marey.io.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.marey.model.Line;
import org.marey.model.Plan;
import org.marey.model.Station;

/** Finds the lines and stations that rows name. */
final class Network {
  private final List<Line> all;
  private final Names<Line> lines;
  private final Map<Line, Names<Station>> stations = new HashMap<>();

  Network(Plan plan) {
    all = plan.getLines();
    lines = new Names<>(all, Line::getName);
    all.forEach(line -> stations.put(line, new Names<>(line.getStations(), Station::getName)));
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

  /** The line that the row names, or else the plan's only one. Null after a fault. */
  Line line(Entry entry) {
    String name = entry.text(Column.LINE);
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
