package org.marey.io.published.gtfs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.marey.io.published.Plans.calls;
import static org.marey.io.published.Plans.line;
import static org.marey.io.published.Plans.passes;
import static org.marey.io.published.Plans.times;
import static org.marey.io.published.gtfs.SmallFeed.assertReports;
import static org.marey.io.published.gtfs.SmallFeed.links;
import static org.marey.io.published.gtfs.SmallFeed.sections;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.marey.base.Clock;
import org.marey.io.PlanFiles;
import org.marey.io.published.Imported;
import org.marey.model.Plan;
import org.marey.model.Series;

/** Turns, connections, coupled portions and series. */
class FeedLinksTest {
  private static final String TRANSFERS =
      "from_stop_id,to_stop_id,transfer_type,min_transfer_time,from_trip_id,to_trip_id";

  private SmallFeed feed;

  @BeforeEach
  void noTrips(@TempDir Path folder) {
    feed = new SmallFeed(folder).add("stops.txt", "X,X,50.25,10.2");
  }

  @Test
  void aBlockGivesTurnsWhereItsTripsMeetInTime() throws Exception {
    feed.trip("R,week,1,,b", "1", "A 6:00, B 6:10").trip("R,week,2,,b", "2", "B 6:12, A 6:22");
    feed.trip("R,week,3,,b", "3", "A 6:50, B 7:00").trip("R,week,4,,b", "4", "C 7:30, B 7:40");
    Imported imported = feed.trip("R,week,5,,b", "5", "B 16:00, A 16:10").read();
    assertEquals(List.of("turn 1 2 120", "turn 2 3 180"), links(imported.plan()));
    assertEquals("A 06:22-06:50, B 07:00", times(imported).get("3"));
    assertEquals(0, calls(imported, "3").get(0).minDwell());
    assertEquals(0, imported.violations());
    assertReports(imported, "one station in time: 3 to 4.", "4 to 5 (8 h 20 min)");
  }

  @Test
  void withoutBlocksPairingIsOffered() throws Exception {
    feed.trip("1", "A 6:00, B 6:10").trip("2", "A 6:20, B 6:30").trip("3", "B 6:31, A 6:41");
    feed.trip("4", "B 6:50, A 7:00").trip("5", "B 6:40, C 6:50");
    assertEquals(List.of(), links(feed.read().plan()));
    assertReports(feed.read(), "--turns pair would pair", "2 turns");
    Imported paired = feed.read(new FeedChoices(false, null, FeedChoices.Turns.PAIR));
    assertEquals(List.of("turn 1 3 180", "turn 2 4 180"), links(paired.plan()));
    assertEquals(2, line(paired).getStations().get(1).getTracks());
    assertEquals(0, paired.violations());
  }

  @Test
  void timedTransfersGiveConnections() throws Exception {
    feed.trip("main", "A 6:00, C 6:20, D 6:30").trip("back", "C 6:25, A 6:45");
    feed.trip("next", "C 6:26, D 6:36")
        .trip("branch", "C 6:24, X 6:34")
        .trip("late", "C 7:24, X 7:34");
    feed.file("transfers.txt", TRANSFERS, "C,C,1,120", "A,A,2,300");
    assertEquals(List.of("connection main branch 120"), links(feed.read().plan()));
    feed.file(
        "transfers.txt", TRANSFERS, "C,C,1,,main,late", "C,C,1,600,main,back", "C,C,1,,main,gone");
    assertEquals(
        List.of("connection main back 300", "connection main late 0"), links(feed.read().plan()));
  }

  @Test
  void transfersThatNameWhatTheFeedLacksAreReported() throws Exception {
    feed.trip("main", "A 6:00, C 6:20").trip("branch", "C 6:24, X 6:34");
    feed.add("calendar.txt", "sunday,0,0,0,0,0,0,1,20300105,20300131");
    feed.trip("R,sunday,idle,,", "idle", "C 6:30, D 6:40");
    feed.file(
        "transfers.txt",
        "from_stop_id,to_stop_id,transfer_type,from_trip_id,to_trip_id,to_route_id",
        "C,C,1,main,idle,R",
        "D,D,1,,,",
        "C,C,1,main,gone,",
        "C,Nowhere,1,,,",
        ",,4,lost,branch,",
        "C,C,1,,,Q",
        ",,1,main,branch,");
    Imported imported = feed.read();
    assertEquals(List.of(), links(imported.plan()));
    assertReports(
        imported,
        "not in trips.txt: gone (row 4 of transfers.txt), lost (row 6 of transfers.txt).",
        "not in stops.txt: Nowhere (row 5 of transfers.txt).",
        "not in routes.txt: Q (row 7 of transfers.txt).",
        "1 faulty row of transfers.txt");
  }

