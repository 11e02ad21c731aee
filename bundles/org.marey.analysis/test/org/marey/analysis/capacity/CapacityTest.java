package org.marey.analysis.capacity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.marey.analysis.Cases;
import org.marey.analysis.Period;
import org.marey.solver.Result;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorStation;
import org.marey.solver.snapshot.Schedule;

class CapacityTest {
  private static final Period HOUR = new Period(0, 3600);

  @Test
  void savingsAgreeWithBruteForceAndRangesHoldThem() {
    int saving = 0;
    int ranges = 0;
    for (Schedule timetable : Cases.solved(60, 4, 3)) {
      Corridor corridor = timetable.corridor();
      Result base = Cases.inquiry().solve(List.of(corridor), List.of(), 1);
      List<Saving> savings =
          Capacity.of(base, OptionalInt.empty(), List.of(timetable), HOUR, Cases.inquiry())
              .savings();
      assertEquals(corridor.stations().size() + 1, savings.size());
      Map<String, Long> truth = new HashMap<>();
      long previous = Long.MAX_VALUE;
      for (Saving one : savings) {
        long saved =
            timetable.delay() - Cases.best(built(corridor, one.measure().station())).delay();
        truth.put(one.measure().title(), saved);
        assertEquals(List.of(saved, saved), List.of(one.least(), one.most()));
        assertTrue(saved <= previous);
        previous = saved;
        saving += saved > 0 ? 1 : 0;
      }
      for (Saving one :
          Capacity.of(base, OptionalInt.empty(), List.of(timetable), HOUR, Cases.stopped())
              .savings()) {
        long saved = truth.get(one.measure().title());
        assertTrue(one.least() <= saved && saved <= one.most());
        ranges += one.isProven() ? 0 : 1;
      }
    }
    assertTrue(saving > 40 && ranges > 40);
  }

  @Test
  void aFastTrainBehindASlowOneNeedsTheDifferenceInRunningTime() {
    Schedule timetable =
        Cases.best(
            Cases.line(
                2,
                Cases.train("slow", 0, 0, 600),
                Cases.train("fast", 1800, 1800, 300),
                Cases.train("later", 3600, 3600, 300)));
    Occupancy first = Occupancy.of(timetable, HOUR).get(0);
    assertEquals(2, first.trains());
    assertEquals(360 + 60, first.seconds());
    assertEquals(420 / 3600.0, first.share());
  }

  @Test
  void dwellsCountAtAStationWithOneTrack() {
    for (int tracks = 1; tracks <= 2; tracks++) {
      Schedule timetable =
          Schedule.alone(Cases.line(tracks, Cases.train("one", 0, 0, 100))).toBuilder()
              .times(0, 1, 100, 145)
              .times(0, 2, 245, 245)
              .build();
      long expected = tracks == 1 ? 105 : 60;
      assertEquals(
          List.of(expected, expected),
          Occupancy.of(timetable, HOUR).stream().map(Occupancy::seconds).toList());
    }
  }

  @Test
  void theBusiestHourHasTheMostEntries() {
    Corridor line =
        Cases.line(
            1,
            Cases.train("early", 0, 0, 100),
            Cases.train("one", 9100, 9100, 100),
            Cases.train("two", 12_000, 12_000, 100));
    assertEquals(new Period(9000, 12_600), Occupancy.busiestHour(List.of(Schedule.alone(line))));
  }

  private static Corridor built(Corridor corridor, String site) {
    return corridor.withStations(
        corridor.stations().stream()
            .map(
                old ->
                    new CorridorStation(
                        old.name(),
                        old.tracks() + (old.name().equals(site) ? 1 : 0),
                        site == null ? Math.max(1, old.headway() * 3 / 4) : old.headway()))
            .toList());
  }
}
