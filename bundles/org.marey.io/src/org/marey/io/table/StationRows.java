package org.marey.io.table;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.marey.io.sheet.Cell;
import org.marey.model.Line;
import org.marey.model.MareyFactory;
import org.marey.model.Plan;
import org.marey.model.Station;

/** The stations table. */
final class StationRows {
  private StationRows() {}

  /** An empty line cell continues the line above, as under merged cells. */
  static void read(List<Entry> entries, String unnamedLine, Plan plan, Faults faults) {
    Map<String, Line> lines = new HashMap<>();
    String name = unnamedLine;
    for (Entry entry : entries) {
      name = requireNonNullElse(entry.text(Column.LINE), name);
      Line line = lines.get(name);
      if (line == null) {
        line = faults.from(entry, MareyFactory.eINSTANCE.createLine());
        line.setName(name);
        lines.put(name, line);
        plan.getLines().add(line);
      }
      entry.require(Column.TRACKS, Column.HEADWAY);
      Station station = faults.from(entry, MareyFactory.eINSTANCE.createStation());
      station.setName(entry.text(Column.STATION));
      station.setKm(entry.decimal(Column.KM));
      station.setTracks(requireNonNullElse(entry.whole(Column.TRACKS), 1));
      station.setHeadway(requireNonNullElse(entry.duration(Column.HEADWAY), 1));
      station.setLatitude(entry.decimal(Column.LATITUDE));
      station.setLongitude(entry.decimal(Column.LONGITUDE));
      line.getStations().add(station);
    }
  }

  static List<List<Cell>> write(Plan plan) {
    List<Station> stations =
        plan.getLines().stream().flatMap(line -> line.getStations().stream()).toList();
    boolean located =
        stations.stream()
            .anyMatch(station -> station.getLatitude() != null || station.getLongitude() != null);
    int width = Layout.STATIONS.columns().size() - (located ? 0 : 2);
    return stations.stream().map(station -> row(station).subList(0, width)).toList();
  }

  private static List<Cell> row(Station station) {
    return List.of(
        Cell.text(((Line) station.eContainer()).getName()),
        Cell.text(station.getName()),
        Cell.number(station.getKm()),
        Cell.number(station.getTracks()),
        Cell.number(station.getHeadway()),
        Cell.number(station.getLatitude()),
        Cell.number(station.getLongitude()));
  }
}
