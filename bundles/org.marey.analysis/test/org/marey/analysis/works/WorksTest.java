package org.marey.analysis.works;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.marey.analysis.Cases;
import org.marey.analysis.Journey;
import org.marey.analysis.Period;
import org.marey.analysis.TimeTransfer;
import org.marey.analysis.answer.Answer;
import org.marey.base.InputException;
import org.marey.solver.check.Checker;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;
import org.marey.solver.snapshot.Section;
import org.marey.testkit.BruteForce;

class WorksTest {
  private static final Period PERIOD = new Period(15, 45);

  @Test
  void aClosedSectionAgreesWithBruteForce() throws InputException {
    int proven = 0;
    for (Schedule timetable : Cases.solvedNetworks(150)) {
      int section = timetable.network().train(0).call(1).section();
      List<Passage> passages = Passage.over(timetable.network(), List.of(section));
      WorksOutcome outcome =
          replan(
              timetable,
              new Closure(Closure.Kind.SECTIONS, List.of(section), -1, 0, ""),
              OptionalInt.empty());
      assertTrue(passages.stream().noneMatch(one -> one.fallsInto(PERIOD, outcome.times())));
      proven +=
          holds(
              outcome,
              timetable,
              best(
                  timetable,
                  passages,
                  times -> passages.stream().noneMatch(one -> one.fallsInto(PERIOD, times))));
    }
    assertTrue(proven > 40, "" + proven);
  }

  @Test
  void oneTrackIsValidAndNoWorseThanSingleTrackAllDay() throws InputException {
    int proven = 0;
    for (Schedule timetable : Cases.solvedNetworks(400)) {
      Network open = Cases.inOperation(timetable);
      int index = open.train(0).call(1).section();
      Section old = open.section(index);
      if (old.single()) {
        continue;
      }
      List<Section> sections = new ArrayList<>(open.sections());
      sections.set(
          index,
          new Section(
              old.line(),
              old.from(),
              old.to(),
              true,
              old.block(),
              old.reversedAtFrom(),
              old.reversedAtTo()));
      Network single =
          new Network(
              open.stations(), sections, open.trains(), open.links(), open.crossings(), false);
      Closure closure = new Closure(Closure.Kind.ONE_TRACK, List.of(index), -1, 0, "");
      long allDay = BruteForce.solve(single).orElseThrow().delay();
      WorksOutcome always =
          Works.of(timetable, closure, new Period(0, 9000), OptionalInt.empty())
              .replan(false, Cases.inquiry());
      assertEquals(List.of(), Checker.check(TimeTransfer.onto(single, always.times())));
      assertEquals(allDay, always.times().delay() - timetable.delay());
      WorksOutcome outcome = replan(timetable, closure, OptionalInt.empty());
      List<Passage> inside =
          Passage.over(open, List.of(index)).stream()
              .filter(one -> one.fallsInto(PERIOD, outcome.times()))
              .toList();
      for (Passage one : inside) {
        for (Passage other : inside) {
          assertTrue(
              one.end(open).station() == other.end(open).station()
                  || !open.areStrangers(one.train(), other.train())
                  || one.leaves(outcome.times()) <= other.enters(outcome.times())
                  || other.leaves(outcome.times()) <= one.enters(outcome.times()));
        }
      }
      assertTrue((long) outcome.answer().facts().values().get("added_at_least") <= allDay);
      proven += outcome.answer().proven() && outcome.times().delay() > timetable.delay() ? 1 : 0;
    }
    assertTrue(proven > 10, "" + proven);
  }