  @Test
  void coupledPortionsAreOneTrainOnTheCommonStretch() throws Exception {
    feed.trip("1", "A 6:00, B 6:10, C 6:20-6:22, D 6:32, E 6:42")
        .trip("2", "A 6:00, B 6:10, C 6:20-6:25, X 6:35");
    feed.trip("3", "E 7:00, D 7:10, C 7:20-7:25, B 7:35").trip("4", "X 7:05, C 7:15-7:25, B 7:35");
    Imported imported = feed.read();
    assertEquals("C 06:25, X 06:35", times(imported).get("2"));
    assertEquals("X 07:05, C 07:15", times(imported).get("4"));
    assertEquals(List.of("connection 1 2 0", "connection 4 3 0"), links(imported.plan()));
    assertEquals(120, line(imported).getStations().get(1).getHeadway());
    assertReports(imported, "2 with 1 from A to C", "4 with 3 from C to B");
  }

  @Test
  void aDuplicateTripIsLeftOut() throws Exception {
    Imported imported = feed.trip("1", "A 6:00, B, C 6:20").trip("2", "A 6:00, B, C 6:20").read();
    assertEquals(Set.of("1"), times(imported).keySet());
    assertEquals(120, line(imported).getStations().get(0).getHeadway());
    assertReports(imported, "Duplicate trips", "2 (as 1)");
  }

  @Test
  void regularTrainsAreSeriesAndKeepTheirNamesAndWindows(@TempDir Path folder) throws Exception {
    for (int hour = 6; hour < 10; hour++) {
      feed.trip("a" + hour, "A h:00, B h:10".replace("h", "" + hour));
      feed.trip("b" + hour, "A h:20, B h:30".replace("h", "" + hour));
    }
    Imported imported = feed.trip("odd", "A 12:07, B 12:17").read();
    assertEquals(
        List.of(3600, 3600), line(imported).getSeries().stream().map(Series::getInterval).toList());
    assertEquals(1, line(imported).getTrains().size());
    assertEquals(Clock.parse("08:30:00"), calls(imported, "b8").get(1).earliestDeparture());
    for (String name : List.of("plan.marey", "plan", "plan.xlsx")) {
      PlanFiles.write(imported.plan(), folder.resolve(name));
      Plan read = PlanFiles.read(folder.resolve(name));
      assertTrue(EcoreUtil.equals(imported.plan().getLines(), read.getLines()), name);
    }
  }

  @Test
  void aNetworkComesBackFromItsFeed(@TempDir Path folder) throws Exception {
    feed.trip("R,week,1,,b", "1", "A 6:00, B 6:10, C 6:20, D 6:30, C 6:40, X 6:55");
    feed.trip("R,week,2,,b", "2", "X 7:05, C 7:20, A 7:38")
        .trip("3", "C 7:25, D 7:35")
        .trip("4", "D 8:00, X 8:09");
    Imported imported = feed.file("transfers.txt", TRANSFERS, "C,C,1,120,2,3").read();
    assertEquals(List.of("connection 2 3 120", "turn 1 2 180"), links(imported.plan()));
    Path zip = folder.resolve("out.zip");
    FeedWriter.write(
        imported.plan(),
        imported.plan().getTimetables().get(0),
        EnumSet.allOf(DayOfWeek.class),
        zip);
    Imported back = SmallFeed.read(zip);
    assertEquals(imported.summary(), back.summary());
    assertEquals(sections(imported), sections(back));
    assertEquals(times(imported.plan(), true), times(back.plan(), true));
    assertEquals(links(imported.plan()), links(back.plan()));
    assertEquals(List.of("B"), passes(back, "2"));
  }
}
