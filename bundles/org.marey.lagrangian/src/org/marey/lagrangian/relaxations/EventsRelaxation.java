package org.marey.lagrangian.relaxations;

import java.util.Set;
import org.marey.solver.mip.Family;
import org.marey.solver.relaxation.Relaxation;

/**
 * Relaxes what the published method does: that two trains meet at a station in one of its four
 * ways. In a network, neither needs to lead through a block.
 */
public final class EventsRelaxation implements Relaxation {
  @Override
  public Set<Family> families() {
    return Set.of(Family.ONE_EVENT);
  }

  @Override
  public boolean supportsNetworks() {
    return true;
  }
}
