package org.marey.io.table;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.marey.io.sheet.Cell;
import org.marey.model.Crossing;
import org.marey.model.CrossingMove;
import org.marey.model.Line;
import org.marey.model.MareyFactory;
import org.marey.model.Plan;
import org.marey.model.Station;

/** Reads and writes the table of flat crossings. */
final class CrossingRows {
  private CrossingRows() {}

  /** An empty line cell continues the line above. */
  static void read(List<TableEntry> entries, PlanIndex index, TableFaults faults) {
    String lineName = null;
    for (TableEntry entry : entries) {
      lineName = entry.text(Column.LINE) == null ? lineName : entry.text(Column.LINE);
      Line line = index.line(entry, lineName);
      Station station = line == null ? null : index.station(line, entry.text(Column.STATION));
      if (station != null) {
        entry.require(Column.MOVE, Column.OTHER_MOVE, Column.GAP);
        Crossing crossing = faults.from(entry, MareyFactory.eINSTANCE.createCrossing());
        crossing.setMove(entry.choice(Column.MOVE, CrossingMove.VALUES));
        crossing.setNeighbour(neighbour(entry, Column.NEIGHBOUR, station, index));
        crossing.setOtherMove(entry.choice(Column.OTHER_MOVE, CrossingMove.VALUES));
        crossing.setOtherNeighbour(neighbour(entry, Column.OTHER_NEIGHBOUR, station, index));
        crossing.setGap(requireNonNullElse(entry.duration(Column.GAP), 0));
        station.getCrossings().add(crossing);
      } else if (line != null) {
        entry.refuse(
            entry.text(Column.STATION) == null
                ? "station is empty"
                : "unknown station: the stations table does not list it on line " + line.getName());
      }
    }
  }

  static List<List<Cell>> write(Plan plan) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Line line : plan.getLines()) {
      for (Station station : line.getStations()) {
        for (Crossing crossing : station.getCrossings()) {
          rows.add(
              List.of(
                  Cell.text(line.getName()),
                  Cell.text(station.getName()),
                  Cell.text(crossing.getMove().getLiteral()),
                  Cell.text(crossing.getNeighbour().getName()),
                  Cell.text(crossing.getOtherMove().getLiteral()),
                  Cell.text(crossing.getOtherNeighbour().getName()),
                  Cell.number(crossing.getGap())));
        }
      }
    }
    return rows;
  }

  private static Station neighbour(
      TableEntry entry, Column column, Station station, PlanIndex index) {
    List<Station> neighbours = index.neighbours(station, entry.text(column));
    if (neighbours.isEmpty()) {
      entry.refuse(
          entry.text(column) == null
              ? column + " is empty"
              : column + " \"" + entry.text(column) + "\" is no neighbour of " + station.getName());
      return null;
    }
    return neighbours.get(0);
  }
}
