package org.marey.benchmark;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.marey.base.Clock;

/**
 * A GTFS zip of a country's railway: a grid of hubs with stations between them, and one branch.
 * Locals shuttle between two hubs in blocks, intercity trains cross the grid from hub to hub, and
 * regional trains turn a corner and skip stations. The times are not free of conflicts.
 */
final class NationalFeed {
  static final int STATIONS = 2_000;
  static final int TRAINS = 10_000;

  private static final int HUBS = 8;
  private static final int BETWEEN = 17;
  private static final int START = 5 * 3600;
  private static final int HOUR = 3600;
  private static final int HOURS = 18;
  private static final int DWELL = 60;

  private final Map<String, StringBuilder> files = new LinkedHashMap<>();
  private final List<String> stops = new ArrayList<>();
  private final Map<List<Integer>, List<Integer>> corridors = new LinkedHashMap<>();
  private final Random random = new Random(1);
  private int routes;
  private int trains;

  private NationalFeed() {
    row("agency.txt", "agency_name,agency_url,agency_timezone\nNational,https://example.org,UTC");
    row("calendar_dates.txt", "service_id,date,exception_type\nday,20300107,1");
    row("stops.txt", "stop_id,stop_name,stop_lat,stop_lon");
    row("routes.txt", "route_id,route_short_name,route_type");
    row("trips.txt", "route_id,service_id,trip_id,block_id,shape_id");
    row("stop_times.txt", "trip_id,arrival_time,departure_time,stop_id,stop_sequence");
    row("shapes.txt", "shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence");
    row("transfers.txt", "from_stop_id,to_stop_id,transfer_type");
  }

  static void write(Path file) throws IOException {
    NationalFeed feed = new NationalFeed();
    feed.layTrack();
    feed.runTrains();
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      Writer text = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8));
      for (Map.Entry<String, StringBuilder> table : feed.files.entrySet()) {
        zip.putNextEntry(new ZipEntry(table.getKey()));
        text.append(table.getValue()).flush();
      }
    }
  }

  private void layTrack() {
    for (int hub = 0; hub < HUBS * HUBS; hub++) {
      stop(hub / HUBS, hub % HUBS);
      if (hub % 9 == 0) {
        row("transfers.txt", hub, hub, 1);
      }
    }
    for (int hub = 0; hub < HUBS * HUBS; hub++) {
      if (hub % HUBS < HUBS - 1) {
        corridor(hub, hub + 1);
      }
      if (hub / HUBS < HUBS - 1) {
        corridor(hub, hub + HUBS);
      }
    }
    List<Integer> branch = new ArrayList<>(List.of(0));
    while (stops.size() < STATIONS) {
      branch.add(stop(-branch.size() / (BETWEEN + 1.0), 0));
    }
    corridors.put(List.of(0, STATIONS - 1), branch);
  }

  private void corridor(int from, int to) {
    List<Integer> way = new ArrayList<>(List.of(from));
    for (int step = 1; step <= BETWEEN; step++) {
      double share = step / (BETWEEN + 1.0);
      way.add(
          stop(
              from / HUBS + share * (to / HUBS - from / HUBS),
              from % HUBS + share * (to % HUBS - from % HUBS)));
    }
    way.add(to);
    corridors.put(List.of(from, to), way);
  }

  /** The position counts hubs, which lie about 55 km apart. */
  private int stop(double north, double east) {
    double latitude = 47 + north / 2 + random.nextDouble() / 200;
    double longitude = 6 + east * 0.75 + random.nextDouble() / 150;
    stops.add(String.format(Locale.ROOT, "%.5f,%.5f", latitude, longitude));
    int stop = stops.size() - 1;
    row("stops.txt", stop, "Station " + stop, stops.get(stop));
    return stop;
  }

  private void runTrains() {
    corridors.values().forEach(way -> route("L", way, 1, 120, HOUR / 2));
    for (int line = 0; line < HUBS; line++) {
      int first = line;
      for (IntStream hubs :
          List.of(
              IntStream.range(0, HUBS).map(at -> first * HUBS + at),
              IntStream.range(0, HUBS).map(at -> first + at * HUBS))) {
        route("IC", through(hubs.toArray()), BETWEEN + 1, 110, HOUR);
      }
    }
    for (int hub = 0; trains < TRAINS; hub++) {
      if (hub % HUBS < HUBS - 1) {
        route("RE", through(hub, hub + 1, hub + 1 + HUBS), 3, 130, HOUR);
      }
    }
  }

  private List<Integer> through(int... hubs) {
    List<Integer> way = new ArrayList<>(List.of(hubs[0]));
    for (int at = 1; at < hubs.length; at++) {
      way.addAll(corridors.get(List.of(hubs[at - 1], hubs[at])).subList(1, BETWEEN + 2));
    }
    return way;
  }

  /** Its trains stop at every so many stations, and take so many seconds for a section. */
  private void route(String kind, List<Integer> way, int stride, int seconds, int interval) {
    String route = kind + ++routes;
    row("routes.txt", route, route, 2);
    boolean shaped = routes % 2 == 0;
    for (int at = 0; shaped && at < way.size(); at++) {
      row("shapes.txt", route, stops.get(way.get(at)), at);
    }
    int legs = (way.size() - 1) / stride;
    int leg = stride * seconds + DWELL;
    int offset = START + random.nextInt(interval / 60) * 60;
    // The way back starts a whole number of intervals later, so that vehicles can turn into it.
    int cycle = (legs * leg + 300) / interval + 1;
    for (int run = 0; run < 2 * HOURS * HOUR / interval && trains < TRAINS; run++) {
      boolean back = run % 2 == 1;
      int slot = run / 2;
      String trip = route + "-" + run;
      String block = stride == 1 ? route + "/" + (slot + (back ? cycle : 0)) % (2 * cycle) : "";
      row("trips.txt", route, "day", trip, block, shaped ? route : "");
      for (int call = 0; call <= legs; call++) {
        int departure = offset + slot * interval + call * leg;
        int stop = way.get(stride * (back ? legs - call : call));
        row(
            "stop_times.txt",
            trip,
            Clock.format(departure - DWELL),
            Clock.format(departure),
            stop,
            call);
      }
      trains++;
    }
  }

  private void row(String file, Object... fields) {
    files
        .computeIfAbsent(file, name -> new StringBuilder())
        .append(Stream.of(fields).map(String::valueOf).collect(Collectors.joining(",")))
        .append('\n');
  }
}
