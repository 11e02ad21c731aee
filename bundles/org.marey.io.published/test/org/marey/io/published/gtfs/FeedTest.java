package org.marey.io.published.gtfs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.marey.io.published.Plans.stations;
import static org.marey.io.published.Plans.times;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.marey.base.InputException;
import org.marey.io.published.Assumptions;
import org.marey.io.published.Imported;
import org.marey.io.published.Stretch;

/** The files of a feed, its calendars and its limits. */
class FeedTest {
  private static final String FREQUENCIES = "trip_id,start_time,end_time,headway_secs";

  @TempDir Path folder;
  private SmallFeed feed;

  @BeforeEach
  void oneTrip() {
    feed = new SmallFeed(folder).trip("1", "A 6:00, B 6:10");
  }

  @Test
  void aMistypedTripIdIsAFaultOfTheTripAroundIt() throws Exception {
    feed.trip("first", "A 6:30, B 6:40, C 6:50").trip("second", "A 7:00, B 7:10, C 7:20");
    String sound = feed.files.get("stop_times.txt");
    for (String time : List.of("7:00", "7:10", "7:20")) {
      feed.files.put("stop_times.txt", sound.replace("second," + time, "secnod," + time));
      String message = assertThrows(InputException.class, feed::read).getMessage();
      assertTrue(
          message.contains(": trip_id \"secnod\" is not in trips.txt; is it second?"), message);
      Imported rest =
          SmallFeed.day(feed.write())
              .toPlan(Stretch.WHOLE, Assumptions.DEFAULT, SmallFeed.SKIP_FAULTY);
      assertEquals(Set.of("1", "first"), times(rest).keySet());
    }
  }

  @Test
  void otherReferencesToNothingAreReported() throws Exception {
    feed.trip("2", "A 6:00, F 6:10")
        .add("trips.txt", "R,week,1")
        .add("stops.txt", "F,F,50.5,10,nowhere")
        .add("stop_times.txt", "gone,7:00:00,7:00:00,A,1", "gone,7:10:00,7:10:00,F,2")
        .file(
            "frequencies.txt", "trip_id,start_time,end_time,headway_secs", "l,6:00:00,7:00:00,600");
    assertEquals(
        List.of(
            "Further rows of trips.txt for the same trip_id: 1.",
            "Frequencies of trips that are not in trips.txt: l.",
            "Stop times of trips that are not in trips.txt: gone (row 6).",
            "Parent stations that are not in stops.txt: nowhere."),
        feed.read().dropped().subList(0, 4));
  }

  @Test
  void exceptionsAddAndRemoveDays() throws Exception {
    feed.file(
        "calendar_dates.txt",
        "service_id,date,exception_type",
        "week,20300107,2",
        "week,20300203,1");
    Route route = Feed.open(feed.write(), FeedProgress.NONE).routes().get(0);
    assertEquals("2030-01-08 to 2030-02-03", route.dates());
    assertEquals(0, route.runs(SmallFeed.MONDAY));
    assertEquals(0, route.runs(LocalDate.of(2030, 1, 12)));
    assertEquals(1, route.runs(LocalDate.of(2030, 1, 31)));
    assertEquals(Optional.of(LocalDate.of(2030, 1, 8)), Route.usualDay(List.of(route)));
    refused(feed::read, "route R has no run on 2030-01-07; its dates are 2030-01-08 to");
  }

  @Test
  void eitherCalendarFileIsEnough() throws Exception {
    feed.files.remove("calendar.txt");
    refused(feed::read, "lacks both calendar.txt and calendar_dates.txt");
    feed.file("calendar_dates.txt", "service_id,date,exception_type", "week,20300107,1");
    assertEquals(Set.of("1"), times(feed.read()).keySet());
  }

