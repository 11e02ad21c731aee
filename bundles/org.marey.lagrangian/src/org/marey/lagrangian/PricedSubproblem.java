package org.marey.lagrangian;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.marey.solver.mip.MipMonitor;
import org.marey.solver.priced.PricedEngine;
import org.marey.solver.priced.PricedResult;
import org.marey.solver.priced.TrainPair;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;

/**
 * Solves the subproblem of the events relaxation without a MIP, on an engine that lets two trains
 * ignore each other for a price. An ignored pair has a subgradient of -1 at each station that it
 * shares, so its multipliers move as one, and its price is their negated sum.
 */
final class PricedSubproblem implements Subproblem {
  private final Corridor corridor;
  private final PricedEngine engine;
  private final Map<TrainPair, Double> prices = new HashMap<>();
  private List<TrainPair> ignored = List.of();

  PricedSubproblem(Corridor corridor, PricedEngine engine) {
    this.corridor = corridor;
    this.engine = engine;
  }

  @Override
  public Answer solve(MipMonitor monitor) {
    PricedResult result =
        engine.solvePriced(corridor, Collections.unmodifiableMap(prices), monitor);
    ignored = result.ignored();
    int violated = ignored.stream().mapToInt(this::sharedStations).sum();
    return new Answer(result.bound(), result.isOptimal(), violated, violated);
  }

  @Override
  public double move(double step) {
    ignored.forEach(pair -> prices.merge(pair, step * sharedStations(pair), Double::sum));
    return step;
  }

  private int sharedStations(TrainPair pair) {
    CorridorTrain one = corridor.train(pair.one());
    CorridorTrain other = corridor.train(pair.other());
    return Math.min(one.lastStation(), other.lastStation())
        - Math.max(one.firstStation(), other.firstStation())
        + 1;
  }
}
