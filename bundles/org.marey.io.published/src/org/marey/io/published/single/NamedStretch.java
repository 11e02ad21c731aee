package org.marey.io.published.single;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.marey.base.InputException;
import org.marey.io.published.line.UniqueNames;
import org.marey.model.Line;
import org.marey.model.Station;
import org.marey.model.topology.Topology;

/** Finds the sections that a user means by "A..B". */
final class NamedStretch {
  static final String DOTS = "..";

  private final Path source;
  private final List<Line> lines;
  private final Topology topology;

  NamedStretch(Path source, List<Line> lines, Topology topology) {
    this.source = source;
    this.lines = lines;
    this.topology = topology;
  }

  /** Along each line that has both stations, or else along the way with the fewest sections. */
  List<Station> sections(String text) throws InputException {
    Set<String> names = new LinkedHashSet<>();
    lines.forEach(line -> line.getStations().forEach(station -> names.add(station.getName())));
    // A name may end in a full stop.
    int dots = text.lastIndexOf(DOTS);
    String from = UniqueNames.station(source, text.substring(0, dots).strip(), names);
    String to = UniqueNames.station(source, text.substring(dots + DOTS.length()).strip(), names);
    if (from.equals(to)) {
      throw new InputException(
          source + ": the single track starts and ends at " + from + "; give two stations");
    }
    List<Station> sections = new ArrayList<>();
    List<Station> starts = new ArrayList<>();
    for (Line line : lines) {
      List<String> along = line.getStations().stream().map(Station::getName).toList();
      int one = along.indexOf(from);
      int other = along.indexOf(to);
      if (one >= 0) {
        starts.add(topology.place(line.getStations().get(one)));
      }
      if (one >= 0 && other >= 0) {
        sections.addAll(
            line.getStations().subList(Math.min(one, other) + 1, Math.max(one, other) + 1));
      }
    }
    if (sections.isEmpty()) {
      sections = shortestWay(starts, to);
    }
    if (sections.isEmpty()) {
      throw new InputException(source + ": no track leads from " + from + " to " + to);
    }
    return sections;
  }

  private List<Station> shortestWay(List<Station> starts, String to) {
    record Step(Station place, Station section, Step before) {}
    Set<Station> reached = new HashSet<>(starts);
    Deque<Step> open = new ArrayDeque<>();
    starts.forEach(start -> open.add(new Step(start, null, null)));
    while (!open.isEmpty() && !open.peek().place.getName().equals(to)) {
      Step step = open.poll();
      for (List<Station> named : topology.neighbours(step.place).values()) {
        for (Station neighbour : named) {
          if (reached.add(topology.place(neighbour))) {
            open.add(
                new Step(topology.place(neighbour), topology.section(step.place, neighbour), step));
          }
        }
      }
    }
    List<Station> sections = new ArrayList<>();
    for (Step step = open.peek(); step != null && step.before != null; step = step.before) {
      sections.add(step.section);
    }
    return sections;
  }
}
