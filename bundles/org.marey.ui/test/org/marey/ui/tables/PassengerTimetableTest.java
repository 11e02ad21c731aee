package org.marey.ui.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.marey.solver.snapshot.Direction;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.SampleNetwork;
import org.marey.ui.SamplePlan;
import org.marey.ui.document.PlanDocument;

class PassengerTimetableTest {
  @Test
  void readsLikeAPrintedOne() {
    Schedule alone = SamplePlan.open().shown().schedules().get(0);
    Schedule waiting = alone.toBuilder().times(1, 1, 6 * 3600 + 300, 6 * 3600 + 510).build();
    List<List<String>> cells = new PassengerTimetable(LineRuns.of(waiting)).cells();
    assertEquals(
        List.of("Station", "", "Local-01", "Express 1", "Local-02", "Local-03"), cells.get(0));
    assertEquals(List.of("B", "arr", "06:05", "|", "06:35", "07:05"), cells.get(2));
    assertEquals(List.of("", "dep", "06:08", "|", "06:35", "07:05"), cells.get(3));
    assertEquals(List.of("E", "arr", "06:22", "06:12", "06:52", "07:22"), cells.get(6));
  }

  @Test
  void aLineOfANetworkHasAColumnForEachRunAlongIt(@TempDir Path folder) throws Exception {
    PlanDocument document = SampleNetwork.open(folder);
    LineRuns runs =
        LineRuns.of(document.shown().schedules(), document.line(), Direction.FORWARD).orElseThrow();
    assertEquals(
        List.of(
            List.of("Station", "", "up", "shuttle", "shuttle"),
            List.of("Port", "dep", "06:00", "", ""),
            List.of("Fork", "dep", "|", "07:00", "07:10"),
            List.of("City", "arr", "", "07:05", "07:15")),
        new PassengerTimetable(runs).cells());
  }
}
