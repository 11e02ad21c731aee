package org.marey.engine.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.marey.engine.search.Corridors.withoutLatest;
import static org.marey.engine.search.Solves.ONE_THREAD;
import static org.marey.engine.search.Solves.solve;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.marey.solver.Result;
import org.marey.solver.SolveListener;
import org.marey.solver.Solver;
import org.marey.solver.Status;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.testkit.RandomCorridors;

class SearchEngineTest {
  private static final int PLANS = Integer.getInteger("marey.plans", 4000) / 40;

  @Test
  void givesTheSameTimetableOnEveryRunWithOneThread() {
    for (int seed = 0; seed < 20; seed++) {
      Corridor corridor = RandomCorridors.of(seed, 9, 6);
      assertEquals(
          solve(corridor, ONE_THREAD).schedules(), solve(corridor, ONE_THREAD).schedules());
    }
  }

  @Test
  void hasATimetableEvenWithNoTimeAtAll() {
    for (int seed = 0; seed < PLANS; seed++) {
      Result result =
          solve(
              withoutLatest(RandomCorridors.of(seed, 60, 8)),
              ONE_THREAD.withTimeLimit(Duration.ZERO));
      assertTrue(result.status().hasTimetable(), "seed " + seed);
    }
  }

  @Test
  void keepsATrueBoundWhereverItIsStopped() {
    int unproven = 0;
    for (int seed = 0; seed < PLANS; seed++) {
      Corridor corridor = withoutLatest(RandomCorridors.of(seed, 8, 6));
      long optimum = solve(corridor, ONE_THREAD).delay().orElseThrow();
      AtomicInteger looks = new AtomicInteger(seed % 50);
      Result stopped =
          Solver.solve(
              List.of(corridor),
              ONE_THREAD,
              new SolveListener() {
                @Override
                public boolean isCancelled() {
                  return looks.decrementAndGet() < 0;
                }
              });
      assertTrue(
          stopped.bound() <= optimum && optimum <= stopped.delay().orElseThrow(), "seed " + seed);
      unproven += stopped.status() == Status.FEASIBLE && stopped.bound() > 0 ? 1 : 0;
    }
    assertTrue(unproven > PLANS / 10, "stopped half way: " + unproven);
  }

  /** Each look at this clock takes a millisecond, so the limit comes after 200 looks. */
  @Test
  void endsAtTheTimeLimitWithTheBestSoFar() {
    AtomicLong clock = new AtomicLong();
    Result result =
        solve(
            Corridors.burst(RandomCorridors.of(1, 60, 8)),
            ONE_THREAD
                .withTimeLimit(Duration.ofMillis(200))
                .withClock(() -> clock.addAndGet(1_000_000)));
    assertEquals(Status.FEASIBLE, result.status());
    assertTrue(result.seconds() > 0.15 && result.seconds() < 1, "ended at " + result.seconds());
  }

  @Test
  void needsNodesInProportionToTheLengthOfTheDay() {
    Corridor hour = withoutLatest(RandomCorridors.of(3, 6, 6));
    Result one = solve(hour, ONE_THREAD);
    List<CorridorTrain> trains = new ArrayList<>();
    for (int copy = 0; copy < 300; copy++) {
      for (CorridorTrain train : hour.trains()) {
        trains.add(shifted(train, copy * 3600));
      }
    }
    Result many = solve(hour.withTrains(trains), ONE_THREAD);
    assertEquals(Status.OPTIMAL, many.status());
    assertEquals(300 * one.delay().orElseThrow(), many.delay().orElseThrow());
    assertTrue(
        one.delay().orElseThrow() > 0 && many.nodes() < 600 * one.nodes(),
        many.nodes() + " against " + one.nodes());
  }

  private static CorridorTrain shifted(CorridorTrain train, int seconds) {
    return train.withCalls(
        train.calls().stream()
            .map(
                call ->
                    call.withWindow(
                        call.earliestDeparture() + seconds,
                        call.hasLatest() ? call.latestDeparture() + seconds : Call.NO_LATEST))
            .toList());
  }
}
