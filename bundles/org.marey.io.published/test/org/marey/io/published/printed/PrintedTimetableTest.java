package org.marey.io.published.printed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.marey.io.published.Plans.line;
import static org.marey.io.published.Plans.passes;
import static org.marey.io.published.Plans.stations;
import static org.marey.io.published.Plans.times;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.marey.base.InputException;
import org.marey.io.PlanFiles;
import org.marey.io.published.Assumptions;
import org.marey.io.published.Imported;
import org.marey.io.published.Plans;
import org.marey.io.published.Stretch;
import org.marey.io.published.gtfs.Feed;
import org.marey.io.published.gtfs.FeedChoices;
import org.marey.io.published.gtfs.FeedProgress;
import org.marey.model.Line;
import org.marey.model.Plan;
import org.marey.model.Timetable;
import org.marey.model.TrainRun;

/** In these tables a tilde ends a row. */
class PrintedTimetableTest {
  private static final Path EXAMPLE = Plans.EXAMPLES.resolve("lakeside-printed.csv");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Station,101,103~Ash,11:50,23:50~Birch,12:00,|~Cedar,13:10,0:10",
        "Winter timetable~~,101,103~Ash,11:50,23:50~Birch,12:00,~~Cedar,13:10,24:10~Notes~x,Not on Sundays",
        ",Winter timetable~Train,101,103~Days,SX,SX~Ash dep,11:50 AM,11:50 PM~Birch (dep),12:00 PM,--~Platform,2,1~Cedar arr,1:10 PM,12:10 AM",
        "Train,101,103~,AM,PM~Ash,11:50,11:50~Birch,12:00,↓~Cedar,1:10,12:10",
        "Train,Ash,Birch,Cedar~101,11:50,12:00,13:10~103,23:50,...,0:10",
        "Our trains~No.,Type,Ash,Birch,Cedar,Notes~101,Local,11:50,12:00,13:10,Bikes~103,Fast,23:50,,0:10",
        "km;Station;101;103~0,00;Ash;11.50;23.50~5,20;Birch;12;|~10,40;Cedar;13.1;0.10",
        "Halts,km,101,103~Ash,0,11:50,23:50~Birch,4,12:00,~Cedar,9,13:10,0:10",
        ",101,103~Ash,1150,2350~Birch,1200,pass~Cedar,1310,0010",
        "Train,Ash,Birch,Cedar~101,1150,1200,1310~103,2350,-,0010",
        "Station,101,103~Ash,d 11:50,23:50*~Birch,12:00x,x~Cedar,13:10a,00:10:00 a",
        "Station,101,103~Ash,11h50,23h50~Birch,۱۲:۰۰,|~Cedar,13h10,0h10",
        "Station,101,103~Cedar,13:10,0:10~Birch,12:00,|~Ash,11:50,23:50"
      })
  void everyLayoutGivesTheSameTrains(String table) throws Exception {
    Imported imported = read(table);
    assertEquals("Ash 11:50, Birch 12:00, Cedar 13:10", times(imported).get("101"));
    assertTrue(times(imported).get("103").matches("Ash 23:50, Birch \\S+, Cedar 24:10"));
    assertEquals(2, times(imported).size());
    assertEquals(List.of("Birch"), passes(imported, "103"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Station,,1,3~Ash,dep,6:00,7:00~Birch,arr,6:10,~,dep,6:12,7:10~Cedar,arr,6:20,7:20",
        ",1,3~Ash,6:00,7:00~Birch a,6:10,7:10~Birch d,6:12,7:10~Cedar,6:20,7:20",
        ",1,3~Ash,6:00,7:00~Birch,6:10/6:12,7:10~Cedar,6:20,7:20",
        ",1,3~Ash,6:00,7:00~Birch,\"6:10\n6:12\",7:10~Cedar,6:20,7:20",
        "Train,Ash,Birch,,Cedar~,dep,arr,dep,arr~1,6:00,6:10,6:12,6:20~3,7:00,,7:10,7:20",
        "Train,Ash dep,Birch arr,Birch dep,Cedar arr~1,6:00,6:10,6:12,6:20~3,7:00,7:10,7:10,7:20",
        ",1,3~Cedar,6:20,7:20~Birch dep,6:12,7:10~Birch arr,6:10,~Ash,6:00,7:00"
      })
  void readsArrivalsAndDepartures(String table) throws Exception {
    assertEquals(
        Map.of(
            "1",
            "Ash 06:00, Birch 06:10-06:12, Cedar 06:20",
            "3",
            "Ash 07:00, Birch 07:10, Cedar 07:20"),
        times(read(table)));
  }

  @Test
  void readsDownOnOneSideAndUpOnTheOther() throws Exception {
    Imported imported =
        read("1,km,Station,2~6:00,0,تهران,7:20~(6:10),4.5,北京,7:10~6:20,9,=1+1,7:00");
    assertEquals(List.of("تهران", "北京", "=1+1"), stations(imported));
    assertEquals("=1+1 07:00, 北京 07:10, تهران 07:20", times(imported).get("2"));
    assertEquals(List.of("北京"), passes(imported, "1"));
    assertEquals(4.5, line(imported).getStations().get(1).getKm());
  }

  @Test
  void trainsListedAfterTheEveningRunAfterMidnight() throws Exception {
    Map<String, String> times = times(read(",1,3,5~Ash,5:00,23:30,0:30~Birch,5:10,23:40,0:40"));
    assertEquals("Ash 05:00, Birch 05:10", times.get("1"));
    assertEquals("Ash 24:30, Birch 24:40", times.get("5"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        ",1,3~Ash,6:00,7:00~Birch,6:61,7:10~Cedar,6:20,7:20>row 3, column B: \"6:61\" is neither",
        ",1,3~Ash,6:00,7:00~Birch,6:10,7:30~Cedar,6:20,7:20~Dale,6:30,7:40>row 4, column C: the time goes back",
        ",1,3~Ash,14:00,12:50~Birch,14:10,12:55~Cedar,14:20,1:05~Dale,14:30,1:15>12-hour clock",
        ",1,3~Ash,6:00,7:00~Birch,6:10,7:10~Ash,6:20,7:20>Ash comes a second time",
        ",Owl,Lark~Ash,6:00,7:00~Birch,6:10,7:10>not clear whether the trains run across or down",
        "Station,Fare~Ash,cheap>no printed timetable"
      })
  void namesTheCellAndTheCause(String table, String cause) {
    String message = assertThrows(InputException.class, () -> read(table)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void agreesWithTheFeedOfTheSameRailway() throws Exception {
    Feed feed = Feed.open(Plans.EXAMPLES.resolve("lakeside-gtfs"), FeedProgress.NONE);
    Imported printed = read(EXAMPLE, List.of());
    assertEquals(
        times(
            feed.read(feed.routes(), null, FeedProgress.NONE)
                .toPlan(Stretch.WHOLE, Assumptions.DEFAULT, FeedChoices.DEFAULT)),
        times(printed));
    assertEquals(0, printed.violations());
  }

  @Test
  void readsTheSheetsOfMareysOwnWorkbook() throws Exception {
    Plan plan = read(EXAMPLE, List.of()).plan();
    Timetable published = plan.getTimetables().get(0);
    Line twin = EcoreUtil.copy(plan.getLines().get(0));
    twin.setName("Twin");
    plan.getLines().add(twin);
    for (TrainRun run : EcoreUtil.copyAll(published.getRuns())) {
      run.setLine("Twin");
      run.getTimes().forEach(time -> time.setTrack(1));
      published.getRuns().add(run);
    }
    Path workbook = folder.resolve("plan.xlsx");
    PlanFiles.write(plan, workbook);
    Imported again = read(workbook, List.of());
    assertEquals(times(plan, true), times(again.plan(), true));
    assertTrue(again.report().contains("to keep all, open the workbook as a plan"), again.report());

    Timetable second = EcoreUtil.copy(published);
    second.setName("Second");
    plan.getTimetables().add(second);
    PlanFiles.write(plan, workbook);
    String message =
        assertThrows(InputException.class, () -> read(workbook, List.of())).getMessage();
    assertTrue(message.contains("several sheets hold trains of one direction"), message);
    assertEquals(times(plan, true), times(read(workbook, List.of("second")).plan(), true));
  }

  private Imported read(String table) throws IOException, InputException {
    return read(Files.writeString(folder.resolve("t.csv"), table.replace('~', '\n')), List.of());
  }

  private static Imported read(Path file, List<String> sheets) throws InputException {
    return PrintedTimetable.open(file).toPlan(sheets, null, Stretch.WHOLE, Assumptions.DEFAULT);
  }
}
