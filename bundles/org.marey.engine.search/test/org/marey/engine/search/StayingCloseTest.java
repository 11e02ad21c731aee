package org.marey.engine.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.marey.solver.Result;
import org.marey.solver.SolveListener;
import org.marey.solver.SolveOptions;
import org.marey.solver.Solver;
import org.marey.solver.Status;
import org.marey.solver.check.Checker;
import org.marey.solver.events.Events;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;
import org.marey.testkit.RandomCorridors;
import org.marey.testkit.RandomNetworks;

/** A solve stays close to the timetable that it is given, at no cost in delay. */
class StayingCloseTest {
  private final SolveOptions options =
      new SolveOptions(Contribution.engine("search", new SearchEngine())).withThreads(1);

  @Test
  void comesCloserToAnyReferenceAndThenLeavesTheResultAlone() {
    int closer = 0;
    for (int seed = 0; seed < 150; seed++) {
      Network network =
          seed % 3 == 0 ? Network.of(RandomCorridors.tiny(seed)) : RandomNetworks.tiny(seed);
      Result free = Solver.solve(network, options, SolveListener.NONE);
      if (free.status() != Status.OPTIMAL) {
        continue;
      }
      Random random = new Random(seed);
      List<Schedule> references =
          free.schedules().stream().map(best -> shaken(best, random)).toList();
      Result close = Solver.solve(network, options.withReferences(references), SolveListener.NONE);
      assertEquals(free.delay(), close.delay(), "seed " + seed);
      assertTrue(close.schedules().stream().allMatch(Checker::isValid), "seed " + seed);
      closer +=
          Long.signum(
              distance(free.schedules(), references) - distance(close.schedules(), references));
      Result again =
          Solver.solve(network, options.withReferences(close.schedules()), SolveListener.NONE);
      assertEquals(close.schedules(), again.schedules(), "seed " + seed);
    }
    assertTrue(closer > 30, "closer in " + closer);
  }

  /** Moves each call's times a little, which mostly makes it invalid. */
  private static Schedule shaken(Schedule schedule, Random random) {
    Schedule.Builder times = schedule.toBuilder();
    for (int train = 0; train < schedule.network().trains().size(); train++) {
      for (int call = 0; call <= schedule.network().train(train).lastCall(); call++) {
        times.timesOfCall(
            train,
            call,
            schedule.arrivalOfCall(train, call) + random.nextInt(5) - 2,
            schedule.departureOfCall(train, call) + random.nextInt(3));
      }
    }
    return times.build();
  }

  private static long distance(List<Schedule> ones, List<Schedule> others) {
    long sum = 0;
    for (int part = 0; part < ones.size(); part++) {
      Events events = new Events(ones.get(part).network());
      int[] one = events.times(ones.get(part));
      int[] other = events.times(others.get(part));
      sum += IntStream.range(0, one.length).map(event -> Math.abs(one[event] - other[event])).sum();
    }
    return sum;
  }
}
