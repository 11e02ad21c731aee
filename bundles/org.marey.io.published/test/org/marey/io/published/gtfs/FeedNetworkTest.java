package org.marey.io.published.gtfs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.marey.io.published.Plans.line;
import static org.marey.io.published.Plans.passes;
import static org.marey.io.published.Plans.times;
import static org.marey.io.published.gtfs.SmallFeed.assertReports;
import static org.marey.io.published.gtfs.SmallFeed.sections;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.marey.base.Clock;
import org.marey.io.published.Imported;
import org.marey.model.Junction;
import org.marey.model.Line;
import org.marey.planning.Snapshots;

/** Which stations are neighbours, and which ones a train passes. */
class FeedNetworkTest {
  private static final String SHAPES = "shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence";
  private SmallFeed feed;

  @BeforeEach
  void noTrips(@TempDir Path folder) {
    feed = new SmallFeed(folder);
  }

  @Test
  void branchesShareTheirTrunkAndAreNamedByTheirEnds() throws Exception {
    feed.add("stops.txt", "X,X,50.25,10.2").add("routes.txt", "S,Blue,2");
    feed.trip("1", "A 6:00, B 6:10, C 6:20, D 6:30, E 6:40").trip("2", "E 8:00, D 8:10, A 8:35");
    Imported imported = feed.trip("S,week,3", "3", "X 7:00, C 7:10, A 7:26").read();
    assertEquals(List.of("AB", "BC", "CD", "CX", "DE"), sections(imported));
    assertEquals(
        List.of("Red", "X - C"), imported.plan().getLines().stream().map(Line::getName).toList());
    assertEquals("X 07:00, C 07:10, B 07:18, A 07:26", times(imported).get("3"));
    assertEquals(0, imported.violations());
  }

  @Test
  void aTrainKeepsItsDirectionThroughAJunction() throws Exception {
    feed.add("stops.txt", "X,X,50.25,10.2");
    feed.trip("1", "A 6:00, B 6:10, C 6:20, D 6:30").trip("2", "A 9:00, B 9:10, C 9:20, D 9:30");
    Imported imported = feed.trip("3", "X 6:10, C 6:20, B 6:30").read();
    assertEquals(
        Junction.REVERSED, imported.plan().getLines().get(1).getStations().get(1).getJunction());
    assertEquals(120, line(imported).getStations().get(2).getHeadway());
  }

  @Test
  void theThirdSideOfATriangleIsASectionOfItsOwn() throws Exception {
    feed.add("stops.txt", "W,W,50.11,9.9", "X,X,50.11,10.1");
    feed.trip("1", "A 6:00, B 6:10, W 6:20").trip("2", "A 7:00, B 7:10, X 7:20");
    Imported imported = feed.trip("3", "W 8:00, X 8:18").read();
    assertEquals(List.of("AB", "BW", "BX", "WX"), sections(imported));
    assertReports(imported, "rails of their own from: W to X (not by B)");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aRingIsTwoLines(boolean located) throws Exception {
    feed.file("stops.txt", "stop_id,stop_lat,stop_lon");
    if (located) {
      feed.add("stops.txt", "A,50,10", "B,50.1,10", "C,50.1,10.15", "D,50,10.15");
    } else {
      feed.add("stops.txt", "A", "B", "C", "D");
    }
    Imported imported = feed.trip("1", "A 6:00, B 6:10, C 6:20, D 6:30, A 6:40, B 6:50").read();
    assertEquals(List.of("AB", "AD", "BC", "CD"), sections(imported));
    assertEquals(2, imported.plan().getLines().size());
    assertEquals("A 06:00, B 06:10, C 06:20, D 06:30, A 06:40, B 06:50", times(imported).get("1"));
    assertEquals(0, imported.violations());
  }

  @ParameterizedTest
  @CsvSource({"'50.1,10.05', B", "'50.1,9.95', ''"})
  void aShapeTellsASkippedStationFromAnotherWay(String bend, String passed) throws Exception {
    feed.file("stops.txt", "stop_id,stop_lat,stop_lon", "A,50,10", "B,50.1,10.05", "C,50.2,10");
    feed.file("shapes.txt", SHAPES, "s,50,10,1", "s," + bend + ",2", "s,50.2,10,3");
    feed.trip("1", "A 6:00, B 6:10, C 6:20").trip("R,week,2,s", "2", "A 7:00, C 7:18");
    assertEquals(passed, String.join("", passes(feed.read(), "2")));
  }

  @ParameterizedTest
  @CsvSource({"26, B", "23, ''"})
  void soDoesAStatedDistance(int km, String passed) throws Exception {
    feed.trip("1", "A 6:00 0, B 6:10 13, C 6:20 26").trip("2", "A 7:00 0, C 7:18 " + km);
    assertEquals(passed, String.join("", passes(feed.read(), "2")));
  }

  @Test
  void aDetourIsTakenOnlyIfTheTimeAllowsItAndIsNamed() throws Exception {
    feed.add("stops.txt", "X,X,50.05,10.2").trip("1", "A 6:00, X 6:15, B 6:30");
    String local = feed.files.get("stop_times.txt");
    Imported slow = feed.trip("2", "A 7:00, B 7:27").read();
    assertEquals(List.of("X"), passes(slow, "2"));
    assertReports(slow, "take a detour from: A to B (by X, 31 km for 11)");
    feed.files.put("stop_times.txt", local);
    assertEquals(List.of(), passes(feed.trip("2", "A 7:00, B 7:10").read(), "2"));
  }

  @Test
  void metroLinesThatCrossStayApart() throws Exception {
    feed.file("routes.txt", "route_id,route_short_name,route_type", "R,Red,1", "S,Blue,1");
    feed.add("stops.txt", "W,W,50.1,9.9", "b,B,50.1,10", "X,X,50.1,10.1");
    feed.trip("1", "A 6:00, B 6:10, C 6:20").trip("S,week,2", "2", "W 6:00, b 6:10, X 6:20");
    assertEquals(2, Snapshots.of(feed.read().plan()).size());
  }

  /** Trains run between random stations of a comb, and skip stations at random. */
  @Test
  void findsTheSectionsOfRandomRailways(@TempDir Path folder) throws Exception {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      feed = new SmallFeed(folder).add("stops.txt", "F,F,50.5,10", "G,G,50.6,10");
      feed.add("stops.txt", "P,P,50.28,10.1", "Q,Q,50.36,10.2", "S,S,50.44,10.3");
      feed.trip("main", "A 1:00, C 1:20, E 1:40, G 2:00")
          .trip("other", "A 2:00, B 2:10, D 2:30, F 2:50, G 3:00");
      feed.trip("branch", "B 3:00, C 3:10, P 3:20, Q 3:30, S 3:40");
      for (int trip = 0; trip < 6; trip++) {
        String way = random.nextBoolean() ? "ABCDEFG" : "ABCPQS";
        way = way.substring(random.nextInt(2), way.length() - random.nextInt(2));
        way = random.nextBoolean() ? way : new StringBuilder(way).reverse().toString();
        List<String> calls = new ArrayList<>();
        for (int at = 0; at < way.length(); at++) {
          if (at == 0 || at == way.length() - 1 || random.nextBoolean()) {
            calls.add(way.charAt(at) + " " + Clock.format((trip + 3) * 7200 + at * 540));
          }
        }
        feed.trip("T" + trip, String.join(", ", calls));
      }
      assertEquals(
          List.of("AB", "BC", "CD", "CP", "DE", "EF", "FG", "PQ", "QS"),
          sections(feed.read()),
          "seed " + seed);
    }
  }
}
