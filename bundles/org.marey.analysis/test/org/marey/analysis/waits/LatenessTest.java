package org.marey.analysis.waits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.marey.analysis.Cases;
import org.marey.analysis.Journey;
import org.marey.analysis.answer.Answer;
import org.marey.analysis.answer.AnswerRow;
import org.marey.base.InputException;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Schedule;

class LatenessTest {
  @Test
  void aWaitNamesItsTrainRuleAndPlace() throws InputException {
    Schedule schedule =
        Cases.best(
            Cases.line(2, Cases.train("slow", 0, 0, 600), Cases.train("fast", 400, 400, 300)));
    Answer answer = Lateness.of(new Journey(schedule, 0)).answer();
    assertEquals("slow is 2 min 40 s late, from 1 wait.", answer.headline());
    AnswerRow row = answer.sections().get(0).rows().get(0);
    assertEquals("At B", row.subject());
    assertEquals("overtaken by fast: departure headway at B, until 00:12:40", row.detail());
  }

  @Test
  void aTrainThatCannotSlowDownWaitsEarlier() throws InputException {
    Schedule schedule =
        Cases.best(
            Cases.line(
                1, Cases.train("slow", 0, 0, 600), Cases.train("fast", 60, Call.NO_LATEST, 500)));
    List<Wait> waits = Lateness.of(new Journey(schedule, 1)).waits();
    assertEquals(new Wait(0, 0, 160, 100, new Wait.Cause(Wait.Reason.TRACKS, 0, 1)), waits.get(0));
  }

  @Test
  void waitsAddUpAndEachHasATrainInAnOptimalTimetable() throws InputException {
    Set<Wait.Reason> reasons = new HashSet<>();
    for (Journey journey : Journey.all(Cases.solved(300, 5, 4)).toList()) {
      List<Wait> waits = Lateness.of(journey).waits();
      assertEquals(
          journey.schedule().delay(journey.index()), waits.stream().mapToInt(Wait::seconds).sum());
      for (Wait wait : waits) {
        assertTrue(wait.seconds() > 0);
        assertNotEquals(Wait.Reason.SLACK, wait.cause().reason(), journey + " " + waits);
        assertTrue(
            journey
                .schedule()
                .corridor()
                .train(wait.cause().behind())
                .visits(wait.cause().station()));
        reasons.add(wait.cause().reason());
      }
    }
    assertEquals(EnumSet.range(Wait.Reason.ARRIVAL_HEADWAY, Wait.Reason.TRACKS), reasons);
  }

  @Test
  void onNetworksWaitsAddUpAndComeLongestFirst() throws InputException {
    Set<Wait.Reason> reasons = new HashSet<>();
    for (Journey journey : Journey.all(Cases.solvedNetworks(600)).toList()) {
      Lateness lateness = Lateness.of(journey);
      assertEquals(journey.delay(), lateness.waits().stream().mapToInt(Wait::seconds).sum());
      assertEquals(
          lateness.waits().stream().map(Wait::seconds).sorted(Comparator.reverseOrder()).toList(),
          Cases.column(lateness.answer(), "waits", "seconds"));
      for (Wait wait : lateness.waits()) {
        assertNotEquals(
            Wait.Reason.SLACK,
            wait.cause().reason(),
            () -> lateness.waits() + " " + journey.index() + " " + journey.network());
        reasons.add(wait.cause().reason());
      }
    }
    assertTrue(
        reasons.containsAll(EnumSet.range(Wait.Reason.CROSSING, Wait.Reason.STOP_LOSS)),
        "" + reasons);
  }

  @Test
  void timeThatNoRuleAsksForIsSlack() throws InputException {
    Schedule.Builder times =
        Schedule.alone(Cases.line(1, Cases.train("one", 0, 0, 100))).toBuilder();
    Schedule padded = times.times(0, 1, 100, 130).times(0, 2, 230, 230).build();
    assertEquals(
        List.of(new Wait(1, 1, 130, 30, Wait.Cause.NONE)),
        Lateness.of(new Journey(padded, 0)).waits());
    Schedule hasty = times.times(0, 2, 200, 200).build();
    assertThrows(InputException.class, () -> Lateness.of(new Journey(hasty, 0)));
  }
}
