package org.marey.lagrangian.relaxations;

import java.util.Set;
import org.marey.solver.mip.Family;
import org.marey.solver.relaxation.Relaxation;

/**
 * The published choice: two trains need not have one of the four events at a station. In a network,
 * neither needs to lead through a block.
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
