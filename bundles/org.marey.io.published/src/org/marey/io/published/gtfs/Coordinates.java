package org.marey.io.published.gtfs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.marey.base.InputException;
import org.marey.io.published.line.UniqueNames;
import org.marey.io.sheet.Numbers;
import org.marey.io.sheet.Row;
import org.marey.io.sheet.Sheet;
import org.marey.io.sheet.Sheets;
import org.marey.model.Line;
import org.marey.model.Plan;
import org.marey.model.Station;

/** Gives a plan's stations their coordinates from a table, which may be a feed's stops.txt. */
public final class Coordinates {
  private static final String STATION = "station|stop.?name|name";
  private static final String LATITUDE = "(stop.?)?lat(itude)?";
  private static final String LONGITUDE = "(stop.?)?(lon|lng|long|longitude)";

  private record Spot(double latitude, double longitude) {}

  private Coordinates() {}

  /** Stations that the table lacks keep what they have. After a fault, none has changed. */
  public static void read(Path file, Plan plan) throws InputException {
    for (Sheet sheet : Sheets.read(file)) {
      for (int index = 0; index < sheet.rows().size(); index++) {
        Row header = sheet.rows().get(index);
        if (column(header, STATION) >= 0
            && column(header, LATITUDE) >= 0
            && column(header, LONGITUDE) >= 0) {
          apply(spots(sheet, index), plan);
          return;
        }
      }
    }
    throw new InputException(file + ": it needs the columns station, latitude and longitude");
  }

  /** In degrees, of which there may be so many either way. */
  public static double requireWithin(double degrees, int most) {
    if (!(Math.abs(degrees) <= most)) {
      throw new IllegalArgumentException(degrees + " is not between -" + most + " and " + most);
    }
    return degrees;
  }

  /** By line and station; the line is empty where the table does not name it. */
  private static Map<List<String>, Spot> spots(Sheet sheet, int headerIndex) throws InputException {
    Row header = sheet.rows().get(headerIndex);
    int line = column(header, "line");
    int station = column(header, STATION);
    int latitude = column(header, LATITUDE);
    int longitude = column(header, LONGITUDE);
    Numbers numbers = new Numbers(sheet);
    Map<List<String>, Spot> spots = new HashMap<>();
    List<String> faults = new ArrayList<>();
    for (Row row : sheet.rows().subList(headerIndex + 1, sheet.rows().size())) {
      try {
        if (!row.cell(latitude).isEmpty() || !row.cell(longitude).isEmpty()) {
          spots.putIfAbsent(
              List.of(row.cell(line), row.cell(station)),
              new Spot(
                  requireWithin(numbers.decimal(row.cell(latitude)), 90),
                  requireWithin(numbers.decimal(row.cell(longitude)), 180)));
        }
      } catch (IllegalArgumentException refusal) {
        faults.add(sheet.at(row) + ": " + refusal.getMessage());
      }
    }
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    return spots;
  }

  private static void apply(Map<List<String>, Spot> spots, Plan plan) {
    for (Line line : plan.getLines()) {
      for (Station station : line.getStations()) {
        Spot spot =
            spots.getOrDefault(
                List.of(line.getName(), station.getName()),
                spots.get(List.of("", station.getName())));
        if (spot != null) {
          station.setLatitude(spot.latitude);
          station.setLongitude(spot.longitude);
        }
      }
    }
  }

  private static int column(Row header, String heading) {
    return IntStream.range(0, header.cells().size())
        .filter(column -> UniqueNames.plain(header.cell(column)).matches(heading))
        .findFirst()
        .orElse(-1);
  }
}
