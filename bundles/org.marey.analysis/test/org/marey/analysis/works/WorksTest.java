package org.marey.analysis.works;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.marey.analysis.Cases;
import org.marey.analysis.Journey;
import org.marey.analysis.Period;
import org.marey.analysis.TimeTransfer;
import org.marey.analysis.answer.Answer;
import org.marey.analysis.order.TimetableGraph;
import org.marey.base.InputException;
import org.marey.solver.check.Checker;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.NetworkStation;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Schedule;
import org.marey.solver.snapshot.Section;
import org.marey.testkit.BruteForce;

class WorksTest {
  private static final Period PERIOD = new Period(15, 45);
  private static final int FAR = 9999;

  @Test
  void aClosedSectionAgreesWithBruteForce() throws InputException {
    int delayed = 0;
    for (Schedule timetable : timetables()) {
      int section = timetable.network().train(0).call(1).section();
      List<Passage> passages = Passage.over(timetable.network(), List.of(section));
      WorksOutcome outcome =
          replan(
              timetable,
              new Closure(Closure.Kind.SECTIONS, List.of(section), -1, 0, ""),
              OptionalInt.empty());
      assertTrue(passages.stream().noneMatch(one -> one.fallsInto(PERIOD, outcome.times())));
      List<List<UnaryOperator<Network>>> ways = new ArrayList<>();
      for (Passage one : passages) {
        ways.add(
            List.of(
                network ->
                    leaving(network, one.train(), one.call() - 1, PERIOD.to(), Call.NO_LATEST),
                network -> arriving(network, one.train(), one.call(), -FAR, PERIOD.from())));
      }
      delayed += agrees(outcome, timetable, ways);
    }
    assertTrue(delayed > 30, "" + delayed);
  }

  @Test
  void aClosedTrackAgreesWithBruteForce() throws InputException {
    int delayed = 0;
    for (Schedule timetable : timetables()) {
      int station = timetable.network().train(0).call(1).station();
      int track = timetable.trackOfCall(0, 1);
      WorksOutcome outcome =
          replan(
              timetable,
              new Closure(Closure.Kind.STATION_TRACK, List.of(), station, track, ""),
              OptionalInt.empty());
      List<List<UnaryOperator<Network>>> ways = new ArrayList<>();
      for (TrackStay stay : TrackStay.at(timetable.network(), station)) {
        assertFalse(
            outcome.times().trackOfCall(stay.train(), stay.call()) == track
                && stay.fallsInto(PERIOD, outcome.times()));
        ways.add(
            List.of(
                network -> avoiding(network, stay, track),
                network -> arriving(network, stay.train(), stay.call(), PERIOD.to(), FAR),
                network ->
                    leaving(
                        network,
                        stay.leaver(),
                        stay.leaverCall(),
                        0,
                        PERIOD.from() - stay.headway())));
      }
      delayed += agrees(outcome, timetable, ways);
    }
    assertTrue(delayed > 15, "" + delayed);
  }

  @Test
  void aTrainDoesNotSlipThroughByArrivingEarly() throws InputException {
    Call wait = new Call(0, 0, 0, 0, 0, Call.NO_LATEST);
    Call run = new Call(100, 1000, 0, 600, 0, Call.NO_LATEST);
    CorridorTrain slow =
        new CorridorTrain("slow", 1, 0, List.of(wait, run, run.withWindow(900, 900)));
    CorridorTrain next = new CorridorTrain("next", 1, 1, List.of(wait.withWindow(1000, 1000), run));
    Schedule timetable =
        Schedule.alone(Cases.line(2, slow, next)).toBuilder().times(0, 2, 900, 900).build();
    Closure closure = Closure.parse(timetable.network(), "B..C", null, false);
    // At its least running time, the slow train would be through by 200.
    WorksOutcome outcome =
        Works.of(timetable, closure, new Period(300, 850), OptionalInt.empty())
            .replan(false, Cases.inquiry());
    assertTrue(outcome.answer().proven());
    assertEquals(950, outcome.times().arrivalOfCall(0, 2));
  }

