package org.marey.io.published.gtfs;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.marey.base.InputException;
import org.marey.io.published.Assumptions;
import org.marey.io.published.Imported;
import org.marey.io.published.Stretch;
import org.marey.model.Line;
import org.marey.model.Plan;
import org.marey.model.Station;
import org.marey.model.trains.Links;

/** A feed that a test writes: stops A to E lie on a meridian, 11.12 km apart. */
final class SmallFeed {
  static final LocalDate MONDAY = LocalDate.of(2030, 1, 7);
  static final FeedChoices SKIP_FAULTY = new FeedChoices(true, null, FeedChoices.Turns.BLOCKS);

  final Map<String, String> files = new LinkedHashMap<>();
  private final Path zip;

  SmallFeed(Path folder) {
    zip = folder.resolve("feed.zip");
    file("agency.txt", "agency_name,agency_url,agency_timezone", "Test,https://example.org,UTC");
    file("routes.txt", "route_id,route_short_name,route_type", "R,Red,2");
    file(
        "calendar.txt",
        "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date",
        "week,1,1,1,1,1,0,0,20300105,20300131");
    file("stops.txt", "stop_id,stop_name,stop_lat,stop_lon,parent_station");
    for (char stop = 'A'; stop <= 'E'; stop++) {
      add("stops.txt", stop + "," + stop + ",50." + (stop - 'A') + ",10");
    }
    file("trips.txt", "route_id,service_id,trip_id,shape_id,block_id");
    file(
        "stop_times.txt",
        "trip_id,arrival_time,departure_time,stop_id,stop_sequence,shape_dist_traveled");
  }

  SmallFeed file(String name, String... rows) {
    files.remove(name);
    return add(name, rows);
  }

  SmallFeed add(String name, String... rows) {
    files.merge(name, String.join("\n", rows) + "\n", String::concat);
    return this;
  }

  /** Puts A to E so near each other that no running time is implausible. */
  SmallFeed shrink() {
    files.computeIfPresent("stops.txt", (name, rows) -> rows.replace(",50.", ",50.0"));
    return this;
  }

  /** Calls such as "A 6:00, B 6:05-6:06, C, D 6:20"; a third word is the distance. */
  SmallFeed trip(String id, String calls) {
    return trip("R,week," + id + ",shape", id, calls);
  }

  /** With its own row of trips.txt. */
  SmallFeed trip(String row, String id, String calls) {
    add("trips.txt", row);
    int sequence = 0;
    for (String call : calls.split(", ")) {
      String[] words = (call + "  ").split(" ", -1);
      String[] times = words[1].split("-");
      sequence += 10;
      add(
          "stop_times.txt",
          String.join(
              ",",
              id,
              time(times[0]),
              time(times[times.length - 1]),
              words[0],
              "" + sequence,
              words[2]));
    }
    return this;
  }

  Path write(String folder, Charset charset) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        out.putNextEntry(new ZipEntry(folder + file.getKey()));
        out.write(file.getValue().getBytes(charset));
      }
    }
    return zip;
  }

  Path write() throws IOException {
    return write("", StandardCharsets.UTF_8);
  }

  Imported read() throws IOException, InputException {
    return read(Stretch.WHOLE, Assumptions.DEFAULT);
  }

  Imported read(Stretch stretch, Assumptions assumptions) throws IOException, InputException {
    return day(write()).toPlan(stretch, assumptions, FeedChoices.DEFAULT);
  }

  Imported read(FeedChoices choices) throws IOException, InputException {
    return day(write()).toPlan(Stretch.WHOLE, Assumptions.DEFAULT, choices);
  }

  /**
   * Each as the names of its two ends in alphabetical order; one that is laid twice comes twice.
   */
  static List<String> sections(Imported imported) {
    List<String> sections = new ArrayList<>();
    for (Line line : imported.plan().getLines()) {
      List<String> names = line.getStations().stream().map(Station::getName).toList();
      for (int at = 1; at < names.size(); at++) {
        sections.add(String.join("", new TreeSet<>(names.subList(at - 1, at + 1))));
      }
    }
    return sections.stream().sorted().toList();
  }

  /** Such as "turn 1 2 180". */
  static List<String> links(Plan plan) {
    return Links.of(plan).stream()
        .map(
            link ->
                link.kind()
                    + " "
                    + link.from().train()
                    + " "
                    + link.to().train()
                    + " "
                    + link.min())
        .sorted()
        .toList();
  }

  static void assertReports(Imported imported, String... parts) {
    for (String part : parts) {
      assertTrue(imported.report().contains(part), imported.report());
    }
  }

  static Imported read(Path feed) throws InputException {
    return day(feed).toPlan(Stretch.WHOLE, Assumptions.DEFAULT, FeedChoices.DEFAULT);
  }

  static ServiceDay day(Path path) throws InputException {
    Feed feed = Feed.open(path, FeedProgress.NONE);
    return feed.read(feed.routes(List.of("all")), MONDAY, FeedProgress.NONE);
  }

  private static String time(String text) {
    return text.matches("\\d+:\\d+") ? text + ":00" : text;
  }
}
