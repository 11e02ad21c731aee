package org.marey.analysis.slots;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.marey.analysis.Cases;
import org.marey.analysis.Journey;
import org.marey.analysis.Period;
import org.marey.analysis.answer.Answer;
import org.marey.base.InputException;
import org.marey.io.PlanFiles;
import org.marey.model.Dispatch;
import org.marey.model.Plan;
import org.marey.model.validation.PlanValidator;
import org.marey.planning.Snapshots;
import org.marey.planning.TimetableFit;
import org.marey.planning.times.Schedules;
import org.marey.solver.check.Checker;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Schedule;
import org.marey.testkit.BruteForce;

class SlotsTest {
  private static final Period WINDOW = new Period(3, 35);
  private static final int STEP = 4;

  @Test
  void movingOthersAgreesWithBruteForce() throws InputException {
    agree(true);
  }

  @Test
  void movingNobodyAgreesWithBruteForce() throws InputException {
    agree(false);
  }

  @Test
  void withoutASlotItNamesWhatBlocks() throws InputException {
    Schedule timetable =
        Cases.best(
            Cases.line(
                1,
                Cases.train("one", 1000, 1000, 100),
                Cases.train("two", 1100, 1100, 100),
                Cases.train("far", 1500, 1500, 100)));
    for (boolean move : List.of(false, true)) {
      Answer answer =
          Slots.find(
                  new SlotRequest(
                      new Journey(timetable, 0), "new", new Period(990, 1110), move, 60, 5),
                  Cases.inquiry())
              .answer();
      assertTrue(answer.proven() && answer.headline().startsWith("No slot for"));
      assertEquals(List.of("one", "two"), Cases.column(answer, "blockers", "train"));
    }
  }

  @Test
  void aStopProvesNothing() throws InputException {
    assertFalse(Slots.find(request(Cases.solved(5, 3, 3).get(0), true), Cases.stopped()).proven());
  }

  @Test
  void aTakenSlotIsAValidTimetableOfTheChangedPlan() throws InputException {
    for (Dispatch dispatch : Dispatch.values()) {
      Plan plan =
          PlanFiles.read(
              Path.of(System.getProperty("marey.checkout"), "examples", "coast-line.marey"));
      plan.setDispatch(dispatch);
      List<Schedule> timetable =
          Cases.inquiry().solve(Snapshots.of(plan), List.of(), 1).schedules();
      Journey like = Journey.find(timetable, null, "LN-02");
      int from = like.train().requestedDeparture();
      SlotRequest request =
          new SlotRequest(
              like, ExtraTrain.freeName(plan), new Period(from, from + 1500), false, 3600, 1);
      Slot slot = Slots.find(request, Cases.inquiry()).slots().get(0);
      TimetableFit fit =
          TimetableFit.of(ExtraTrain.take(plan, timetable, request, slot), Snapshots.of(plan));
      assertEquals(List.of(), PlanValidator.errors(plan));
      assertEquals(List.of(), fit.mismatches());
      fit.schedules().forEach(schedule -> assertEquals(List.of(), Checker.check(schedule)));
      assertEquals("Extra 2", ExtraTrain.freeName(plan));
    }
  }

  private static void agree(boolean move) throws InputException {
    int fitting = 0;
    int blocked = 0;
    for (Schedule timetable : Cases.solved(70, 3, 3)) {
      SlotRequest request = request(timetable, move);
      Slots found = Slots.find(request, Cases.inquiry());
      List<Long> costs = new ArrayList<>();
      for (int time = WINDOW.from(); time <= WINDOW.to(); time += STEP) {
        Corridor joined = request.joining(timetable.corridor(), time, WINDOW.to());
        (move ? BruteForce.solve(joined) : around(timetable, joined))
            .ifPresent(best -> costs.add(best.delay() - timetable.delay()));
      }
      assertTrue(found.proven());
      assertEquals(
          costs.stream().min(Long::compare),
          found.slots().stream().findFirst().map(Slot::addedDelay),
          timetable.corridor().toString());
      assertEquals(
          found.slots().size(), found.slots().stream().map(Slot::leader).distinct().count());
      for (Slot slot : found.slots()) {
        assertTrue(Checker.isValid(slot.schedule()) && costs.contains(slot.addedDelay()));
        assertTrue(move || slot.moved().isEmpty());
      }
      fitting += found.slots().size() > 1 ? 1 : 0;
      blocked += found.blockers().isEmpty() ? 0 : 1;
    }
    assertTrue(fitting > 5 && (move || blocked > 3), fitting + " " + blocked);
  }

  /** Pins the old trains, and holds their dispatch order against the new one by the checker. */
  private static Optional<Schedule> around(Schedule timetable, Corridor joined) {
    Corridor pinned = joined.withFixedDispatch(false);
    int added = joined.trains().size() - 1;
    CorridorTrain extra = joined.train(added);
    for (Journey old : Journey.all(List.of(timetable)).toList()) {
      pinned =
          Cases.withCalls(
              pinned,
              old.index(),
              (station, call) -> {
                int departure = timetable.departure(old.index(), station);
                int dwell = departure - timetable.arrival(old.index(), station);
                return new Call(call.minRun(), call.maxRun(), dwell, dwell, departure, departure);
              });
      if (joined.fixedDispatch() && old.train().firstStation() == extra.firstStation()) {
        boolean ahead = old.train().requestedDeparture() <= extra.requestedDeparture();
        pinned =
            Cases.withCalls(
                pinned,
                added,
                (station, call) ->
                    station != extra.firstStation()
                        ? call
                        : ahead
                            ? call.withWindow(
                                Math.max(call.earliestDeparture(), old.start()),
                                call.latestDeparture())
                            : call.withWindow(
                                call.earliestDeparture(),
                                Math.min(call.latestDeparture(), old.start())));
      }
    }
    return BruteForce.solve(pinned)
        .map(best -> Schedules.onto(best, joined).build())
        .filter(Checker::isValid);
  }

  private static SlotRequest request(Schedule timetable, boolean move) {
    return new SlotRequest(new Journey(timetable, 0), "new", WINDOW, move, STEP, 2);
  }
}
