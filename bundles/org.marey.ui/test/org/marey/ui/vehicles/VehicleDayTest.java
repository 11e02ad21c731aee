package org.marey.ui.vehicles;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.marey.ui.SampleNetwork;
import org.marey.ui.SamplePlan;

class VehicleDayTest {
  @Test
  void trainsThatTurnShareAVehicle(@TempDir Path folder) throws Exception {
    List<VehicleDay> days = VehicleDay.of(SampleNetwork.open(folder).shown().schedules());
    assertEquals(
        List.of(List.of("up", "down"), List.of("shuttle")),
        days.stream()
            .map(day -> day.trips().stream().map(trip -> trip.train().name()).toList())
            .toList());
    assertEquals(1, VehicleDay.mostUnderWay(days));
  }

  @Test
  void withoutTurnsEachTrainNeedsItsOwn() {
    List<VehicleDay> days = VehicleDay.of(SamplePlan.open().shown().schedules());
    assertEquals(5, days.size());
    assertEquals(2, VehicleDay.mostUnderWay(days));
  }
}
