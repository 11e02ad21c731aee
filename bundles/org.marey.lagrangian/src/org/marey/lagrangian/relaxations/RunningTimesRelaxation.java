package org.marey.lagrangian.relaxations;

import java.util.Set;
import org.marey.solver.mip.Family;
import org.marey.solver.relaxation.Relaxation;

/** Relaxes the running times: an arrival need not follow from the departure before it. */
public final class RunningTimesRelaxation implements Relaxation {
  @Override
  public Set<Family> families() {
    return Set.of(Family.MIN_RUN, Family.MAX_RUN);
  }

  @Override
  public boolean supportsNetworks() {
    return true;
  }
}
