package org.marey.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.marey.model.Origin;
import org.marey.model.StationTime;
import org.marey.model.Timetable;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

class TimetableFitTest {
  private final Network network = Snapshots.network(Plans.of(Plans.NETWORK));
  private final Schedule schedule =
      Schedule.alone(network).toBuilder()
          .timesOfCall(0, 3, 30_000, 30_001)
          .trackOfCall(0, 3, 2)
          .build();
  private final Timetable timetable = Timetables.of("T", Origin.EDITED, List.of(schedule));
  private final List<StationTime> times = timetable.getRuns().get(0).getTimes();

  TimetableFitTest() throws IOException {}

  @Test
  void aTrainThatReturnsKeepsTheTimesOfEachCall() {
    assertEquals(
        List.of("Port", "Fork", "Mill", "Fork"),
        times.stream().map(StationTime::getStation).toList());
    assertEquals(
        new TimetableFit(List.of(schedule), List.of()), TimetableFit.of(timetable, network));
    assertFalse(Timetables.isOutdated(timetable, network));
    assertTrue(Timetables.isOutdated(timetable, network.withFixedDispatch(true)));
  }

  @Test
  void tooFewTimesAtAStationAreAMismatch() {
    times.remove(3);
    assertEquals(List.of("S-01 has no times for its return to Fork"), mismatches());
  }

  @Test
  void soAreTooMany() {
    times.add(EcoreUtil.copy(times.get(3)));
    assertEquals(List.of("S-01 has more times than calls at Fork"), mismatches());
  }

  private List<String> mismatches() {
    return TimetableFit.of(timetable, network).mismatches().stream()
        .map(TimetableFit.Mismatch::message)
        .toList();
  }
}
