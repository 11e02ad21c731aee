package org.marey.analysis.capacity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.marey.analysis.Cases;
import org.marey.analysis.Journey;
import org.marey.analysis.Period;
import org.marey.solver.Result;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorStation;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.NetworkStation;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Schedule;
import org.marey.solver.snapshot.Section;
import org.marey.testkit.BruteForce;

class CapacityTest {
  private static final Period HOUR = new Period(0, 3600);

  @Test
  void savingsAgreeWithBruteForceAndRangesHoldThem() {
    int saving = 0;
    int ranges = 0;
    for (Schedule timetable : Cases.solved(60, 4, 3)) {
      Corridor corridor = timetable.corridor();
      Result base = Cases.inquiry().solveParts(timetable.network(), List.of(), 1);
      List<Saving> savings =
          Capacity.of(base, OptionalInt.empty(), timetable, HOUR, Cases.inquiry()).savings();
      assertEquals(
          Journey.all(List.of(timetable)).flatMap(one -> one.stations().stream()).distinct().count()
              + 1,
          savings.size());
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
          Capacity.of(base, OptionalInt.empty(), timetable, HOUR, Cases.stopped()).savings()) {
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
          tracks == 1 ? List.of(expected) : List.of(expected, expected),
          Occupancy.of(timetable, HOUR).stream().map(Occupancy::seconds).toList());
    }
  }

  @Test
  void onNetworksEachKindOfMeasureAgreesWithBruteForce() {
    Set<Measure.Kind> helpful = EnumSet.noneOf(Measure.Kind.class);
    for (Schedule timetable : Cases.solvedNetworks(70)) {
      Result base = Cases.inquiry().solveParts(timetable.network(), List.of(), 1);
      for (Saving one :
          Capacity.of(base, OptionalInt.empty(), timetable, HOUR, Cases.inquiry()).savings()) {
        long saved =
            timetable.delay()
                - BruteForce.solve(one.measure().change().apply(timetable.network()))
                    .orElseThrow()
                    .delay();
        assertEquals(List.of(saved, saved), List.of(one.least(), one.most()));
        if (saved > 0) {
          helpful.add(one.measure().kind());
        }
      }
    }
    assertEquals(EnumSet.allOf(Measure.Kind.class), helpful);
  }

  @Test
  void aLineWithoutAPlaceToOvertakeIsCompressedAsAWhole() {
    Schedule timetable =
        Cases.best(
            Cases.line(1, Cases.train("slow", 0, 0, 600), Cases.train("fast", 1800, 1800, 300)));
    List<Occupancy> found = Occupancy.of(timetable, HOUR);
    assertEquals(
        List.of(List.of("A", "B", "C")),
        found.stream().map(one -> one.section().stations()).toList());
    assertEquals(60 + 2 * (600 - 300) + 60, found.get(0).seconds());
  }

  @Test
  void bothDirectionsShareSingleTrackFromLoopToLoop() {
    List<NetworkStation> stations =
        List.of(
            new NetworkStation("L", "A", 0, 2, 60, 30),
            new NetworkStation("L", "B", 0, 1, 60, 30),
            new NetworkStation("L", "C", 0, 2, 60, 30));
    List<Section> sections =
        List.of(
            new Section("L", 0, 1, true, false, false, false),
            new Section("L", 1, 2, true, false, false, false));
    Call run = new Call(400, 400, 0, 0, 0, Call.NO_LATEST);
    List<NetworkTrain> trains =
        List.of(
            new NetworkTrain(
                "L",
                "out",
                1,
                List.of(
                    new NetworkCall(0, -1, run),
                    new NetworkCall(1, 0, run),
                    new NetworkCall(2, 1, run))),
            new NetworkTrain(
                "L",
                "back",
                1,
                List.of(
                    new NetworkCall(2, -1, run.withWindow(2000, 2000)),
                    new NetworkCall(1, 1, run),
                    new NetworkCall(0, 0, run))));
    Schedule timetable =
        BruteForce.solve(new Network(stations, sections, trains, List.of(), List.of(), false))
            .orElseThrow();
    assertEquals(
        List.of(2L * (800 + 30)),
        Occupancy.of(timetable, HOUR).stream().map(Occupancy::seconds).toList());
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
