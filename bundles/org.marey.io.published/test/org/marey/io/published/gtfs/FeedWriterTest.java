package org.marey.io.published.gtfs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.marey.io.published.Plans.times;
import static org.marey.io.published.gtfs.FeedTest.refused;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.marey.base.InputException;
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
  void namesStayAsTheyAre() throws InputException {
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
