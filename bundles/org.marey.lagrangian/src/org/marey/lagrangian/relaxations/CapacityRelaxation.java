package org.marey.lagrangian.relaxations;

import java.util.Set;
import org.marey.solver.mip.Family;
import org.marey.solver.relaxation.Relaxation;

/** Relaxes the capacity of stations: one with several tracks may hold any number of trains. */
public final class CapacityRelaxation implements Relaxation {
  @Override
  public Set<Family> families() {
    return Set.of(Family.CAPACITY);
  }

  @Override
  public boolean supportsNetworks() {
    return true;
  }
}
