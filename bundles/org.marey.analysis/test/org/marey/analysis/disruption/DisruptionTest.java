package org.marey.analysis.disruption;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.marey.analysis.Cases;
import org.marey.analysis.Journey;
import org.marey.analysis.TimeTransfer;
import org.marey.analysis.answer.Answer;
import org.marey.analysis.changes.Connection;
import org.marey.analysis.order.TimetableGraph;
import org.marey.base.InputException;
import org.marey.solver.check.Checker;
import org.marey.solver.events.TimetableTracks;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Overtake;
import org.marey.solver.snapshot.Schedule;
import org.marey.testkit.BruteForce;

class DisruptionTest {
  private final Schedule pair =
      Cases.best(
          Cases.line(2, Cases.train("one", 1000, 1000, 100), Cases.train("two", 1100, 1100, 100)));

  @Test
  void theFollowerIsHeldUnlessItMayGoFirst() throws InputException {
    Answer answer =
        IncidentOutcome.of(new Incident(new Journey(pair, 0), 0, 300, 0), Cases.inquiry()).answer();
    assertEquals(List.of(260L), Cases.column(answer, "trains", "knock_on"));
    assertEquals(List.of(260L, 260L, 260L), Cases.column(answer, "stations", "knock_on"));
    assertEquals(560L, answer.facts().values().get("total_delay"));
    assertEquals(260L, answer.facts().values().get("saved"));
    assertTrue(answer.proven());
  }

  @Test
  void bothOutcomesKeepThePastAndTheRules() throws InputException {
    int savings = 0;
    int compared = 0;
    for (Journey journey : Journey.all(Cases.solved(60, 3, 3)).toList()) {
      Incident incident = new Incident(journey, journey.index() % 2, 25, 0);
      IncidentOutcome outcome = IncidentOutcome.of(incident, Cases.inquiry());
      Corridor open = open(incident);
      for (Schedule times : List.of(outcome.kept(), outcome.solved())) {
        assertEquals(List.of(), Checker.check(TimeTransfer.onto(Network.of(open), times)));
        assertTrue(keepsPast(incident, times));
      }
      assertEquals(Overtake.in(journey.schedule()), Overtake.in(outcome.kept()));
      // Brute force cannot pin a first arrival, so it is a bound, and exact where it moves none.
      Schedule best = Cases.best(open);
      assertTrue(best.objective() <= outcome.solved().objective());
      if (Journey.all(List.of(journey.schedule()))
          .allMatch(
              one ->
                  one.start() < incident.moment()
                      || one.index() == journey.index() && incident.call() > 0)) {
        assertEquals(best.objective(), outcome.solved().objective());
        compared++;
      }
      savings += outcome.solved().delay() < outcome.kept().delay() ? 1 : 0;
    }
    assertTrue(savings > 10 && compared > 10, savings + " " + compared);
  }

  @Test
  void onNetworksBothOutcomesAreValidAndTheSecondIsBest() throws InputException {
    int savings = 0;
    int compared = 0;
    for (Journey journey : Journey.all(Cases.solvedNetworks(150)).toList()) {
      Schedule timetable = journey.schedule();
      Incident incident = new Incident(journey, journey.index() % 2, 25, 10);
      IncidentOutcome outcome = IncidentOutcome.of(incident, Cases.inquiry());
      assertTrue(outcome.answer().proven());
      for (Schedule times : List.of(outcome.kept(), outcome.solved())) {
        assertEquals(
            List.of(), Checker.check(TimeTransfer.onto(Cases.inOperation(timetable), times)));
        assertTrue(keepsPast(incident, times));
        assertTrue(
            times.departureOfCall(journey.index(), incident.call()) >= incident.moment() + 25);
      }
      // Brute force cannot pin a first arrival, so it is a bound, and exact where all have started.
      Set<Link> made =
          Connection.in(List.of(outcome.kept())).stream()
              .filter(Connection::isMade)
              .map(Connection::link)
              .collect(Collectors.toSet());
      Restrictions late = new Restrictions();
      late.leaveNoSooner(journey.index(), incident.call(), incident.moment() + 25);
      Network open =
          new RemainingTimetable(
                  TimetableTracks.complete(timetable), incident.moment(), made::contains)
              .network();
      long best = BruteForce.solve(late.applyTo(open)).orElseThrow().objective();
      assertTrue(best <= outcome.solved().objective());
      if (Journey.all(List.of(timetable)).allMatch(one -> one.start() < incident.moment())) {
        assertEquals(best, outcome.solved().objective());
        compared++;
      }
      savings += outcome.solved().delay() < outcome.kept().delay() ? 1 : 0;
    }
    assertTrue(savings > 10 && compared > 10, savings + " " + compared);
  }

