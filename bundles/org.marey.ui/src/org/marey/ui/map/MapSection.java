package org.marey.ui.map;

import java.util.List;
import org.marey.model.Line;
import org.marey.model.SectionKind;
import org.marey.model.Station;
import org.marey.model.topology.Topology;

/**
 * A map section joins two neighbouring places over one line.
 *
 * @param from the place at its start
 * @param to the place at its end
 * @param row the station that describes it, which is the row of {@code to} on the section's line
 */
record MapSection(Station from, Station to, Station row) {
  /** Names a section in a way that the plan and its snapshot share, whichever end comes first. */
  static List<String> key(String line, String one, String other) {
    return one.compareTo(other) < 0 ? List.of(line, one, other) : List.of(line, other, one);
  }

  List<String> key() {
    return key(line().getName(), from.getName(), to.getName());
  }

  Line line() {
    return Topology.line(row);
  }

  boolean isSingle() {
    return row.getSection() == SectionKind.SINGLE;
  }
}
