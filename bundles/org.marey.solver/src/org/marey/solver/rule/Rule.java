package org.marey.solver.rule;

import org.marey.solver.snapshot.Corridor;

/**
 * Rules out overtakes before the search, for every engine. Contribute one through the extension
 * point {@code org.marey.solver.rules}, which also says whether it is exact or a heuristic.
 */
@FunctionalInterface
public interface Rule {
  /**
   * Whether {@code overtaker} may not overtake {@code overtaken} at the station. It is asked only
   * about two trains that both come from the station before, where there is more than one track. It
   * is called often and from any thread, and must give the same answer each time.
   *
   * <p>In a network, the corridor holds only these two trains, on the stretch around the station
   * that they have in common. There every rule counts as a heuristic.
   */
  boolean forbids(Corridor corridor, int overtaken, int overtaker, int station);
}