  @Test
  void frequenciesRepeatATripUpToButNotAtTheEnd() throws Exception {
    feed.file(
        "frequencies.txt", FREQUENCIES, "1,23:00:00,24:00:00,1800", "1,24:00:00,24:21:00,1200");
    Map<String, String> times = times(feed.read());
    assertEquals(Set.of("1 23:00", "1 23:30", "1 24:00", "1 24:20"), times.keySet());
    assertEquals("A 24:20, B 24:30", times.get("1 24:20"));
    assertEquals(
        4, Feed.open(feed.write(), FeedProgress.NONE).routes().get(0).runs(SmallFeed.MONDAY));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void readsFilesAsPeopleSaveThem(String charset) throws Exception {
    feed.file(
        "stops.txt",
        (charset.equals("UTF-8") ? "\uFEFF" : "") + "Our stops",
        " Stop ID ;extra;STOP_NAME;stop_lat;stop_lon\r",
        "",
        "A;x; \"Zürich; \"\"HB\"\"\";50,0;10",
        "B;x;Genève ;50,1;10");
    Imported imported = SmallFeed.read(feed.write("export/gtfs/", Charset.forName(charset)));
    assertEquals(List.of("Zürich; \"HB\"", "Genève"), stations(imported));
    assertEquals(50.1, imported.plan().getLines().get(0).getStations().get(1).getLatitude());
  }

  @Test
  void readsAFolderWithStopTimesInAnyOrder() throws Exception {
    feed.add("stop_times.txt", "1,5:50:00,,C,2", "1,6:10:00,6:10:00,B,20");
    feed.file("stops.txt", "stop_id", "A", "B", "C");
    for (Map.Entry<String, String> file : feed.files.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    assertEquals(Map.of("1", "C 05:50, A 06:00, B 06:10"), times(SmallFeed.read(folder)));
  }

  @Test
  void reportsAllFaultyTripsOrLeavesThemOut() throws Exception {
    feed.trip("2", "A 7:00, B 6:55").trip("3", "A 8:00, Z 8:10").trip("4", "A 9:00, B 9:61");
    feed.trip("5", "A 9:30, B");
    refused(
        feed::read,
        "stop_times.txt, row 5: trip 2 goes back in time",
        "row 7: trip 3 calls at stop Z, which is not in stops.txt",
        "row 9: arrival_time is \"9:61:00\"",
        "row 11: trip 5 has no time at its last stop");
    Imported rest =
        SmallFeed.day(feed.write())
            .toPlan(Stretch.WHOLE, Assumptions.DEFAULT, SmallFeed.SKIP_FAULTY);
    assertEquals(Set.of("1"), times(rest).keySet());
    assertTrue(rest.dropped().contains("Faulty trips: 2, 3, 4, 5."));
  }

  @Test
  void listsTripsThatBelongNowhere() throws Exception {
    feed.add("trips.txt", "r,week,2", "R,weak,3");
    assertTrue(feed.read().report().contains("whose service runs on no day: 2, 3."));
  }

  @Test
  void aPaleColourIsDarkened() throws Exception {
    feed.file("routes.txt", "route_id,route_color", "R,FFFF00");
    assertEquals("#BABA00", feed.read().plan().getLines().get(0).getPatterns().get(0).getColour());
  }

  @Test
  void timesThatRestartAtMidnightCountOn() throws Exception {
    assertEquals("A 23:55, B 24:05", times(feed.trip("2", "A 23:55, B 0:05").read()).get("2"));
  }

  @Test
  void namesWhatIsMissing() throws Exception {
    refused(
        () -> Feed.open(feed.write(), FeedProgress.NONE).routes(List.of("Blue")),
        "no route \"Blue\"");
    feed.file("stop_times.txt", "trip_id,stop_id,arrival_time,departure_time");
    refused(feed::read, "stop_times.txt: the header lacks stop_sequence");
    feed.files.remove("trips.txt");
    refused(feed::read, "the feed lacks trips.txt");
    refused(() -> SmallFeed.read(Files.writeString(folder.resolve("x.zip"), "text")), "not a zip");
  }

  @Test
  void refusesWhatIsPastALimit() {
    feed.file("frequencies.txt", FREQUENCIES, "1,0:00:00,999:00:00,1");
    refused(feed::read, "too many trains");
    feed.files.remove("frequencies.txt");
    feed.file("stops.txt", "stop_id", "\"" + "1,2,3\n".repeat(400_000));
    refused(feed::read, "a row is longer than the limit");
    feed.file("stops.txt", "stop_id", "\n".repeat(11 << 20));
    refused(feed::read, "200 times its size");
  }

  @Test
  void refusesAZipWhoseChecksumIsWrong() throws IOException {
    Path zip = feed.write();
    byte[] bytes = Files.readAllBytes(zip);
    int name = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("stop_times.txt");
    // In the zip's directory, an entry's checksum lies 30 bytes before its name.
    bytes[name - 30] ^= 1;
    refused(() -> SmallFeed.read(Files.write(zip, bytes)), "the checksum is wrong");
  }

  static void refused(Executable reading, String... parts) {
    String message = assertThrows(InputException.class, reading).getMessage();
    for (String part : parts) {
      assertTrue(message.contains(part), message);
    }
  }
}
