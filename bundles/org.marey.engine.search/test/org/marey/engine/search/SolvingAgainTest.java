package org.marey.engine.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.marey.engine.search.Solves.ONE_THREAD;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.marey.engine.search.network.ModelEdit;
import org.marey.engine.search.network.NetworkModel;
import org.marey.engine.search.tree.Suffixes;
import org.marey.solver.Result;
import org.marey.solver.SolveListener;
import org.marey.solver.SolveOptions;
import org.marey.solver.Solver;
import org.marey.solver.engine.Bans;
import org.marey.solver.engine.Memory;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.testkit.RandomCorridors;
import org.marey.testkit.RandomNetworks;

class SolvingAgainTest {
  private static final int PLANS = Integer.getInteger("marey.plans", 4000) / 20;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void solvesAnEditedPlanFromMemoryAsItWouldAfresh(boolean corridors) {
    long nodesAfresh = 0;
    long nodesFromMemory = 0;
    for (int seed = 0; seed < (corridors ? PLANS / 2 : PLANS); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Network network =
          corridors ? Network.of(RandomCorridors.of(seed, 7, 5)) : RandomNetworks.of(seed, 7, 5);
      SolveOptions remembering = ONE_THREAD.withMemory(new Memory());
      solve(network, remembering);
      for (int edit = 0; edit < 3; edit++) {
        network = edited(network, random);
        Result afresh = solve(network, ONE_THREAD);
        Result again = solve(network, remembering);
        assertEquals(afresh.status(), again.status(), "seed " + seed);
        assertEquals(afresh.delay(), again.delay(), "seed " + seed);
        nodesAfresh += afresh.nodes();
        nodesFromMemory += again.nodes();
      }
      if (network.parts().size() == 1) {
        assertEquals(0, solve(network, remembering).nodes(), "seed " + seed);
      }
    }
    assertTrue(nodesFromMemory < nodesAfresh, nodesFromMemory + " against " + nodesAfresh);
  }

  @Test
  void findsTheEarlierTimetableAgainAroundATrainThatMayNowLeaveEarlier() {
    int tried = 0;
    for (int seed = 0; seed < PLANS; seed++) {
      Network network = RandomNetworks.of(seed, 7, 5).withFixedDispatch(false);
      List<NetworkTrain> trains = new ArrayList<>(network.trains());
      trains.set(3, shifted(trains.get(3), 20, 0));
      Network later = network.withTrains(trains, network.links());
      Result result = solve(later, ONE_THREAD);
      if (later.parts().size() == 1 && result.status().hasTimetable()) {
        NetworkModel before = new NetworkModel(later, Bans.NONE);
        NetworkModel after = new NetworkModel(network, Bans.NONE);
        Suffixes suffixes = new Suffixes(after);
        if (later.parts().get(0).equals(later)) {
          new Improver(after, suffixes, 0, () -> false)
              .search(
                  new ModelEdit(before, after).around(before.timetable(result.schedules().get(0))),
                  Suffixes.IMPOSSIBLE,
                  Long.MAX_VALUE);
          assertNotNull(suffixes.best(0), "seed " + seed);
          assertTrue(
              after.schedule(suffixes.best(0)).objective() <= result.schedules().get(0).objective(),
              "seed " + seed);
          tried++;
        }
      }
    }
    assertTrue(tried > PLANS / 10, "tried " + tried);
  }

  private static Result solve(Network network, SolveOptions options) {
    return Solver.solve(network, options, SolveListener.NONE);
  }

  private static Network edited(Network network, SplittableRandom random) {
    List<NetworkTrain> trains = new ArrayList<>(network.trains());
    List<Link> links = new ArrayList<>(network.links());
    int train = random.nextInt(trains.size());
    int seconds = random.nextInt(30);
    NetworkTrain moved = shifted(trains.get(train), seconds, seconds);
    switch (random.nextInt(links.isEmpty() ? 3 : 5)) {
      case 0 -> {
        trains.remove(train);
        links.removeIf(link -> link.train() == train || link.toTrain() == train);
        links.replaceAll(
            link ->
                link.between(
                    link.train() - (link.train() > train ? 1 : 0),
                    link.toTrain() - (link.toTrain() > train ? 1 : 0)));
      }
      case 1 ->
          trains.add(new NetworkTrain(moved.line(), "New " + random.nextInt(), 1, moved.calls()));
      case 2 -> trains.set(train, moved);
      default -> links.remove(random.nextInt(links.size()));
    }
    return network.withTrains(trains, links);
  }

  private static NetworkTrain shifted(NetworkTrain train, int earliest, int latest) {
    List<NetworkCall> calls = new ArrayList<>();
    for (NetworkCall call : train.calls()) {
      Call limits = call.limits();
      calls.add(
          call.withLimits(
              limits.withWindow(
                  limits.earliestDeparture() + earliest,
                  limits.hasLatest() ? limits.latestDeparture() + latest : Call.NO_LATEST)));
    }
    return train.withCalls(calls);
  }
}
