package org.marey.io.published.printed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.marey.io.published.Plans.line;
import static org.marey.io.published.Plans.stations;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.marey.base.Clock;
import org.marey.io.published.Assumptions;
import org.marey.io.published.Imported;
import org.marey.io.published.Stretch;
import org.marey.io.sheet.Row;
import org.marey.io.sheet.Sheet;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;

/** Sheets that look like a plain table and say more. A tilde ends a row. */
class SheetMisreadingTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "Station,1,3,,9~Ash,6:00,6:30,then every,8:00~Birch,6:10,6:40,30 minutes,8:10~Cedar,6:20,6:50,until,8:20>06:00 06:30 07:00 07:30 08:00",
        ",1,,9~Ash,6:00,and hourly until,9:00~Birch,6:10,,9:10>06:00 07:00 08:00 09:00",
        "Train,Ash,Birch,Cedar~1,6:00,6:10,6:20~,then every,2 hours,until~9,10:00,10:10,10:20>06:00 08:00 10:00",
        "Train,Ash,Birch,Cedar~1,6:00,6:10,6:20~alle 20 Minuten~9,7:00,7:10,7:20>06:00 06:20 06:40 07:00",
        "Station,1,3,~Ash,6:00,6:30,then every 15 min until 7:00~Birch,6:10,6:40,>06:00 06:30 06:45 07:00",
        "Station,1,3,,9~Ash,6:05,6:50,then at the same minutes,8:50~Birch,6:15,7:00,past each hour until,9:00>06:05 06:50 07:05 07:50 08:05 08:50",
        "Station,1,,,9~Ash,6:00,:00,xx:50,8:00~Birch,6:10,:10,xx:05,8:10>06:00 06:50 07:00 07:50 08:00",
        "Station,1,,,,9~Ash,6:00,then at these minutes,30,until,8:00~Birch,6:10,past each hour,40,,8:10>06:00 06:30 07:30 08:00",
        "Train,Ash,Birch,Cedar~1,6:00,6:10,6:20~,:00,:10,:20~9,8:00,8:10,8:20>06:00 07:00 08:00",
        "Station,1,,9~Ash,11:00,then every hour,2:00~Birch,11:10,until,2:10>11:00 12:00 13:00 14:00",
        "Station,1,3,5,7~Ash,9:00,11:00,1:00,3:00~Birch,9:10,11:10,1:10,3:10>09:00 11:00 13:00 15:00",
        "Station,1,3,5,7,9~Ash,11:00,12:50,7:00,11:55,12:30~Birch,11:10,1:05,7:10,12:05,12:40>11:00 12:50 19:00 23:55 24:30",
        "Train,1,3,5~,AM,PM,~Ash,12:10,2:00,8:00~Birch,12:20,2:10,8:10>00:10 14:00 20:00",
        "Station,1,3,5~Ash,9:00a,1:00p,3:00~Birch,9:10,1:10,3:10>09:00 13:00 15:00",
        "Station,1,3,2,4~Ash,9:00,11:00,6:10,8:10~Birch,9:10,11:10,6:00,8:00>06:00 08:00 09:00 11:00"
      })
  void describedTrainsRunAtTheirTimes(String table, String departures) throws Exception {
    assertEquals(departures, departures(read(table)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "Station,1,,9~Ash,6:00,then about every,9:00~Birch,6:10,10 minutes,9:10>column C (\"then about every 10 minutes\")",
        "Station,1,9,~Ash,6:00,9:00,then every~Birch,6:10,9:10,30 minutes>column D (\"then every 30 minutes\")",
        "Station,Run,1,9~Ash,,6:00,9:00~Birch,0:10,6:10,9:10>column B (\"Run 0:10\")",
        "Station,,1,9~Ash,0:00,6:00,9:00~Birch,0:10,6:10,9:10>column B (\"0:00 0:10\")",
        "Station,1,9~Ash,6:00,9:00~,0:10,0:10~Birch,6:10,9:10>row 3 (\"0:10 0:10\")",
        "Train,Ash,Birch,Takes~1,6:00,6:10,0:10~9,9:00,9:10,0:10>column D (\"Takes 0:10 0:10\")",
        "Train,Ash,0:10,Birch~1,6:00,,6:10~9,9:00,,9:10>column C (\"0:10\")",
        "Station,Zone,1,9~Ash,I,6:00,9:00~Birch,II,6:10,9:10>column B (\"Zone I II\")",
        "Train,1,9~Days,SX,SO~Ash dep,6:00,9:00~Birch arr,6:10,9:10>row 2 (\"Days SX SO\")",
        "Station,1,9~Ash,6:00,9:00c~Birch,6:10,9:10>beside times: 9:00c",
        "Station,1,9~Ash,6:00,9:00~Birch,6:10,9:10~No trains in May>row 4 (\"No trains in May\")",
        "Station,9,1~Ash,9:00,6:00~Birch,9:10,6:10>taken as printed"
      })
  void whatIsNotReadIsNamed(String table, String named) throws Exception {
    Imported imported = read(table);
    assertEquals("06:00 09:00", departures(imported));
    assertEquals(List.of("Ash", "Birch"), stations(imported));
    assertTrue(imported.report().contains(named), imported.report());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "km 0 10 20 30>0.0 10.0 20.0 30.0>distances are in km",
        "miles 0 10 20 30>0.0 16.093 32.187 48.28>distances are in miles",
        "Distance 0 10000 20000 30000>0.0 10.0 20.0 30.0>distances are in metres",
        "km 0 100 20 30>0.0 10.0 20.0 30.0>are estimated: Birch",
        "km 0 10 20 300>0.0 10.0 20.0 30.0>could run in its time: Dale",
        "km 0 ten 20 30>0.0 10.0 20.0 30.0>row 3, column B",
        "km 30 20 - 0>30.0 20.0 10.0 0.0>neighbours' at: Cedar"
      })
  void oneBadDistanceSpoilsNoOther(String column, String km, String named) throws Exception {
    Imported imported =
        read(
            "Station,%s,1~Ash,%s,6:00~Birch,%s,6:10~Cedar,%s,6:20~Dale,%s,6:30"
                .formatted((Object[]) column.split(" ")));
    assertEquals(
        km,
        line(imported).getStations().stream()
            .map(at -> "" + at.getKm())
            .collect(Collectors.joining(" ")));
    assertTrue(imported.report().contains(named), imported.report());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "6:00 6:20 6:40>06:00>Duplicate trains",
        "7:00 7:20/11:20 11:40>06:00 07:00 11:20>Waits of hours",
        "7:00 7:01 7:40>06:00 07:00>implausible speed"
      })
  void theImplausibleIsNamedAndNotBuiltIn(String column, String departures, String named)
      throws Exception {
    Imported imported =
        read(
            "Station,km,1,3~Ash,0,6:00,%s~Birch,30,6:20,%s~Cedar,60,6:40,%s"
                .formatted((Object[]) column.split(" ")));
    assertEquals(departures, departures(imported));
    assertTrue(imported.report().contains(named), imported.report());
    for (PlannedTrain train : Trains.of(line(imported))) {
      assertTrue(train.calls().get(1).minRun() > 1000 && train.calls().get(1).maxDwell() <= 600);
    }
  }

  @Test
  void hiddenRowsAndColumnsAreLeftOutAndNamed() throws Exception {
    Sheet sheet =
        new Sheet(
            "a",
            "a",
            Sheet.WORKBOOK,
            List.of(
                new Row(1, List.of("Train", "Ash", "6:30", "Birch")),
                new Row(2, List.of("1", "6:00", "6:05", "6:10")),
                new Row(3, List.of("3", "7:00", "7:05", "7:10")),
                new Row(4, List.of("5", "8:00", "8:05", "8:10"))));
    sheet.hidden().columns().set(2);
    sheet.hidden().rows().set(3);
    SheetTables tables = SheetTables.of(sheet);
    assertEquals(List.of("column C", "row 3"), tables.hidden());
    TimesBlock turned = tables.blocks().get(0).turned();
    assertEquals("5 8:00 8:10", turned.textOfColumn(turned.trainColumns[1]));
  }

  private Imported read(String table) throws Exception {
    Path file = Files.writeString(folder.resolve("t.csv"), table.replace('~', '\n'));
    return PrintedTimetable.open(file).toPlan(List.of(), null, Stretch.WHOLE, Assumptions.DEFAULT);
  }

  private static String departures(Imported imported) {
    return imported.plan().getTimetables().get(0).getRuns().stream()
        .map(run -> Clock.formatShort(run.getTimes().get(0).getDeparture()))
        .sorted()
        .collect(Collectors.joining(" "));
  }
}
