package org.marey.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.marey.solver.check.Checker;
import org.marey.solver.engine.Task;
import org.marey.solver.mip.Constraint;
import org.marey.solver.mip.EventMip;
import org.marey.solver.mip.Family;
import org.marey.solver.mip.Mip;
import org.marey.solver.mip.MipResult;
import org.marey.solver.mip.SearchSpace;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorStation;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Direction;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Overtake;
import org.marey.solver.snapshot.Schedule;
import org.marey.solver.tidy.Tidy;

/** The translation on its own, without a library. It is here because it needs the kit. */
class EventMipTest {
  @Test
  void theStartIsValidAndSatisfiesEveryRow() {
    for (int seed = 0; seed < 300; seed++) {
      Corridor corridor = RandomCorridors.of(seed, 2 + seed % 9, 2 + seed % 6);
      Task task =
          new Task(corridor)
              .withPrintedCapacity(seed % 4 == 0)
              .withBans(
                  (one, other, station) ->
                      one % 2 == 0
                          && corridor.train(one).runsInto(station)
                          && corridor.train(other).runsInto(station));
      EventMip model = EventMip.of(task).orElseThrow();
      Optional<Schedule> start = model.space().start();
      if (start.isEmpty()) {
        assertTrue(
            corridor.trains().stream()
                .flatMap(train -> train.calls().stream())
                .anyMatch(Call::hasLatest));
        continue;
      }
      assertEquals(List.of(), Checker.check(start.get()), "seed " + seed);
      assertTrue(
          Overtake.in(start.get()).stream().allMatch(overtake -> overtake.overtaken() % 2 == 1));
      double[] values = model.mip().start().orElseThrow();
      assertTrue(satisfies(model.mip(), values), "seed " + seed);
      assertEquals(start.get().delay(), model.mip().objective(values));
      assertTrue(Checker.isValid(model.schedule(values).orElseThrow()), "seed " + seed);
    }
  }

  @Test
  void theWindowsHoldAnOptimumWithAStartAndWithout() {
    int withoutStart = 0;
    for (int seed = 0; seed < 2500; seed++) {
      Corridor corridor = RandomCorridors.tiny(seed);
      Optional<Schedule> optimum = BruteForce.solve(corridor).map(Tidy::of);
      if (optimum.isPresent()) {
        // A stop leaves the poorest start, or none.
        SearchSpace space = SearchSpace.of(new Task(corridor), () -> true);
        withoutStart += space.start().isEmpty() ? 1 : 0;
        EventMip model = EventMip.of(space, () -> false).orElseThrow();
        assertTrue(satisfies(model.mip(), model.values(optimum.get())), "seed " + seed);
      }
    }
    assertTrue(withoutStart > 0);
  }

  @Test
  void theStartOfANetworkKeepsTheBansAndSatisfiesEveryRow() {
    int started = 0;
    for (int seed = 0; seed < 300; seed++) {
      Network network = RandomNetworks.of(seed, 2 + seed % 9, 2 + seed % 6);
      Task task = new Task(network).withBans((one, other, station) -> one % 2 == 0);
      EventMip model = EventMip.of(task).orElseThrow();
      if (model.space().start().isPresent()) {
        started++;
        Schedule start = model.space().start().get();
        assertEquals(List.of(), Checker.check(start), "seed " + seed);
        assertTrue(Overtake.in(start).stream().allMatch(overtake -> overtake.overtaken() % 2 == 1));
        double[] values = model.mip().start().orElseThrow();
        assertTrue(satisfies(model.mip(), values), "seed " + seed);
        assertEquals(start.delay(), model.mip().objective(values));
        assertTrue(Checker.isValid(Tidy.of(model.schedule(values).orElseThrow())), "seed " + seed);
      }
    }
    assertTrue(started > 150, "started: " + started);
  }

  @Test
  void theMipOfANetworkHoldsAnOptimumWithAStartAndWithout() {
    int withoutStart = 0;
    for (int seed = 0; seed < Integer.getInteger("marey.corridors", 1500); seed++) {
      Network network = RandomNetworks.tiny(seed);
      Optional<Schedule> optimum = BruteForce.solve(network).map(Tidy::of);
      if (optimum.isPresent()) {
        SearchSpace space = SearchSpace.of(new Task(network), () -> true);
        withoutStart += space.start().isEmpty() ? 1 : 0;
        EventMip model = EventMip.of(space, () -> false).orElseThrow();
        assertTrue(satisfies(model.mip(), model.values(optimum.get())), "seed " + seed);
      }
    }
    assertTrue(withoutStart > 0);
  }

  @Test
  void trainsThatCannotMeetGetNoVariables() {
    int pair = mip(departures(0, 10)).discreteVariables();
    assertTrue(pair > 0);
    assertEquals(2 * pair, mip(departures(0, 10, 5000, 5010)).discreteVariables());
    assertEquals(0, mip(departures(0, 5000, 10_000)).discreteVariables());
  }

  @Test
  void equationFourteenComesOnlyWithThePrintedCapacity() {
    Task task = new Task(departures(0, 0, 0));
    assertEquals(List.of(), fourteen(mip(task.corridor())));
    Mip printed = EventMip.of(task.withPrintedCapacity(true)).orElseThrow().mip();
    Constraint row = fourteen(printed).get(0);
    assertEquals(6, row.size());
    assertEquals(2, row.upper());
  }

  @Test
  void aPlanTooLargeForAModelStillGetsAStart() {
    SearchSpace space = SearchSpace.of(new Task(departures(new int[1500])), () -> false);
    assertTrue(Checker.isValid(space.start().orElseThrow()));
    assertTrue(EventMip.of(space, () -> false).isEmpty());
  }

  @Test
  void afterAStopTheStartIsStillValid() {
    Task task = new Task(departures(new int[500]).withFixedDispatch(true));
    Schedule start = SearchSpace.of(task, () -> true).start().orElseThrow();
    assertTrue(Checker.isValid(start));
  }

  @Test
  void boundsRoundUpButNotOnNoise() {
    assertEquals(1716, MipResult.wholeBound(1715.2));
    assertEquals(1716, MipResult.wholeBound(1716.001));
    assertEquals(0, MipResult.wholeBound(Double.NEGATIVE_INFINITY));
  }

  private static List<Constraint> fourteen(Mip mip) {
    return mip.constraints().stream()
        .filter(row -> row.family() == Family.MUTUAL_OVERTAKES)
        .toList();
  }

  private static Mip mip(Corridor corridor) {
    return EventMip.of(new Task(corridor)).orElseThrow().mip();
  }

  private static Corridor departures(int... times) {
    List<CorridorTrain> trains = new ArrayList<>();
    for (int time : times) {
      Call first = new Call(0, 0, 30, 600, time, Call.NO_LATEST);
      trains.add(
          new CorridorTrain(
              "T" + trains.size(),
              1,
              0,
              List.of(first, new Call(100, 150, 30, 600, 0, Call.NO_LATEST))));
    }
    List<CorridorStation> stations =
        List.of(new CorridorStation("A", 2, 60), new CorridorStation("B", 2, 60));
    return new Corridor("Line", Direction.FORWARD, stations, trains, false);
  }

  private static boolean satisfies(Mip mip, double[] values) {
    for (int column = 0; column < values.length; column++) {
      if (values[column] < mip.variables().get(column).lower()
          || values[column] > mip.variables().get(column).upper()) {
        return false;
      }
    }
    return mip.constraints().stream()
        .allMatch(
            row -> row.lower() <= row.activity(values) && row.activity(values) <= row.upper());
  }
}
