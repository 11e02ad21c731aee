package org.marey.io.table;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.marey.io.sheet.Cell;
import org.marey.model.Junction;
import org.marey.model.Line;
import org.marey.model.MareyFactory;
import org.marey.model.Plan;
import org.marey.model.SectionKind;
import org.marey.model.Station;
import org.marey.model.topology.Topology;

/** Reads and writes the stations table. */
final class StationRows {
  private StationRows() {}

  /** An empty line cell continues the line above, as under merged cells. */
  static void read(List<TableEntry> entries, String unnamedLine, Plan plan, TableFaults faults) {
    Map<String, Line> lines = new HashMap<>();
    Map<String, Station> junctions = new HashMap<>();
    String name = unnamedLine;
    for (TableEntry entry : entries) {
      name = requireNonNullElse(entry.text(Column.LINE), name);
      Line line = lines.get(name);
      if (line == null) {
        line = faults.from(entry, MareyFactory.eINSTANCE.createLine());
        line.setName(name);
        lines.put(name, line);
        plan.getLines().add(line);
      }

      Station station = faults.from(entry, MareyFactory.eINSTANCE.createStation());
      station.setName(entry.text(Column.STATION));
      station.setKm(entry.decimal(Column.KM));
      station.setSection(entry.choice(Column.SECTION, SectionKind.VALUES));
      station.setBlock(entry.yes(Column.BLOCK));
      station.setJunction(junction(entry));
      Station first =
          station.getJunction() == Junction.NO
              ? null
              : junctions.putIfAbsent(station.getName(), station);
      if (first == null) {
        readPlace(entry, station);
      } else {
        repeatPlace(entry, station, first);
      }
      station.setLatitude(entry.decimal(Column.LATITUDE));
      station.setLongitude(entry.decimal(Column.LONGITUDE));
      line.getStations().add(station);
    }
  }

  static List<List<Cell>> write(Plan plan, Topology topology) {
    return plan.getLines().stream()
        .flatMap(line -> line.getStations().stream())
        .map(station -> row(station, topology.place(station) == station))
        .toList();
  }

  private static Junction junction(TableEntry entry) {
    if (entry.isYesOrNo(Column.JUNCTION)) {
      return entry.yes(Column.JUNCTION) ? Junction.YES : Junction.NO;
    }
    // After a fault it is taken for a junction, so that the trains over it add no more.
    return requireNonNullElse(entry.choice(Column.JUNCTION, Junction.VALUES), Junction.YES);
  }

  private static void readPlace(TableEntry entry, Station station) {
    station.setSharedTracks(requireNonNullElse(entry.whole(Column.SHARED_TRACKS), 0));
    boolean shared = station.getSharedTracks() > 0;
    if (!shared) {
      entry.require(Column.TRACKS);
    }
    entry.require(Column.HEADWAY);
    station.setTracks(requireNonNullElse(entry.whole(Column.TRACKS), shared ? 0 : 1));
    station.setHeadway(requireNonNullElse(entry.duration(Column.HEADWAY), 1));
    station.setClearance(entry.duration(Column.CLEARANCE));
  }

  /** A later row of a junction may leave empty what the first one says. */
  private static void repeatPlace(TableEntry entry, Station station, Station first) {
    station.setTracks(requireNonNullElse(entry.whole(Column.TRACKS), first.getTracks()));
    station.setSharedTracks(
        requireNonNullElse(entry.whole(Column.SHARED_TRACKS), first.getSharedTracks()));
    station.setHeadway(requireNonNullElse(entry.duration(Column.HEADWAY), first.getHeadway()));
    Integer clearance = entry.duration(Column.CLEARANCE);
    boolean same =
        clearance == null
            || clearance.equals(requireNonNullElse(first.getClearance(), first.getHeadway()));
    station.setClearance(same ? first.getClearance() : clearance);
  }

  /** A junction's values stand once, so that an edit to them contradicts nothing. */
  private static List<Cell> row(Station station, boolean first) {
    return List.of(
        Cell.text(Topology.line(station).getName()),
        Cell.text(station.getName()),
        Cell.number(station.getKm()),
        first ? Cell.number(station.getTracks()) : Cell.EMPTY,
        first ? Cell.number(station.getHeadway()) : Cell.EMPTY,
        Cell.number(station.getLatitude()),
        Cell.number(station.getLongitude()),
        first ? PatternRows.unlessZero(station.getSharedTracks()) : Cell.EMPTY,
        first ? Cell.number(station.getClearance()) : Cell.EMPTY,
        station.getSection() == SectionKind.DOUBLE
            ? Cell.EMPTY
            : Cell.text(station.getSection().getLiteral()),
        station.isBlock() ? Cell.text("yes") : Cell.EMPTY,
        station.getJunction() == Junction.NO
            ? Cell.EMPTY
            : Cell.text(station.getJunction().getLiteral()));
  }
}
