package org.marey.ui.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.SamplePlan;

class PassengerTimetableTest {
  @Test
  void readsLikeAPrintedOne() {
    Schedule alone = SamplePlan.open().shown().schedules().get(0);
    Schedule waiting = alone.toBuilder().times(1, 1, 6 * 3600 + 300, 6 * 3600 + 510).build();
    List<List<String>> cells = new PassengerTimetable(waiting).cells();
    assertEquals(
        List.of("Station", "", "Local-01", "Express 1", "Local-02", "Local-03"), cells.get(0));
    assertEquals(List.of("B", "arr", "06:05", "|", "06:35", "07:05"), cells.get(2));
    assertEquals(List.of("", "dep", "06:08", "|", "06:35", "07:05"), cells.get(3));
    assertEquals(List.of("E", "arr", "06:22", "06:12", "06:52", "07:22"), cells.get(6));
  }
}
