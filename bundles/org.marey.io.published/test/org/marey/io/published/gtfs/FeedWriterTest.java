package org.marey.io.published.gtfs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.marey.io.published.Plans.times;
import static org.marey.io.published.gtfs.FeedTest.refused;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipFile;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.marey.base.InputException;
import org.marey.io.PlanFiles;
import org.marey.io.published.Plans;
import org.marey.model.Line;
import org.marey.model.Plan;
import org.marey.model.TrainName;
import org.marey.model.TrainRun;
import org.marey.model.trains.Trains;

class FeedWriterTest {
  private static final Set<DayOfWeek> DAILY = EnumSet.allOf(DayOfWeek.class);

  @TempDir Path folder;
  private Plan plan;
  private Path zip;

  @BeforeEach
  void example() throws InputException {
    plan = SmallFeed.read(Plans.EXAMPLES.resolve("lakeside-gtfs")).plan();
    zip = folder.resolve("out.zip");
  }

  @Test
  void comesBackWithItsTrainsTimesPassesAndKm() throws InputException {
    plan.getLines().get(0).getStations().get(8).setKm(40.25);
    assertComesBack();
  }

  @Test
  void linesThatShareTheirNamesAndPlacesStayApart() throws InputException {
    Line twin = EcoreUtil.copy(plan.getLines().get(0));
    twin.setName("Twin, the");
    plan.getLines().add(twin);
    for (TrainRun run : EcoreUtil.copyAll(plan.getTimetables().get(0).getRuns())) {
      run.setLine(twin.getName());
      plan.getTimetables().get(0).getRuns().add(run);
    }
    assertComesBack();
  }

  @Test
  void namesStayAsTheyAre() throws Exception {
    List<String> names = List.of("=1+1", "<b>", "تهران", "北京南", "\"a\", 'b'", "'=x", "0012", "#1");
    Line line = plan.getLines().get(0);
    for (int index = 0; index < names.size(); index++) {
      String name = names.get(index);
      String station = line.getStations().get(index).getName();
      TrainName own = line.getSeries().get(0).getTrainNames().get(Math.max(0, index - 2));
      String train = index < 2 ? line.getTrains().get(index).getName() : own.getName();
      line.getStations().get(index).setName(name);
      if (index < 2) {
        line.getTrains().get(index).setName(name);
      } else {
        own.setName(name);
      }
      for (TrainRun run : plan.getTimetables().get(0).getRuns()) {
        run.setTrain(run.getTrain().equals(train) ? name : run.getTrain());
        run.getTimes().stream()
            .filter(time -> time.getStation().equals(station))
            .forEach(time -> time.setStation(name));
      }
    }
    assertComesBack();
    for (String file : List.of("stops.txt", "stop_times.txt")) {
      assertTrue(rows(file).stream().noneMatch(row -> row.startsWith("#")), file);
    }
  }

  @Test
  void asksForAllThatThePlanLacks() throws Exception {
    plan.getPublication().setAgency(null);
    plan.getPublication().setAgencyUrl("example.org");
    plan.getPublication().setTimeZone("CET+1");
    plan.getPublication().setLastDate("2030-02-30");
    plan.getLines().get(0).getStations().get(2).setLatitude(null);
    refused(
        this::write,
        "the name of the agency",
        "not a web address",
        "not a time zone",
        "\"2030-02-30\" is not a date",
        "the coordinates of Fenwick");
    assertFalse(Files.exists(zip));
    Coordinates.read(
        Files.writeString(folder.resolve("at.csv"), "Station;Lat;Lon\nFenwick;54,6;1,25\n"), plan);
    assertEquals(54.6, plan.getLines().get(0).getStations().get(2).getLatitude());
  }

  @Test
  void refusesATimetableForOtherTrains() {
    plan.getTimetables().get(0).getRuns().remove(0);
    refused(this::write, "L101 is missing from the timetable");
  }

  @Test
  void boardingRestrictionsSurvive() throws Exception {
    SmallFeed feed = new SmallFeed(folder).add("trips.txt", "R,week,1");
    feed.file(
        "stop_times.txt",
        "trip_id,arrival_time,departure_time,stop_id,stop_sequence,pickup_type,drop_off_type",
        "1,6:00:00,6:00:00,A,1,0,1",
        "1,6:10:00,6:12:00,B,2,1,1",
        "1,6:20:00,6:20:00,C,3,3,2",
        "1,6:30:00,6:30:00,D,4,1,0");
    PlanFiles.write(feed.read().plan(), folder.resolve("tables"));
    plan = PlanFiles.read(folder.resolve("tables"));
    write();
    assertEquals(List.of("0,1", "1,1", "3,2", "1,0"), boarding());
  }

  @Test
  void aTrainWithoutDwellsCanBeBoarded() throws Exception {
    plan = new SmallFeed(folder).trip("1", "A 6:00, B 6:10, C 6:20").read().plan();
    plan.getLines().get(0).getPatterns().get(0).getCalls().forEach(call -> call.setMaxDwell(0));
    write();
    assertEquals(List.of("0,1", "1,1", "1,0"), boarding());
  }

  private List<String> boarding() throws IOException {
    return rows("stop_times.txt").stream()
        .skip(1)
        .map(row -> String.join(",", List.of(row.split(",")).subList(5, 7)))
        .toList();
  }

  private List<String> rows(String file) throws IOException {
    try (ZipFile feed = new ZipFile(zip.toFile())) {
      return new String(
              feed.getInputStream(feed.getEntry(file)).readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .toList();
    }
  }

  private void write() throws InputException {
    FeedWriter.write(plan, plan.getTimetables().get(0), DAILY, zip);
  }

  private void assertComesBack() throws InputException {
    write();
    Plan back = SmallFeed.read(zip).plan();
    assertEquals(times(plan, true), times(back, true));
    assertEquals(facts(plan), facts(back));
  }

  private static List<Object> facts(Plan plan) {
    List<Object> facts = new ArrayList<>(List.of(plan.getPublication().getAgencyUrl()));
    for (Line line : plan.getLines()) {
      line.getStations()
          .forEach(
              at -> facts.add(List.of(at.getName(), at.getKm(), at.getLatitude(), at.getTracks())));
      Trains.of(line)
          .forEach(
              train -> {
                facts.add(List.of(train.pattern().getType(), train.pattern().getColour()));
                train.calls().forEach(call -> facts.add(call.passes()));
              });
    }
    return facts;
  }
}
