package org.marey.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.marey.solver.RuleBans;
import org.marey.solver.engine.Bans;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.rule.Rule;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorStation;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Direction;
import org.marey.solver.snapshot.Schedule;
import org.marey.testkit.BruteForce;
import org.marey.testkit.RuleTrial;

class IdenticalTrainsTest {
  private static final int CORRIDORS = Integer.getInteger("marey.corridors", 2000);
  private static final List<Contribution<Rule>> EXACT =
      List.of(Contribution.rule("identical", true, new IdenticalTrains()));

  @Test
  void keepsTheOptimumOfRandomCorridors() {
    RuleTrial trial = RuleTrial.onRandomCorridors(new IdenticalTrains(), CORRIDORS);
    assertEquals(0, trial.worsened(), trial.toString());
    assertTrue(trial.decisionsRemoved() > CORRIDORS / 10, trial.toString());
  }

  @Test
  void keepsTheOptimumWhereLookalikesMustOvertake() {
    int needOvertakes = 0;
    for (int seed = 0; seed < CORRIDORS; seed++) {
      Corridor corridor = lookalikes(new Random(seed));
      Optional<Long> optimum = optimum(corridor, Bans.NONE);
      assertEquals(optimum, optimum(corridor, RuleBans.of(corridor, EXACT)), "seed " + seed);
      needOvertakes +=
          optimum.equals(optimum(corridor, (one, other, station) -> station > 0)) ? 0 : 1;
    }
    assertTrue(
        needOvertakes > CORRIDORS / 20, "only " + needOvertakes + " put the rule to the test");
  }

  @Test
  void keepsTheOptimumUnderThePublishedRules() {
    for (int seed = 0; seed < CORRIDORS; seed++) {
      Corridor corridor = lookalikes(new Random(-seed));
      assertEquals(
          optimum(corridor, RuleBans.of(corridor, PublishedRulesTest.FIVE)),
          optimum(corridor, RuleBans.of(corridor, PublishedRulesTest.all())),
          "seed " + -seed);
    }
  }

  private static Optional<Long> optimum(Corridor corridor, Bans bans) {
    return BruteForce.solve(corridor, bans).map(Schedule::delay);
  }

  /** Three trains of one pattern, but for weights, windows and now and then a running time. */
  private static Corridor lookalikes(Random random) {
    List<CorridorStation> stations = new ArrayList<>();
    int[] dwells = random.ints(4, 0, 12).toArray();
    for (int station = 0; station < dwells.length; station++) {
      stations.add(
          new CorridorStation("S" + station, random.nextInt(4) == 0 ? 1 : 2, random.nextInt(1, 4)));
    }
    List<CorridorTrain> trains = new ArrayList<>();
    for (int train = 0; train < 3; train++) {
      List<Call> calls = new ArrayList<>();
      int time = random.nextInt(15);
      for (int station = 0; station < dwells.length; station++) {
        int run = random.nextInt(10) == 0 ? 25 : 10;
        boolean held = station > 0 && random.nextInt(6) == 0;
        time += station == 0 ? 0 : run + dwells[station] + (held ? random.nextInt(25) : 0);
        int latest = random.nextInt(8) == 0 ? time + random.nextInt(10) : Call.NO_LATEST;
        calls.add(
            new Call(run, run + 3, dwells[station], 50, station == 0 || held ? time : 0, latest));
      }
      trains.add(new CorridorTrain("T" + train, random.nextInt(3) == 0 ? 9 : 1, 0, calls));
    }
    return new Corridor("Line", Direction.FORWARD, stations, trains, random.nextBoolean());
  }
}
