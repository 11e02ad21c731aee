package org.marey.lagrangian.relaxations;

import java.util.Set;
import org.marey.solver.mip.Family;
import org.marey.solver.relaxation.Relaxation;

/** Keeps every constraint, but lets the decisions be fractions. */
public final class LinearRelaxation implements Relaxation {
  @Override
  public Set<Family> families() {
    return Set.of();
  }

  @Override
  public boolean keepsIntegrality() {
    return false;
  }

  @Override
  public boolean supportsNetworks() {
    return true;
  }
}
