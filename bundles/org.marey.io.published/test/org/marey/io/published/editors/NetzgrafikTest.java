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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.marey.base.InputException;
import org.marey.io.published.Imported;

class NetzgrafikTest {
  /** Run 1 is two-hourly from A over B to C, and its second section points backward. */
  static final String PATTERN =
      """
      {"nodes": [
        {"id": 7, "betriebspunktName": "A ", "perronkanten": 2},
        {"id": 8, "betriebspunktName": "b", "fullName": "B", "perronkanten": 3, "connectionTime": 4,
         "transitions": [{"port1Id": 2, "port2Id": 4}], "connections": [{"port1Id": 2, "port2Id": 5}]},
        {"id": 9, "betriebspunktName": "C"}, {"id": 1, "betriebspunktName": "D"}],
       "trainrunSections": [
        {"trainrunId": 1, "sourceNodeId": 7, "sourcePortId": 1, "targetNodeId": 8, "targetPortId": 2,
         "sourceDeparture": {"time": 5, "consecutiveTime": 65}, "targetArrival": {"time": 15},
         "targetDeparture": {"time": 45}, "sourceArrival": {"time": 55}, "travelTime": {"time": 70}},
        {"trainrunId": 1, "sourceNodeId": 9, "sourcePortId": 3, "targetNodeId": 8, "targetPortId": 4,
         "sourceDeparture": {"time": 37, "consecutiveTime": 157}, "targetArrival": {"time": 43},
         "targetDeparture": {"time": 17}, "sourceArrival": {"time": 23}, "travelTime": {"time": 6}},
        {"trainrunId": 2, "sourceNodeId": 8, "sourcePortId": 5, "targetNodeId": 1, "targetPortId": 6,
         "sourceDeparture": {"time": 25}, "targetArrival": {"time": 35}, "travelTime": {"time": 10}}],
       "trainruns": [
        {"id": 1, "name": "1", "categoryId": 0, "frequencyId": 1, "trainrunTimeCategoryId": 0},
        {"id": 2, "name": "2", "categoryId": 0, "frequencyId": 0, "trainrunTimeCategoryId": 1, "direction": "one_way"}],
       "metadata": {
        "trainrunCategories": [{"id": 0, "shortName": "S", "nodeHeadwayStop": 3, "minimalTurnaroundTime": 8}],
        "trainrunFrequencies": [{"id": 0, "frequency": 60}, {"id": 1, "frequency": 120}],
        "trainrunTimeCategories": [{"id": 0, "weekday": [1, 2, 3, 4, 5, 6, 7]},
         {"id": 1, "weekday": [6], "dayTimeInterval": [{"from": 480, "to": 540}]}]}}
      """;

  @TempDir Path folder;

  @Test
  void thePatternIsRepeatedWithItsTurnsAndConnections() throws Exception {
    Imported imported = read(PATTERN, new TrainSelection(null, null, 7 * 3600, 9 * 3600));
    assertEquals(List.of("A:2 = B*:3 = C", "B*:3 = D"), lines(imported));
    assertEquals(
        Map.of(
            "S 1 A 07:05", "A 07:05, B 08:15-08:17, C 08:23",
            "S 1 C 08:37", "C 08:23-08:37, B 08:43-08:45, A 09:55",
            "S 2 B 08:25", "B 08:25, D 08:35"),
        times(imported));
    assertEquals(
        List.of("turn S 1 A 07:05 > S 1 C 08:37 480", "connection S 1 A 07:05 > S 2 B 08:25 240"),
        links(imported));
    assertEquals(180, imported.plan().getLines().get(0).getStations().get(0).getHeadway());
    assertEquals(0, imported.violations(), imported.report());
  }

  @Test
  void aWholeDayMakesSeries() throws Exception {
    Imported imported = read(PATTERN, new TrainSelection(null, DayOfWeek.MONDAY, null, null));
    assertEquals(19, times(imported).size());
    assertEquals(2, imported.plan().getLines().get(0).getSeries().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"targetNodeId\": 1|\"targetNodeId\": 5|trainrunSections[2].targetNodeId is 5, but nothing",
        "\"time\": 15|\"time\": \"soon\"|trainrunSections[0].targetArrival.time is no number",
        "\"frequency\": 60|\"frequency\": 0|less than a minute",
        "}]}]}}|}]|damaged or cut short",
        "trainruns|runs|no file of Netzgrafik-Editor"
      })
  void aFaultIsNamed(String sound, String faulty, String message) {
    String text = PATTERN.replace(sound, faulty);
    String refusal =
        assertThrows(InputException.class, () -> read(text, TrainSelection.DEFAULT)).getMessage();
    assertTrue(refusal.contains(message), refusal);
  }

  private Imported read(String text, TrainSelection selection) throws Exception {
    return EditorFiles.read(Files.writeString(folder.resolve("net.json"), text), selection);
  }
}