  @Test
  void aConnectionIsHeldSoLongAndThenBroken() throws InputException {
    // The onward train runs the other way, so only the connection ties it to the feeder.
    Network line = pair.network();
    Call run = new Call(100, 100, 0, 600, 0, Call.NO_LATEST);
    NetworkTrain onward =
        new NetworkTrain(
            "L",
            "onward",
            1,
            List.of(
                new NetworkCall(2, -1, run.withWindow(1300, 1300)), new NetworkCall(1, 1, run)));
    Link link = new Link(Link.Kind.CONNECTION, 0, 2, 1, 0, 60, 600);
    Schedule timetable =
        BruteForce.solve(line.withTrains(List.of(line.train(0), onward), List.of(link)))
            .orElseThrow();
    for (int hold : List.of(100, 99)) {
      Schedule kept =
          IncidentOutcome.of(new Incident(new Journey(timetable, 0), 0, 140, hold), Cases.stopped())
              .kept();
      assertEquals(hold == 100, Connection.in(List.of(kept)).get(0).isMade());
      assertEquals(hold == 100 ? 1400 : 1300, kept.departureOfCall(1, 0));
    }
  }

  @Test
  void randomDelaysFollowTheirSeedAndTheirMean() throws InputException {
    Map<String, Object> facts = random(1);
    assertEquals(facts, random(1));
    assertNotEquals(facts.get("knock_on"), random(2).get("knock_on"));
    // Two trains, each late on every second day, by 200 s on average.
    assertEquals(200, (long) facts.get("primary_delay"), 15);
    assertTrue((long) facts.get("knock_on") > 0);
    // Alone, a train would be over 100 s late on 0.5 * exp(-0.5) of the days.
    double punctuality = (double) facts.get("punctuality");
    assertTrue(punctuality > 50 && punctuality < 69, "" + punctuality);
  }

  @Test
  void aTimetableWithConflictsIsRefused() {
    Schedule clashing =
        Schedule.alone(
            Cases.line(1, Cases.train("one", 0, 0, 100), Cases.train("two", 10, 10, 100)));
    assertThrows(
        InputException.class,
        () -> RandomDelays.DEFAULT.through(List.of(clashing), Cases.inquiry()));
  }

  private Map<String, Object> random(long seed) throws InputException {
    return new RandomDelays(4000, 50, 200, seed, 0, 100)
        .through(List.of(pair), Cases.inquiry())
        .facts()
        .values();
  }

  private static boolean keepsPast(Incident incident, Schedule times) {
    TimetableGraph planned = new TimetableGraph(incident.journey().schedule());
    TimetableGraph actual = new TimetableGraph(times);
    int moment = incident.moment();
    return IntStream.range(0, planned.count())
        .allMatch(
            event ->
                planned.time(event) < moment
                    ? actual.time(event) == planned.time(event)
                    : actual.time(event) >= moment);
  }

  /** The rules after the incident, written without gates. */
  private static Corridor open(Incident incident) {
    Schedule timetable = incident.journey().schedule();
    Corridor planned = timetable.corridor();
    Corridor open = planned.withFixedDispatch(false);
    for (Journey journey : Journey.all(List.of(timetable)).toList()) {
      int train = journey.index();
      open =
          Cases.withCalls(
              open,
              train,
              (station, call) -> {
                int arrival = timetable.arrival(train, station);
                int departure = timetable.departure(train, station);
                if (departure < incident.moment()) {
                  return new Call(
                      call.minRun(),
                      call.maxRun(),
                      departure - arrival,
                      departure - arrival,
                      departure,
                      departure);
                }
                boolean underWay =
                    planned.train(train).runsInto(station)
                        && timetable.departure(train, station - 1) < incident.moment();
                int run =
                    underWay ? arrival - timetable.departure(train, station - 1) : call.minRun();
                int late =
                    train == incident.journey().index()
                            && station == planned.train(train).firstStation() + incident.call()
                        ? incident.seconds()
                        : 0;
                return new Call(
                    run,
                    underWay && arrival <= incident.moment() ? run : 9999,
                    call.minDwell(),
                    9999,
                    departure + late,
                    Call.NO_LATEST);
              });
    }
    return open;
  }
}
