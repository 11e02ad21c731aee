package org.marey.io.published.gtfs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.marey.io.published.Plans.line;
import static org.marey.io.published.Plans.stations;
import static org.marey.io.published.Plans.times;
import static org.marey.io.published.gtfs.SmallFeed.assertReports;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.marey.io.published.Assumptions;
import org.marey.io.published.DistanceUnit;
import org.marey.io.published.Imported;
import org.marey.io.published.Stretch;
import org.marey.model.Station;

/** What is faulty or implausible in a feed is named, and spoils nothing else. */
class MisreadingTest {
  private static final String STOPS = "stop_id,stop_lat,stop_lon";
  private static final String PLAIN = "A 6:00, B 6:10, C 6:20, D 6:30, E 6:40";
  private SmallFeed feed;

  @BeforeEach
  void noTrips(@TempDir Path folder) {
    feed = new SmallFeed(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "B,'0,0'",
    "B,'10,50.1'",
    "A,'-50,10'",
    "E,'50.4,100'",
    "C,','",
    "C,'50.2,x'",
    "D,'503,10'",
    "C,'50.2,10.4'"
  })
  void oneBadCoordinateSpoilsNoKm(String stop, String coordinates) throws Exception {
    misplace(stop, coordinates);
    Imported imported = feed.trip("1", PLAIN).read();
    assertEquals(List.of(0L, 11L, 22L, 33L, 44L), km(imported));
    assertReports(imported, "coordinates", ": " + stop);
    assertNull(line(imported).getStations().get(stop.charAt(0) - 'A').getLatitude());
  }

  @ParameterizedTest
  @CsvSource({"A,','", "C,'50.2,10.25'", "E,'50.4,10.3'"})
  void norDoesItChangeTheUnit(String stop, String coordinates) throws Exception {
    misplace(stop, coordinates);
    Imported imported =
        feed.trip("1", "A 6:00 0, B 6:10 12, C 6:20 24, D 6:30 36, E 6:40 48").read();
    assertEquals(List.of(0L, 12L, 24L, 36L, 48L), km(imported));
    assertReports(imported, "shape_dist_traveled is km", ": " + stop);
  }

  @Test
  void theUnitCanBeSetAndIsToldByTheTimesWithoutCoordinates() throws Exception {
    feed.trip("1", "A 6:00 0, B 6:10 12");
    assertEquals(
        List.of(0L, 19L),
        km(feed.read(new FeedChoices(false, DistanceUnit.MI, FeedChoices.Turns.BLOCKS))));
    feed.file("stops.txt", STOPS, "A", "B", "C", "D")
        .file("trips.txt", "route_id,service_id,trip_id");
    assertEquals(List.of(0L, 12L), km(feed.trip("2", "C 6:00 0, D 6:10 12000").read()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "14", "240", "24000", "x"})
  void oneBadDistanceSpoilsNoOther(String distance) throws Exception {
    Imported imported =
        feed.trip("1", "A 6:00 0, B 6:10 12, C 6:20 " + distance + ", D 6:30 36, E 6:40 48").read();
    assertEquals(List.of(0L, 12L, 24L, 36L, 48L), km(imported));
    assertReports(imported, distance.equals("x") ? "shape_dist_traveled in row 4" : "trip 1 at C");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "shapes.txt|shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence|shape,50,0,10,0,1",
        "shapes.txt|shape_id,lat|shape,50",
        "transfers.txt|from_stop_id,to_stop_id,transfer_type|A,A,soon",
        "frequencies.txt|trip_id,start_time,end_time,headway_secs|1,6:00:00,7:00:00,0",
        "calendar_dates.txt|service_id,date,exception_type|week,tomorrow,2",
        "agency.txt|name|Test"
      })
  void aFaultyOptionalFileIsNamed(String file, String header, String row) throws Exception {
    Imported imported = feed.trip("1", PLAIN).file(file, header, row).read();
    assertEquals(List.of(0L, 11L, 22L, 33L, 44L), km(imported));
    assertEquals(Set.of("1"), times(imported).keySet());
    assertTrue(String.join(" ", imported.dropped()).contains(file));
  }

