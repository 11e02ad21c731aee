package org.marey.engine.search.corridor;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Schedule;
import org.marey.testkit.BruteForce;
import org.marey.testkit.RandomCorridors;

class BottleneckTest {
  @Test
  void neverExceedsTheOptimumAndSometimesMeetsIt() {
    int met = 0;
    for (int seed = 0; seed < 1000; seed++) {
      Corridor corridor = RandomCorridors.tiny(seed);
      long optimum = BruteForce.solve(corridor).map(Schedule::delay).orElse(Long.MAX_VALUE);
      long bound = Bottleneck.bound(new CorridorEvents(corridor));
      assertTrue(bound <= optimum, "seed " + seed);
      met += bound == optimum && bound > 0 ? 1 : 0;
    }
    assertTrue(met > 10, "met: " + met);
  }
}