  @Test
  void oneTrackIsValidAndNoWorseThanSingleTrackAllDay() throws InputException {
    int proven = 0;
    for (Schedule timetable : Cases.solvedNetworks(250)) {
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
      long allDay = BruteForce.solve(withNoneEarly(single, timetable)).orElseThrow().delay();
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
                  || one.ends(outcome.times()) <= other.begins(outcome.times())
                  || other.ends(outcome.times()) <= one.begins(outcome.times()));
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
  void aSectionClosedAtShortNoticeChangesNothingBeforeThen() throws InputException {
    int delayed = 0;
    for (Schedule timetable : timetables()) {
      int section = timetable.network().train(0).call(1).section();
      boolean oneTrack = !timetable.network().section(section).single();
      Closure closure =
          new Closure(
              oneTrack ? Closure.Kind.ONE_TRACK : Closure.Kind.SECTIONS,
              List.of(section),
              -1,
              0,
              "");
      Schedule times = replan(timetable, closure, OptionalInt.of(PERIOD.from())).times();
      TimetableGraph planned = new TimetableGraph(timetable);
      TimetableGraph actual = new TimetableGraph(times);
      for (int event = 0; event < planned.count(); event++) {
        assertTrue(
            planned.time(event) >= PERIOD.from() || planned.time(event) == actual.time(event));
      }
      delayed += times.delay() > timetable.delay() ? 1 : 0;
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
    for (Journey now : Journey.all(List.of(outcome.times())).toList()) {
      assertTrue(
          now.calls()
              .allMatch(call -> now.arrival(call) >= timetable.arrivalOfCall(now.index(), call)));
    }
    return outcome;
  }

  /** Half of them have slack in their runs, so that a train could arrive early. */
  private static List<Schedule> timetables() {
    List<Schedule> timetables = new ArrayList<>();
    for (Schedule best : Cases.solvedNetworks(120)) {
      if (best.network().trains().size() < 4) {
        timetables.add(timetables.size() % 2 == 0 ? best : slowed(best));
      }
    }
    return timetables;
  }

  /** All times half as much again, in a network that allows that. */
  private static Schedule slowed(Schedule best) {
    Schedule.Builder times = TimeTransfer.onto(Cases.inOperation(best), best).toBuilder();
    for (Journey one : Journey.all(List.of(best)).toList()) {
      one.calls()
          .forEach(
              call ->
                  times.timesOfCall(
                      one.index(),
                      call,
                      Math.floorDiv(3 * one.arrival(call), 2),
                      Math.floorDiv(3 * one.departure(call), 2)));
    }
    return times.build();
  }

  /** Adds a train that leaves at midnight, and ties each arrival to it. */
  private static Network withNoneEarly(Network open, Schedule timetable) {
    List<NetworkStation> stations = new ArrayList<>(open.stations());
    List<Section> sections = new ArrayList<>(open.sections());
    List<NetworkTrain> trains = new ArrayList<>(open.trains());
    int first = stations.size();
    stations.addAll(
        List.of(
            new NetworkStation("Z", "Y", 1, 0, 1, 1), new NetworkStation("Z", "Z", 1, 0, 1, 1)));
    sections.add(new Section("Z", first, first + 1, false, false, false, false));
    Call midnight = new Call(0, 0, 0, 0, 0, 0);
    trains.add(
        new NetworkTrain(
            "Z",
            "midnight",
            1,
            List.of(
                new NetworkCall(first, -1, midnight),
                new NetworkCall(first + 1, sections.size() - 1, midnight))));
    Network timed = new Network(stations, sections, trains, open.links(), open.crossings(), false);
    for (Journey one : Journey.all(List.of(timetable)).toList()) {
      for (int call = 0; call <= one.train().lastCall(); call++) {
        timed = arriving(timed, one.index(), call, one.arrival(call), FAR);
      }
    }
    return timed;
  }

  /** Returns 1 for an added delay above 0. */
  private static int agrees(
      WorksOutcome outcome, Schedule timetable, List<List<UnaryOperator<Network>>> ways) {
    Network open = Cases.inOperation(timetable);
    long best = best(withNoneEarly(open, timetable), ways) - timetable.objective();
    assertTrue(outcome.answer().proven());
    assertEquals(best, outcome.times().delay() - timetable.delay(), open::toString);
    return best > 0 ? 1 : 0;
  }

  /** The least objective over every choice of one way from each list. */
  private static long best(Network network, List<List<UnaryOperator<Network>>> ways) {
    if (network == null || ways.isEmpty()) {
      return Optional.ofNullable(network)
          .flatMap(BruteForce::solve)
          .map(Schedule::objective)
          .orElse(Long.MAX_VALUE);
    }
    return ways.get(0).stream()
        .mapToLong(way -> best(way.apply(network), ways.subList(1, ways.size())))
        .min()
        .orElseThrow();
  }

  /** Ties an arrival to the last train, which leaves at midnight. Null if it would be early. */
  private static Network arriving(Network network, int train, int call, int earliest, int latest) {
    List<Link> links = new ArrayList<>(network.links());
    if (links.stream()
        .anyMatch(
            link ->
                link.kind() == Link.Kind.CONNECTION
                    && link.train() == train
                    && link.call() == call
                    && -link.max() > latest)) {
      return null;
    }
    links.add(
        new Link(
            Link.Kind.CONNECTION, train, call, network.trains().size() - 1, 0, -latest, -earliest));
    return network.withTrains(network.trains(), links);
  }

  /** Null if it would be early. */
  private static Network leaving(Network network, int train, int call, int earliest, int latest) {
    NetworkCall old = network.train(train).call(call);
    int from = Math.max(earliest, old.limits().earliestDeparture());
    return from > latest
        ? null
        : with(network, train, call, old.withLimits(old.limits().withWindow(from, latest)));
  }

  /** Null if there is no other track. */
  private static Network avoiding(Network network, TrackStay stay, int track) {
    NetworkCall old = network.train(stay.train()).call(stay.call());
    List<Integer> others =
        IntStream.rangeClosed(1, network.station(old.station()).lastTrack())
            .filter(
                other ->
                    other != track
                        && old.mayUse(other)
                        && network.train(stay.leaver()).call(stay.leaverCall()).mayUse(other))
            .boxed()
            .toList();
    return others.isEmpty()
        ? null
        : with(
            network,
            stay.train(),
            stay.call(),
            new NetworkCall(
                old.station(),
                old.section(),
                old.limits(),
                others,
                old.stopWeight(),
                old.stopLoss()));
  }

  private static Network with(Network network, int train, int call, NetworkCall changed) {
    return Cases.withCalls(
        network,
        (one, index) -> one == train && index == call ? changed : network.train(one).call(index));
  }
}
