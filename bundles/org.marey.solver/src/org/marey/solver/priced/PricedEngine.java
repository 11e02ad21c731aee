package org.marey.solver.priced;

import java.util.Map;
import org.marey.solver.engine.Engine;
import org.marey.solver.mip.MipMonitor;
import org.marey.solver.snapshot.Corridor;

/**
 * An engine that solves the subproblem of relaxing equation (12) without a MIP. The open line ties
 * a pair's events at one station to those at the next, so a pair has an event at each station that
 * it shares or at none. The subproblem is thus to choose the pairs that ignore each other.
 */
public interface PricedEngine extends Engine {
  /**
   * Minimises the delay plus the prices of the ignored pairs. Two such trains keep no headway or
   * order between them, and neither counts the other when it looks for a track. Fixed dispatch
   * still holds.
   *
   * @param prices in weighted seconds and never negative; a pair that is absent costs nothing
   */
  PricedResult solvePriced(Corridor corridor, Map<TrainPair, Double> prices, MipMonitor monitor);
}
