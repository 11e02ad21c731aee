package org.marey.engine.search;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.marey.solver.check.Checker;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Schedule;
import org.marey.testkit.RandomCorridors;

class NoNeedlessWaitingTest {
  @Test
  void noTrainCouldLeaveSoonerOrTakeItsFirstTrackLater() {
    for (int seed = 0; seed < 300; seed++) {
      for (Schedule schedule :
          Solves.solve(RandomCorridors.of(seed, 5, 4), Solves.ONE_THREAD).schedules()) {
        Corridor corridor = schedule.corridor();
        for (int index = 0; index < corridor.trains().size(); index++) {
          CorridorTrain train = corridor.train(index);
          assertFalse(staysValid(schedule, index, train.firstStation(), 1, 0), "seed " + seed);
          for (int station = train.firstStation(); train.visits(station); station++) {
            assertFalse(staysValid(schedule, index, station, 0, -1), "seed " + seed);
          }
        }
      }
    }
  }

  @Test
  void aTrainLeavesTrackOneOnlyIfItIsOvertakenOrTheTrackIsTaken() {
    int aside = 0;
    for (int seed = 0; seed < 300; seed++) {
      for (Schedule schedule :
          Solves.solve(RandomCorridors.of(seed, 5, 4), Solves.ONE_THREAD).schedules()) {
        for (int index = 0; index < 5; index++) {
          CorridorTrain train = schedule.corridor().train(index);
          for (int station = train.firstStation(); train.visits(station); station++) {
            if (schedule.track(index, station) != 1) {
              aside++;
              assertTrue(
                  schedule.track(index, station) > 1 && hasReason(schedule, index, station),
                  "seed " + seed);
            }
          }
        }
      }
    }
    assertTrue(aside > 100);
  }

  private static boolean hasReason(Schedule schedule, int train, int station) {
    int headway = schedule.corridor().station(station).headway();
    for (int other = 0; other < schedule.corridor().trains().size(); other++) {
      if (other != train && schedule.corridor().train(other).visits(station)) {
        boolean later = schedule.arrival(other, station) > schedule.arrival(train, station);
        if (later
            ? schedule.departure(other, station) < schedule.departure(train, station)
            : schedule.track(other, station) == 1
                && schedule.departure(other, station) + headway
                    > schedule.arrival(train, station)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean staysValid(
      Schedule schedule, int train, int station, int arrival, int departure) {
    return Checker.isValid(
        schedule.toBuilder()
            .times(
                train,
                station,
                schedule.arrival(train, station) + arrival,
                schedule.departure(train, station) + departure)
            .build());
  }
}
