package org.marey.io.published.editors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.marey.io.published.Plans.times;
import static org.marey.io.published.editors.EditorFiles.lines;
import static org.marey.io.published.editors.EditorFiles.links;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.marey.base.InputException;
import org.marey.io.published.Imported;

class FplTest {
  static final String LINE =
      """
      <?xml version="1.0" encoding="utf-8"?>
      <jTrainGraph_timetable version="012" name="Valley" odBT="03:00">
        <stations>
          <sta name="Ash" kml="0.0" tr="2"><track name="7"/><track name="2"/></sta>
          <sta name="Birch" kml="4.5"/>
          <sta name="Cedar" kml="9.0"/>
        </stations>
        <trains>
          <ti name="1" id="0" d="0111111"><t d="23:50" dt="2"/><t/><t a="00:00"/></ti>
          <ta name="2" id="1" d="0111110"><t a="00:30,50"/><t a="00:20" d="00:21:30"/><t d="00:12"/></ta>
          <ti name="3" id="2" d="1000000"><t a="00:00" d="08:00"/><t a="08:05"/><t a="00:00"/></ti>
        </trains>
        <transitions><tra first="0" next="1" staId="LAST"/></transitions>
      </jTrainGraph_timetable>
      """;
  static final String NETWORK =
      """
      <jTrainGraph_timetable version="101"><stations>
        <sta name="C" km="0:9" fpl-id="3" fpl-rt="0"/>
        <sta name="A" km="0:0" fpl-id="1" fpl-rt="0" tr="0:2"/>
        <sta name="B" km="0:4;1:20" fpl-id="2" fpl-rt="0,1" tr="0:2;1:1"/>
        <sta name="D" km="1:26.5" fpl-id="4" fpl-rt="1"/>
      </stations><trains>
        <tr name="1"><t fpl-id="4" d="06:00"/><t fpl-id="2" a="06:08" d="06:09"/><t fpl-id="1" a="06:15"/></tr>
      </trains></jTrainGraph_timetable>
      """;

  @TempDir Path folder;

  @Test
  void takesTheFullestDayWithItsSingleTrackAndTurns() throws Exception {
    Imported imported = read(LINE, null);
    assertEquals(List.of("Ash:2 = Birch - Cedar:1"), lines(imported));
    assertEquals(
        Map.of(
            "1",
            "Ash 23:50, Birch 23:55:18, Cedar 24:00",
            "2",
            "Cedar 24:00-24:12, Birch 24:20-24:21:30, Ash 24:30:30"),
        times(imported));
    assertEquals(
        2, imported.plan().getTimetables().get(0).getRuns().get(0).getTimes().get(0).getTrack());
    assertEquals(List.of("turn 1 > 2 300"), links(imported));
    assertTrue(imported.report().contains("The day is Tuesday"), imported.report());
    assertEquals(0, imported.violations(), imported.report());
  }

  @Test
  void midnightIsNoTimeOnADayTrain() throws Exception {
    assertEquals(Map.of("3", "Ash 08:00, Birch 08:05"), times(read(LINE, DayOfWeek.MONDAY)));
  }

  @Test
  void routesBecomeJoinedLines() throws Exception {
    Imported imported = read(NETWORK, null);
    assertEquals(List.of("A = B* = C", "B* - D:1"), lines(imported));
    assertEquals(26.5, imported.plan().getLines().get(1).getStations().get(1).getKm());
    assertEquals("D 06:00, B 06:08-06:09, A 06:15", times(imported).get("1"));
  }

  @Test
  void singleTrackOnWhichTrainsMeetAllDayIsNotBelieved() throws Exception {
    String trains =
        IntStream.range(10, 23)
            .mapToObj(
                hour ->
                    "<ti><t d='H:00'/><t a='H:10'/></ti><ta><t a='H:11'/><t d='H:01'/></ta>"
                        .replace("H", "" + hour))
            .collect(Collectors.joining());
    String text =
        "<jTrainGraph_timetable><stations><sta name='A'/><sta name='B'/></stations><trains>"
            + trains
            + "</trains></jTrainGraph_timetable>";
    Imported imported = read(text, null);
    assertEquals(List.of("A = B"), lines(imported));
    assertTrue(imported.dropped().get(0).startsWith("The file's single track"), imported.report());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "23:50|23.50|line 9: \"23.50\" is no time",
        "<t/>||train 1: it has 2 entries for 3 stations",
        "0111110|Mo-Fr|not seven digits",
        "</trains>||the XML cannot be read",
        "?>|?><!DOCTYPE a [<!ENTITY e SYSTEM \"other.txt\">]>|has a DOCTYPE",
        "trains>|unused>|no trains: the file has 3 stations"
      })
  void aFaultIsNamed(String sound, String faulty, String message) {
    String text = LINE.replace(sound, faulty == null ? "" : faulty);
    String refusal = assertThrows(InputException.class, () -> read(text, null)).getMessage();
    assertTrue(refusal.contains(message), refusal);
  }

  private Imported read(String text, DayOfWeek day) throws Exception {
    Path file = Files.writeString(folder.resolve("line.fpl"), text);
    return EditorFiles.read(file, new TrainSelection(null, day, null, null));
  }
}