  @Test
  void aTimeThatNoTrainCanKeepIsEstimated() throws Exception {
    for (String time : List.of("6:10", "6:30")) {
      feed.file("trips.txt", "route_id,service_id,trip_id");
      Imported imported = feed.trip(time, PLAIN.replace("6:20", time)).read();
      assertEquals("A 06:00, B 06:10, C 06:20, D 06:30, E 06:40", times(imported).get(time));
      assertReports(imported, "implausible speed", "trip " + time + " at C");
    }
  }

  @Test
  void aWaitOfHoursIsNotBuiltIn() throws Exception {
    feed.trip("1", "A 0:00-6:00, B 6:10-16:10, C 16:20").trip("2", "A 7:00, B 7:10, C 17:20");
    Imported imported = feed.read();
    assertEquals(
        Map.of("1", "A 06:00, B 06:10", "1 (2)", "B 16:10, C 16:20", "2", "A 07:00, B 07:10"),
        times(imported));
    assertEquals(1, line(imported).getStations().get(1).getTracks());
    assertReports(
        imported, "trip 1 at A (6 h)", "trip 1 at B (10 h)", "trip 2 from B to C in 10 h 10 min");
  }

  @Test
  void anEstimatedPassLowersNoHeadwayAndAddsNoTrack() throws Exception {
    feed.trip("local", "A 6:00, B 6:04-6:08, C 6:12").trip("express", "A 6:02, C 6:14");
    feed.trip("joins", "B 7:05, C 7:20").trip("ahead", "A 7:00, C 7:14");
    for (Station station : line(feed.read()).getStations()) {
      assertEquals(List.of(1, 120), List.of(station.getTracks(), station.getHeadway()));
    }
  }

  @Test
  void allMeansRail() throws Exception {
    feed.add("routes.txt", "S,Bus,3", "T,Boat,1000")
        .trip("1", PLAIN)
        .trip("S,week,2", "2", "A 6:05, B 6:30");
    Imported imported = feed.read();
    assertEquals(Set.of("1"), times(imported).keySet());
    assertReports(imported, "left out: S (bus), T (ferry).");
  }

  @ParameterizedTest
  @ValueSource(strings = {" - ", "?", "N/A", "null", "..."})
  void aPlaceholderIsNoName(String name) throws Exception {
    feed.file("routes.txt", "route_id,route_short_name,route_long_name", "R,Red," + name);
    feed.file("stops.txt", "stop_id,stop_name", "A," + name, "B," + name);
    Imported imported = feed.trip("1", "A 6:00, B 6:10").read();
    assertEquals("Red", line(imported).getName());
    assertEquals(List.of("A", "B"), stations(imported));
    assertReports(imported, "names of routes: R.", "by their ids: A, B.");
  }

  @Test
  void aDayOfWorksIsNotTheDefault() throws Exception {
    feed.trip("1", PLAIN)
        .trip("R,works,2", "2", "A 6:00, B 6:10")
        .trip("R,works,3", "3", "D 6:30, E 6:40");
    feed.file(
        "calendar_dates.txt",
        "service_id,date,exception_type",
        "week,20300107,2",
        "works,20300107,1",
        "works,20300112,1");
    Feed opened = Feed.open(feed.write(), FeedProgress.NONE);
    ServiceDay day = opened.read(opened.routes(), null, FeedProgress.NONE);
    assertReports(
        day.toPlan(Stretch.WHOLE, Assumptions.DEFAULT, FeedChoices.DEFAULT),
        "The date is 2030-01-08",
        "2030-01-07 has 2, but is not usual");
  }

  private void misplace(String stop, String coordinates) {
    feed.file("stops.txt", STOPS);
    for (char other = 'A'; other <= 'E'; other++) {
      feed.add(
          "stops.txt",
          other + "," + (stop.charAt(0) == other ? coordinates : "50." + (other - 'A') + ",10"));
    }
  }

  private static List<Long> km(Imported imported) {
    return line(imported).getStations().stream()
        .map(station -> Math.round(station.getKm()))
        .toList();
  }
}
