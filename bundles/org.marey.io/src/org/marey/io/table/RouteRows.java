package org.marey.io.table;

import java.util.List;
import org.marey.base.text.Wording;
import org.marey.io.sheet.Cell;
import org.marey.model.Line;
import org.marey.model.PatternCall;
import org.marey.model.Station;
import org.marey.model.topology.Topology;

/**
 * Reads and writes the station and via columns of trains and patterns, which say which way a route
 * takes through a network.
 */
final class RouteRows {
  private RouteRows() {}

  /**
   * The station of a row that follows these calls. It is null where no line has it, and need not be
   * a neighbour: validation says why it is none.
   */
  static Station station(TableEntry entry, Line line, List<PatternCall> before, PlanIndex index) {
    String name = entry.text(Column.STATION);
    Station previous = before.isEmpty() ? null : before.get(before.size() - 1).getStation();
    if (previous == null) {
      Station own = index.station(line, name);
      return own != null || before.isEmpty() ? own : index.anywhere(name);
    }
    List<Station> neighbours = index.neighbours(previous, name);
    if (neighbours.isEmpty() || !neighbours.get(0).getName().equals(name)) {
      // A station that has the very name goes before a neighbour whose name is only like it.
      Station nearest = index.nearest(previous, name);
      if (neighbours.isEmpty()
          || nearest != null
              && nearest.getName().equals(name)
              && Topology.line(nearest) == Topology.line(previous)) {
        return nearest;
      }
    }
    return choose(entry, previous, neighbours, index);
  }

  /** Empty unless a reader would otherwise take another line. The previous station may be null. */
  static Cell via(Station previous, Station station, Topology topology) {
    boolean needed =
        previous != null
            && Topology.line(previous) != Topology.line(station)
            && topology.neighbours(previous, station.getName()).size() > 1;
    return needed ? Cell.text(Topology.line(station).getName()) : Cell.EMPTY;
  }

  private static Station choose(
      TableEntry entry, Station previous, List<Station> neighbours, PlanIndex index) {
    Line via = index.line(entry.text(Column.VIA));
    boolean given = via != null || entry.has(Column.VIA);
    if (!given && neighbours.size() == 1) {
      return neighbours.get(0);
    }
    for (Station neighbour : neighbours) {
      if (Topology.line(neighbour) == (given ? via : Topology.line(previous))) {
        return neighbour;
      }
    }
    String lines =
        Wording.some(neighbours.stream().map(station -> Topology.line(station).getName()).toList());
    entry.refuse(
        given
            ? "via is \""
                + entry.text(Column.VIA)
                + "\", but from "
                + previous.getName()
                + " the way here is over "
                + lines
            : "via is needed: from "
                + previous.getName()
                + ", several lines lead to a station of this name: "
                + lines);
    return neighbours.get(0);
  }
}
