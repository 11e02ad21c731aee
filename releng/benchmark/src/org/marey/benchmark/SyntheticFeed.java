package org.marey.benchmark;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.marey.base.Clock;

/**
 * A large GTFS zip of routes that are all alike. Its stop times are ordered by stop and not by
 * trip, so that a reader gains nothing from the rows of a trip lying together.
 */
final class SyntheticFeed {
  static final int TRIPS_PER_ROUTE = 400;
  static final int STOPS_PER_ROUTE = 25;

  private final ZipOutputStream zip;
  private final Writer text;

  private SyntheticFeed(ZipOutputStream zip) {
    this.zip = zip;
    text = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8));
  }

  /** The routes are named R0, R1 and so on. */
  static void write(Path file, int routes) throws IOException {
    int trips = routes * TRIPS_PER_ROUTE;
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      SyntheticFeed feed = new SyntheticFeed(zip);
      feed.table(
          "agency.txt",
          "agency_name,agency_url,agency_timezone",
          1,
          row -> "Synthetic,https://example.org,Europe/Paris");
      feed.table(
          "calendar_dates.txt", "service_id,date,exception_type", 1, row -> "day,20300107,1");
      feed.table(
          "routes.txt",
          "route_id,route_short_name,route_type",
          routes,
          route -> "R" + route + ",Line " + route + ",2");
      feed.table(
          "stops.txt",
          "stop_id,stop_name,stop_lat,stop_lon",
          routes * STOPS_PER_ROUTE,
          SyntheticFeed::stop);
      feed.table(
          "trips.txt",
          "route_id,service_id,trip_id",
          trips,
          trip -> "R" + trip / TRIPS_PER_ROUTE + ",day," + tripId(trip));
      feed.table(
          "stop_times.txt",
          "trip_id,arrival_time,departure_time,stop_id,stop_sequence,pickup_type,drop_off_type",
          trips * STOPS_PER_ROUTE,
          row -> stopTime(row % trips, row / trips));
    }
  }

  private void table(String name, String header, int rows, IntFunction<String> row)
      throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    text.append(header).append('\n');
    for (int index = 0; index < rows; index++) {
      text.append(row.apply(index)).append('\n');
    }
    text.flush();
  }

  private static String stop(int stop) {
    double latitude = 40 + stop % STOPS_PER_ROUTE / 32.0;
    return "S"
        + stop
        + ",Station "
        + stop
        + ","
        + latitude
        + ","
        + stop / STOPS_PER_ROUTE % 1000 / 8.0;
  }

  private static String tripId(int trip) {
    return "weekday-2030-trip-" + trip;
  }

  private static String stopTime(int trip, int call) {
    int route = trip / TRIPS_PER_ROUTE;
    int place = trip % 2 == 0 ? call : STOPS_PER_ROUTE - 1 - call;
    int arrival = 5 * 3600 + 7 * route + trip % TRIPS_PER_ROUTE / 2 * 330 + call * 190;
    return String.join(
        ",",
        tripId(trip),
        Clock.format(arrival),
        Clock.format(arrival + 30),
        "S" + (route * STOPS_PER_ROUTE + place),
        call + ",0,0");
  }
}
