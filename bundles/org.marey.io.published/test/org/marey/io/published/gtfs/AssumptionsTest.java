package org.marey.io.published.gtfs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.marey.io.published.Plans.calls;
import static org.marey.io.published.Plans.line;
import static org.marey.io.published.Plans.passes;
import static org.marey.io.published.Plans.times;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.marey.io.published.Assumptions;
import org.marey.io.published.Imported;
import org.marey.io.published.Stretch;
import org.marey.model.Station;
import org.marey.model.trains.PlannedCall;

/** What is made of the published times. */
class AssumptionsTest {
  private static final String LOCAL = "A 6:00, B 6:10, C 6:26, D 6:36, E 6:46";

  private SmallFeed feed;

  @BeforeEach
  void noTrips(@TempDir Path folder) {
    feed = new SmallFeed(folder);
  }

  @Test
  void blankTimesAreStopsBetweenTheTimepoints() throws Exception {
    Imported imported = feed.trip("1", "A 6:00, B, D 6:30").read();
    assertEquals("A 06:00, B 06:10, D 06:30", times(imported).get("1"));
    assertEquals(List.of(), passes(imported, "1"));
  }

  @Test
  void anOvertakeGetsASecondTrackAndAnEarlierArrival() throws Exception {
    feed.trip("slow", LOCAL).trip("later", "A 7:00, B 7:10, C 7:20, D 7:30, E 7:40");
    Imported imported = feed.trip("fast", "A 6:10, E 6:34").read();
    assertEquals(
        List.of(1, 1, 2, 1, 1),
        line(imported).getStations().stream().map(Station::getTracks).toList());
    assertTrue(times(imported).get("slow").matches("A 06:00, B 06:10, C \\S+-06:26, D 06:36.*"));
    assertEquals(0, imported.violations());
    assertEquals(0, calls(imported, "slow").get(2).minDwell());
  }

  @Test
  void aPassIsHeldBehindATrainThatItDoesNotOvertake() throws Exception {
    feed.trip("slow", "A 6:00, B 6:20, C 6:24").trip("other", "A 8:00, B 8:04, C 8:24");
    Imported imported = feed.trip("fast", "A 6:04, C 6:32").read();
    assertEquals("A 06:04, B 06:22, C 06:32", times(imported).get("fast"));
    assertEquals(0, imported.violations());
  }

  @Test
  void stopsAndTrainsInOneMinuteAreSetApart() throws Exception {
    feed.shrink()
        .trip("1", "A 6:00, B 6:00, C 6:02")
        .trip("2", "A 7:00, B 7:02")
        .trip("3", "A 7:00, B 7:03");
    Imported imported = feed.read();
    assertEquals("A 06:00, B 06:00:30, C 06:02", times(imported).get("1"));
    assertEquals("A 07:00:30, B 07:03", times(imported).get("3"));
    assertEquals(0, imported.violations());
  }

  @Test
  void aTrainThatIsOvertakenWithinOneMinuteLeavesLaterInIt() throws Exception {
    feed.trip("waits", "A 6:00, B 6:03, C 6:07").trip("passes", "A 6:01, B 6:03, C 6:06");
    feed.trip("stands", "A 7:00, B 7:03-7:05, C 7:09").trip("follows", "A 7:01, B 7:03, C 7:06");
    Imported imported = feed.read();
    assertTrue(times(imported).get("waits").matches("A 06:00, B \\S+-06:03:30, C 06:07"));
    assertEquals("A 07:01, B 07:03:30, C 07:06", times(imported).get("follows"));
    assertEquals(0, imported.violations());
  }

  @Test
  void theNotesSayWhichRuleIsBrokenAndWhere() throws Exception {
    Imported imported = feed.trip("1", "A 6:00, B 6:20").trip("2", "A 6:05, B 6:15").read();
    assertEquals(
        List.of(
            "A train overtakes between two stations, where a plan has one track each way, before: B (1)."),
        imported.breaches());
    assertTrue(imported.plan().getNotes().contains(imported.breaches().get(0)));
  }

  @Test
  void theHeadwayIsFittedUnlessItIsGiven() throws Exception {
    feed.trip("1", "A 6:00, B 6:10").trip("2", "A 6:01, B 6:15");
    assertEquals(
        List.of(60, 120),
        line(feed.read()).getStations().stream().map(Station::getHeadway).toList());
    Imported strict =
        feed.read(Stretch.WHOLE, new Assumptions(1, 180, 0, 600, 5, 50, Assumptions.Windows.STOPS));
    assertEquals(180, line(strict).getStations().get(0).getHeadway());
    assertEquals(3, strict.violations());
  }

  @Test
  void optionsBecomeLimits() throws Exception {
    Assumptions given = new Assumptions(2, 90, 60, 300, 10, 100, Assumptions.Windows.ORIGIN);
    Imported imported = feed.trip("1", "A 6:00, B 6:11, C 6:21").read(Stretch.WHOLE, given);
    assertEquals("A 05:59-06:00, B 06:10-06:11, C 06:21-06:22", times(imported).get("1"));
    PlannedCall call = calls(imported, "1").get(1);
    assertEquals(
        List.of(540, 1200, 60, 300, 2),
        List.of(
            call.minRun(),
            call.maxRun(),
            call.minDwell(),
            call.maxDwell(),
            call.station().getTracks()));
    assertNull(call.earliestDeparture());
    assertEquals(6 * 3600, calls(imported, "1").get(0).earliestDeparture());
  }
}
