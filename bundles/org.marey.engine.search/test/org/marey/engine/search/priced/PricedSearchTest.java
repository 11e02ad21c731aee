package org.marey.engine.search.priced;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.marey.solver.mip.MipMonitor;
import org.marey.solver.priced.PricedResult;
import org.marey.solver.priced.TrainPair;
import org.marey.solver.snapshot.Corridor;
import org.marey.testkit.BruteForce;
import org.marey.testkit.RandomCorridors;

class PricedSearchTest {
  private static final double PROHIBITIVE = 1e7;

  /** Stops after so many questions, so that no test depends on a clock. */
  private static final class Patience implements MipMonitor {
    private long questions;

    Patience(long questions) {
      this.questions = questions;
    }

    @Override
    public boolean shouldStop() {
      return questions-- <= 0;
    }

    @Override
    public Duration timeLeft() {
      return Duration.ofHours(1);
    }

    @Override
    public int threads() {
      return 1;
    }
  }

  private static List<TrainPair> pairs(Corridor corridor) {
    List<TrainPair> pairs = new ArrayList<>();
    for (int other = 0; other < corridor.trains().size(); other++) {
      for (int one = 0; one < other; one++) {
        pairs.add(new TrainPair(one, other));
      }
    }
    return pairs;
  }

  private static Map<TrainPair, Double> prices(
      Corridor corridor, ToDoubleFunction<TrainPair> price) {
    Map<TrainPair, Double> prices = new HashMap<>();
    pairs(corridor).forEach(pair -> prices.put(pair, price.applyAsDouble(pair)));
    return prices;
  }

  private static PricedResult solve(Corridor corridor, Map<TrainPair, Double> prices) {
    return PricedSearch.solve(corridor, prices, new Patience(Long.MAX_VALUE));
  }

  @Test
  void prohibitivePricesGiveTheOptimum() {
    for (int seed = 0; seed < 1500; seed++) {
      Corridor corridor = RandomCorridors.tiny(seed);
      PricedResult result = solve(corridor, prices(corridor, pair -> PROHIBITIVE));
      assertEquals(
          BruteForce.solve(corridor).map(best -> (double) best.delay()).orElse(PROHIBITIVE),
          Math.min(PROHIBITIVE, result.bound()),
          "seed " + seed);
      assertTrue(result.bound() >= PROHIBITIVE || result.ignored().isEmpty(), "seed " + seed);
    }
  }

  @Test
  void itBuysTheCheapestSetOfPairs() {
    for (int seed = 0; seed < 150; seed++) {
      Corridor corridor = RandomCorridors.of(seed, 4, 5);
      Random random = new Random(seed);
      Map<TrainPair, Double> prices = prices(corridor, pair -> 40 * random.nextDouble());
      List<TrainPair> pairs = pairs(corridor);
      double cheapest = Double.POSITIVE_INFINITY;
      for (int subset = 0; subset < 1 << pairs.size(); subset++) {
        List<TrainPair> bought = new ArrayList<>();
        for (int index = 0; index < pairs.size(); index++) {
          if ((subset >> index & 1) == 1) {
            bought.add(pairs.get(index));
          }
        }
        cheapest = Math.min(cheapest, costOfBuying(corridor, prices, bought));
      }
      PricedResult result = solve(corridor, prices);
      assertEquals(cheapest, result.bound(), 1e-6, "seed " + seed);
      assertEquals(cheapest, costOfBuying(corridor, prices, result.ignored()), 1e-6);
    }
  }

  private static double costOfBuying(
      Corridor corridor, Map<TrainPair, Double> prices, List<TrainPair> bought) {
    return bought.stream().mapToDouble(prices::get).sum()
        + solve(corridor, prices(corridor, pair -> bought.contains(pair) ? 0 : PROHIBITIVE))
            .bound();
  }

  @Test
  void aSearchCutShortAtAnyPointKeepsItsBoundTrue() {
    int weaker = 0;
    for (int seed = 0; seed < 100; seed++) {
      Corridor corridor = RandomCorridors.of(seed, 6, 5);
      Random random = new Random(seed);
      Map<TrainPair, Double> prices = prices(corridor, pair -> 200 * random.nextDouble());
      double optimum = solve(corridor, prices).bound();
      for (int patience = 0; patience < 400; patience += 1 + patience / 2) {
        PricedResult result = PricedSearch.solve(corridor, prices, new Patience(patience));
        assertTrue(result.bound() <= optimum + 1e-6, "seed " + seed);
        if (result.bound() < optimum - 1e-6) {
          assertFalse(result.isOptimal(), "seed " + seed);
          weaker++;
        }
      }
    }
    assertTrue(weaker > 100);
  }
}