  @Test
  void nobodyUsesAClosedTrackAndThePastStays() throws InputException {
    int delayed = 0;
    for (Schedule timetable : Cases.solvedNetworks(150)) {
      int station = timetable.network().train(0).call(1).station();
      int track = timetable.trackOfCall(0, 1);
      WorksOutcome outcome =
          replan(
              timetable,
              new Closure(Closure.Kind.STATION_TRACK, List.of(), station, track, ""),
              OptionalInt.of(10));
      for (Journey now : Journey.all(List.of(outcome.times())).toList()) {
        Journey old = new Journey(timetable, now.index());
        for (int call = 0; call <= now.train().lastCall(); call++) {
          boolean turned = call == 0 && now.network().turnsFrom(now.index()) != Network.NO_TRAIN;
          assertFalse(
              now.train().call(call).station() == station
                  && now.track(call) == track
                  && !turned
                  && old.arrival(call) > 10
                  && now.arrival(call) < PERIOD.to()
                  && now.departure(call) > PERIOD.from());
          assertTrue(old.departure(call) >= 10 || old.departure(call) == now.departure(call));
          assertTrue(
              old.arrival(call) >= 10
                  || old.arrival(call) == now.arrival(call) && old.track(call) == now.track(call));
        }
      }
      delayed += outcome.times().delay() > timetable.delay() ? 1 : 0;
    }
    assertTrue(delayed > 10, "" + delayed);
  }

  @Test
  void aClosureHurtsLeastWhenNothingRuns() throws InputException {
    Schedule timetable =
        Cases.best(
            Cases.line(
                1, Cases.train("one", 3600, 3600, 100), Cases.train("two", 12_000, 12_000, 100)));
    Closure closure = Closure.parse(timetable.network(), "a..C", null, false);
    Answer answer =
        Works.of(timetable, closure, new Period(3600, 7200), OptionalInt.empty())
            .replan(true, Cases.inquiry())
            .answer();
    assertTrue(answer.proven());
    assertEquals(List.of("02:00:00", "01:00:00"), Cases.column(answer, "periods", "from"));
    assertEquals(List.of(0L, 3600L), Cases.column(answer, "periods", "added_delay"));
    assertEquals(List.of("A"), Cases.column(answer, "trains", "station"));
  }

  @Test
  void onARingItAsksWhichWay() throws InputException {
    Network line = Network.of(Cases.line(1));
    List<Section> sections = new ArrayList<>(line.sections());
    sections.add(new Section("Cut", 0, 2, false, false, false, false));
    Network ring = new Network(line.stations(), sections, List.of(), List.of(), List.of(), false);
    assertEquals(
        "Two ways lead from A to C: over Cut, or over L by B. Say which, by a station between them or by the line.",
        assertThrows(InputException.class, () -> Closure.parse(ring, "A..C", null, false))
            .getMessage());
    assertEquals(List.of(0, 1), Closure.parse(ring, "A..B..C", null, false).sections());
    assertEquals(List.of(2), Closure.parse(ring, "C..A", "cut", false).sections());
    for (String bad : List.of("A", "A..A", "A..", "A:3", "A:x", "D:1")) {
      assertThrows(InputException.class, () -> Closure.parse(ring, bad, null, false), bad);
    }
  }

  private static WorksOutcome replan(Schedule timetable, Closure closure, OptionalInt knownAt)
      throws InputException {
    WorksOutcome outcome =
        Works.of(timetable, closure, PERIOD, knownAt).replan(false, Cases.inquiry());
    assertEquals(
        List.of(), Checker.check(TimeTransfer.onto(Cases.inOperation(timetable), outcome.times())));
    return outcome;
  }

  /** The least added delay of the valid times, over every choice of the passages that wait. */
  private static long best(Schedule timetable, List<Passage> passages, Predicate<Schedule> valid) {
    long best = Long.MAX_VALUE;
    for (int choice = 0; choice < 1 << passages.size(); choice++) {
      List<Passage> waiting =
          BitSet.valueOf(new long[] {choice}).stream().mapToObj(passages::get).toList();
      Schedule times =
          BruteForce.solve(Passage.notBefore(Cases.inOperation(timetable), waiting, PERIOD.to()))
              .orElseThrow();
      best = valid.test(times) ? Math.min(best, times.objective() - timetable.objective()) : best;
    }
    return best;
  }

  /** Returns 1 for a proven delay above 0. */
  private static int holds(WorksOutcome outcome, Schedule timetable, long best) {
    Answer answer = outcome.answer();
    assertTrue((long) answer.facts().values().get("added_at_least") <= best);
    if (answer.proven()) {
      assertEquals(best, outcome.times().delay() - timetable.delay());
    }
    return answer.proven() && best > 0 ? 1 : 0;
  }
}
