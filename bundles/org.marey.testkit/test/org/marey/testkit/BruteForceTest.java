package org.marey.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.marey.solver.check.Checker;
import org.marey.solver.check.Violation;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Overtake;
import org.marey.solver.snapshot.Schedule;

/** Brute force and the checker state the rules apart from each other, so each tests the other. */
class BruteForceTest {
  @Test
  void itsSchedulesAreValidAndTheNetworksAreOfAllSorts() {
    int delayed = 0;
    int infeasible = 0;
    for (int seed = 0; seed < 2000; seed++) {
      Optional<Schedule> best = BruteForce.solve(RandomNetworks.tiny(seed));
      if (best.isPresent()) {
        assertEquals(List.of(), Checker.check(best.get()), "seed " + seed);
        assertEquals(
            List.of(), Checker.checkTimes(BruteForce.withoutTracks(best.get()), 1), "seed " + seed);
        delayed += best.get().delay() > 0 ? 1 : 0;
      } else {
        infeasible++;
      }
    }
    assertTrue(delayed > 1200, delayed + " delayed");
    assertTrue(infeasible > 50 && infeasible < 500, infeasible + " infeasible");
  }

  @Test
  void theCheckerAcceptsNoChangeThatLowersTheDelayAndFindsEveryKindOfViolation() {
    Set<Violation.Kind> seen = EnumSet.noneOf(Violation.Kind.class);
    for (int seed = 0; seed < 1000; seed++) {
      Schedule best = BruteForce.solve(RandomNetworks.tiny(seed)).orElse(null);
      SplittableRandom random = new SplittableRandom(seed);
      for (int round = 0; best != null && round < 20; round++) {
        Schedule changed = changed(best, random);
        List<Violation> violations = Checker.check(changed);
        assertTrue(changed.delay() >= best.delay() || !violations.isEmpty(), "seed " + seed);
        violations.forEach(violation -> seen.add(violation.kind()));
      }
    }
    assertEquals(EnumSet.allOf(Violation.Kind.class), seen);
  }

  @Test
  void theOptimaOfThePartsAddUp() {
    for (int seed = 0; seed < 1000; seed++) {
      Network network = RandomNetworks.tiny(seed);
      Optional<Long> sum = Optional.of(0L);
      for (Network part : network.parts()) {
        sum = sum.flatMap(delay -> BruteForce.solve(part).map(best -> delay + best.delay()));
      }
      assertEquals(BruteForce.solve(network).map(Schedule::delay), sum, "seed " + seed);
    }
  }

  @Test
  void bansKeepOvertakesOut() {
    int overtaking = 0;
    for (int seed = 0; seed < 1000; seed++) {
      Network network = RandomNetworks.tiny(seed);
      Schedule free = BruteForce.solve(network).orElse(null);
      Optional<Schedule> banned = BruteForce.solve(network, (one, other, station) -> true);
      assertEquals(List.of(), banned.map(Overtake::in).orElse(List.of()), "seed " + seed);
      if (free != null && Overtake.in(free).isEmpty()) {
        assertEquals(free.delay(), banned.orElseThrow().delay(), "seed " + seed);
      } else if (free != null) {
        overtaking++;
      }
    }
    assertTrue(overtaking > 10, overtaking + " with overtakes");
  }

  /** One train runs earlier or later from one of its events on, or takes another track. */
  private static Schedule changed(Schedule schedule, SplittableRandom random) {
    Schedule.Builder builder = schedule.toBuilder();
    int train = random.nextInt(schedule.network().trains().size());
    int calls = schedule.network().train(train).calls().size();
    if (random.nextInt(5) == 0) {
      return builder.trackOfCall(train, random.nextInt(calls), random.nextInt(4)).build();
    }
    int from = random.nextBoolean() ? 0 : random.nextInt(2 * calls);
    int shift = random.nextBoolean() ? -1 : random.nextInt(-30, 30);
    for (int call = 0; call < calls; call++) {
      builder.timesOfCall(
          train,
          call,
          schedule.arrivalOfCall(train, call) + (2 * call >= from ? shift : 0),
          schedule.departureOfCall(train, call) + (2 * call + 1 >= from ? shift : 0));
    }
    return builder.build();
  }
}
