package org.marey.io.published.gtfs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.marey.io.published.Plans.line;
import static org.marey.io.published.Plans.passes;
import static org.marey.io.published.Plans.stations;
import static org.marey.io.published.Plans.times;
import static org.marey.io.published.gtfs.FeedTest.refused;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.marey.io.published.Assumptions;
import org.marey.io.published.Imported;
import org.marey.io.published.Stretch;

/** Stations, their order and their km. */
class FeedLinesTest {
  private SmallFeed feed;

  @BeforeEach
  void noTrips(@TempDir Path folder) {
    feed = new SmallFeed(folder);
  }

  @Test
  void ordersStationsFromShortWorkingsBothWays() throws Exception {
    feed.trip("1", "A 6:00, B 6:10, C 6:20").trip("2", "E 7:00, D 7:10, C 7:20");
    Imported imported = feed.trip("3", "D 8:00, B 8:16").read();
    assertEquals(List.of("A", "B", "C", "D", "E"), stations(imported));
    assertEquals("D 08:00, C 08:08, B 08:16", times(imported).get("3"));
    assertEquals(List.of("C"), passes(imported, "3"));
  }

  @Test
  void placesAlternateStopsByTheirCoordinates() throws Exception {
    feed.trip("1", "A 6:00, C 6:20, E 6:40").trip("2", "A 7:00, B 7:10, D 7:30, E 7:40");
    assertEquals(List.of("A", "B", "C", "D", "E"), stations(feed.read()));
  }

  @Test
  void mergesPlatformsWithAndWithoutAParent() throws Exception {
    feed.file(
        "stops.txt",
        "stop_id,stop_name,stop_lat,stop_lon,parent_station",
        "P,Port,50,10",
        "p1,1,50,10,P",
        "p2,2,50,10,P",
        "m1,Mill Northbound,50.1,10",
        "m2,Mill Southbound,50.102,10",
        "h1,Hill,50.2,10",
        "h2,Hill,50.201,10",
        "far,Hill,50.4,10");
    feed.trip("1", "p1 6:00, m1 6:10, h1 6:20, far 6:40").trip("2", "h2 7:00, m2 7:10, p2 7:20");
    assertEquals(List.of("Port", "Mill", "Hill", "Hill (2)"), stations(feed.read()));
  }

  @ParameterizedTest
  @CsvSource({"12.5, 12.5", "12500, 12.5", "7.767, 12.5", "41010, 12.5", "'', 11.12", "0.2, 11.12"})
  void takesKmFromDistancesInAnyUnitOrElseFromCoordinates(String given, double km)
      throws Exception {
    Imported imported = feed.trip("1", "A 6:00 0, B 6:10 " + given).read();
    assertEquals(km, line(imported).getStations().get(1).getKm(), 0.001);
  }

  @Test
  void measuresKmAlongAShape() throws Exception {
    feed.file(
        "shapes.txt",
        "shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence",
        "shape,50.1,10,3",
        "shape,50,10,1",
        "shape,50.05,10.0778,2");
    Imported imported = feed.trip("1", "A 6:00, B 6:10").read();
    assertEquals(11.12 * Math.sqrt(2), line(imported).getStations().get(1).getKm(), 0.02);
  }

  @Test
  void cutsTheCommonStretchOutOfBranches() throws Exception {
    feed.add("stops.txt", "X,X,50.25,10.2");
    feed.trip("1", "A 6:00, B 6:10, C 6:20, D 6:30").trip("2", "X 7:00, C 7:10, B 7:20, A 7:30");
    refused(() -> feed.read(new Stretch("B", null), Assumptions.DEFAULT), "both its ends");
    assertEquals(
        Map.of("1", "B 06:10, C 06:20", "2", "C 07:10, B 07:20"),
        times(feed.read(new Stretch("b", "C"), Assumptions.DEFAULT)));
  }

  @Test
  void aTripThatTurnsBackIsOneTrainButTwoOnAStretch() throws Exception {
    feed.trip("1", "A 6:00, B 6:10, C 6:20, B 6:30, A 6:40");
    assertEquals(Map.of("1", "A 06:00, B 06:10, C 06:20, B 06:30, A 06:40"), times(feed.read()));
    assertEquals(
        Map.of("1", "A 06:00, B 06:10, C 06:20", "1 (2)", "C 06:20, B 06:30, A 06:40"),
        times(feed.read(new Stretch("A", "C"), Assumptions.DEFAULT)));
  }

  @Test
  void aStretchKeepsTrainsThatOnlyPassThroughIt() throws Exception {
    feed.trip("1", "A 6:00, B 6:10, C 6:20, D 6:30, E 6:40").trip("2", "A 7:00, E 7:20");
    Imported imported = feed.read(new Stretch("D", "B"), Assumptions.DEFAULT);
    assertEquals(List.of("D", "C", "B"), stations(imported));
    assertEquals("B 07:05, C 07:10, D 07:15", times(imported).get("2"));
    assertEquals(0, imported.violations());
  }

  @Test
  void routesThatShareNoStationAreSeparateLines() throws Exception {
    feed.trip("1", "A 6:00, B 6:10").trip("2", "D 6:00, E 6:10");
    assertEquals(2, feed.read().plan().getLines().size());
  }
}
