package org.marey.analysis.slots;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.marey.analysis.Cases;
import org.marey.analysis.InquiryListener;
import org.marey.analysis.Journey;
import org.marey.analysis.Period;
import org.marey.analysis.TimeTransfer;
import org.marey.analysis.answer.Answer;
import org.marey.analysis.answer.TrainKey;
import org.marey.base.InputException;
import org.marey.model.Dispatch;
import org.marey.model.Plan;
import org.marey.model.validation.PlanValidator;
import org.marey.planning.Snapshots;
import org.marey.planning.TimetableFit;
import org.marey.solver.check.Checker;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Schedule;
import org.marey.solver.snapshot.Section;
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
          Slots.find(request(timetable, 0, new Period(990, 1110), move, 60, 5), Cases.inquiry())
              .answer();
      assertTrue(answer.proven() && answer.headline().startsWith("No slot for"));
      assertEquals(List.of("one", "two"), Cases.column(answer, "blockers", "train"));
    }
  }

  @Test
  void whenTimeRunsShortOnlyTheTrainsNearbyMove() throws InputException {
    Schedule timetable = Cases.solved(Cases.example("willow-vale"));
    SlotRequest request = request(timetable, 0, new Period(7 * 3600, 8 * 3600), true, 900, 1);
    long least = Slots.find(request, Cases.inquiry()).slots().get(0).addedDelay();
    AtomicLong clock = new AtomicLong();
    InquiryListener hurrying =
        new InquiryListener() {
          @Override
          public void progressed(String step, double share) {
            clock.set(step.startsWith("Trying") ? Duration.ofSeconds(80).toNanos() : 0);
          }
        };
    Slots found = Slots.find(request, Cases.onClock(clock::get, Duration.ofSeconds(100), hurrying));
    Slot slot = found.slots().get(0);
    assertFalse(found.proven());
    assertTrue(slot.least() <= least && least <= slot.most());
    assertEquals(List.of(), Checker.check(slot.schedule()));
  }

  @Test
  void aStopProvesNothing() throws InputException {
    assertFalse(Slots.find(request(Cases.solved(5, 3, 3).get(0), true), Cases.stopped()).proven());
  }

  @Test
  void aTakenSlotIsAValidTimetableOfTheChangedPlan() throws InputException {
    for (Dispatch dispatch : Dispatch.values()) {
      Plan plan = Cases.example("coast-line.marey");
      plan.setDispatch(dispatch);
      Schedule timetable = Cases.solved(plan);
      Journey like = Journey.find(List.of(timetable), null, "LN-02");
      int from = like.train().requestedDeparture();
      SlotRequest request =
          request(timetable, like.index(), new Period(from, from + 1500), false, 3600, 1);
      Slot slot = Slots.find(request, Cases.inquiry()).slots().get(0);
      TimetableFit fit =
          TimetableFit.of(ExtraTrain.take(plan, request, slot), Snapshots.network(plan));
      assertEquals(List.of(), PlanValidator.errors(plan));
      assertEquals(List.of(), fit.mismatches());
      fit.schedules().forEach(schedule -> assertEquals(List.of(), Checker.check(schedule)));
      assertEquals("Extra 2", ExtraTrain.freeName(plan));
    }
  }

  @Test
  void aTrainFitsBetweenAnyTwoStationsOfANetwork() throws InputException {
    Plan plan = Cases.example("willow-vale");
    Schedule timetable = Cases.solved(plan);
    Journey like = Journey.find(List.of(timetable), null, "S1-01");
    NetworkTrain extra =
        ExtraRun.between(
            timetable.network(), like.train(), "Extra", List.of("High Curlew", "otterford"));
    SlotRequest request =
        new SlotRequest(
            timetable, like.key(), extra, new Period(7 * 3600, 12 * 3600), false, 60, 1);
    Slot slot = Slots.find(request, Cases.inquiry()).slots().get(0);
    assertEquals(6, slot.journey().stations().size());
    TimetableFit fit =
        TimetableFit.of(ExtraTrain.take(plan, request, slot), Snapshots.network(plan));
    assertEquals(List.of(), PlanValidator.errors(plan));
    assertEquals(List.of(), fit.mismatches());
    assertEquals(List.of(), Checker.check(fit.schedules().get(0)));
  }

  @Test
  void onATriangleTheWayIsTheOtherTrainsOrElseTheShortest() throws InputException {
    Network line = Network.of(Cases.line(1, Cases.train("round", 0, 0, 100)));
    List<Section> sections = new ArrayList<>(line.sections());
    sections.add(new Section("Cut", 0, 2, false, false, false, false));
    Call run = new Call(50, 50, 0, 0, 0, Call.NO_LATEST);
    NetworkTrain direct =
        new NetworkTrain(
            "Cut", "direct", 1, List.of(new NetworkCall(0, -1, run), new NetworkCall(2, 2, run)));
    NetworkTrain half = line.train(0).withCalls(line.train(0).calls().subList(0, 2));
    Network ring =
        new Network(
            line.stations(), sections, List.of(line.train(0), direct), List.of(), List.of(), false);
    assertEquals(2, ExtraRun.between(ring, line.train(0), "Extra", List.of("C", "A")).lastCall());
    assertEquals(1, ExtraRun.between(ring, half, "Extra", List.of("C", "A")).lastCall());
    assertEquals(2, ExtraRun.between(ring, direct, "Extra", List.of("C", "B", "A")).lastCall());
  }

  @Test
  void aWideGapHasSeveralSlotsAndTakingOneLeavesOneFewer() throws InputException {
    Schedule timetable =
        Cases.best(
            Cases.line(
                1, Cases.train("one", 1000, 1000, 100), Cases.train("two", 1240, 1240, 100)));
    Period window = new Period(1000, 1240);
    Slots all = Slots.find(request(timetable, 0, window, false, 60, 5), Cases.inquiry());
    assertEquals(
        List.of(1060, 1120, 1180),
        all.slots().stream().map(slot -> slot.journey().start()).toList());
    assertFalse(all.cut());
    assertTrue(Slots.find(request(timetable, 0, window, false, 60, 2), Cases.inquiry()).cut());
    Schedule taken = all.slots().get(1).schedule();
    SlotRequest again =
        new SlotRequest(
            taken,
            new TrainKey("L", "one"),
            ExtraRun.like(taken.network().train(0), "next"),
            window,
            false,
            60,
            5);
    assertEquals(2, Slots.find(again, Cases.inquiry()).slots().size());
  }

  private static void agree(boolean move) throws InputException {
    int fitting = 0;
    int blocked = 0;
    List<Schedule> timetables = new ArrayList<>(Cases.solved(70, 3, 3));
    Cases.solvedNetworks(120).stream()
        .filter(one -> one.network().trains().size() < 4)
        .forEach(timetables::add);
    for (Schedule timetable : timetables) {
      SlotRequest request = request(timetable, move);
      Slots found = Slots.find(request, Cases.inquiry());
      List<Long> costs = new ArrayList<>();
      for (int time = WINDOW.from(); time <= WINDOW.to(); time += STEP) {
        Network joined = request.joining(timetable.network(), time, WINDOW.to());
        (move ? BruteForce.solve(joined) : around(timetable, joined, request, time, WINDOW.to()))
            .ifPresent(best -> costs.add(best.delay() - timetable.delay()));
      }
      assertTrue(found.proven());
      assertEquals(
          costs.stream().min(Long::compare),
          found.slots().stream().findFirst().map(Slot::addedDelay),
          timetable.network()::toString);
      for (Slot slot : found.slots()) {
        Schedule whole =
            TimeTransfer.onto(
                request.joining(
                    timetable.network(), slot.journey().train().requestedDeparture(), WINDOW.to()),
                List.of(timetable, slot.schedule()));
        assertEquals(List.of(), Checker.check(whole));
        assertEquals(whole.delay() - timetable.delay(), slot.addedDelay());
        assertTrue(
            move
                || Journey.all(List.of(timetable))
                    .noneMatch(old -> old.leavesOtherwiseThanIn(whole)));
      }
      if (!move && !timetable.network().fixedDispatch()) {
        everyGapWithRoomIsListed(timetable, request, found);
      }
      fitting += found.slots().size() > 1 ? 1 : 0;
      blocked += found.blockers().isEmpty() ? 0 : 1;
    }
    assertTrue(fitting > 5 && (move || blocked > 3), fitting + " " + blocked);
  }

  private static void everyGapWithRoomIsListed(
      Schedule timetable, SlotRequest request, Slots found) {
    Set<Optional<String>> leaders = new HashSet<>();
    for (int time = WINDOW.from(); time <= WINDOW.to(); time++) {
      around(timetable, request.joining(timetable.network(), time, time), request, time, time)
          .ifPresent(fits -> leaders.add(new Slot(fits, 0, 0, 0, List.of()).leader()));
    }
    assertEquals(leaders, found.slots().stream().map(Slot::leader).collect(Collectors.toSet()));
  }

  /** Pins the old trains, and holds their dispatch order against the new one. */
  private static Optional<Schedule> around(
      Schedule timetable, Network joined, SlotRequest request, int from, int to) {
    int added = joined.trains().size() - 1;
    int[] window = {from, to};
    for (Journey old : Journey.all(List.of(timetable)).toList()) {
      if (joined.fixedDispatch()
          && old.train().call(0).station() == request.extra().call(0).station()
          && old.train().call(1).section() == request.extra().call(1).section()) {
        if (old.train().requestedDeparture() <= from) {
          window[0] = Math.max(window[0], old.start());
        } else {
          window[1] = Math.min(window[1], old.start());
        }
      }
    }
    boolean plain = request.partOf(joined).corridor().isPresent();
    Network pinned =
        Cases.withCalls(
            joined.withFixedDispatch(false),
            (train, index) -> {
              NetworkCall call = joined.train(train).call(index);
              if (train == added) {
                return index > 0
                    ? call
                    : call.withLimits(call.limits().withWindow(window[0], window[1]));
              }
              int departure = timetable.departureOfCall(train, index);
              int dwell = departure - timetable.arrivalOfCall(train, index);
              return new NetworkCall(
                  call.station(),
                  call.section(),
                  new Call(
                      call.limits().minRun(),
                      call.limits().maxRun(),
                      dwell,
                      dwell,
                      departure,
                      departure),
                  plain ? call.tracks() : List.of(timetable.trackOfCall(train, index)),
                  0,
                  0);
            });
    return BruteForce.solve(pinned).map(best -> TimeTransfer.onto(joined, best));
  }

  private static SlotRequest request(Schedule timetable, boolean move) {
    return request(timetable, 0, WINDOW, move, STEP, move ? 2 : 100);
  }

  private static SlotRequest request(
      Schedule timetable, int like, Period window, boolean move, int step, int most) {
    NetworkTrain model = timetable.network().train(like);
    return new SlotRequest(
        timetable, TrainKey.of(model), ExtraRun.like(model, "Extra"), window, move, step, most);
  }
}
