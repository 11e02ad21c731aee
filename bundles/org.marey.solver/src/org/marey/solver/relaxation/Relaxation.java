package org.marey.solver.relaxation;

import java.util.Set;
import org.marey.solver.mip.Family;

/**
 * Chooses the constraints of the event MIP that a lower bound moves into the objective. Contribute
 * one through the extension point {@code org.marey.solver.relaxations}. Marey prices those
 * constraints, solves what is left and adjusts the prices, so the bound is true for any choice.
 */
@FunctionalInterface
public interface Relaxation {
  /** The families whose constraints each get a multiplier. With none, one iteration is enough. */
  Set<Family> families();

  /** Whether the decisions stay 0 or 1. Otherwise each subproblem is a linear program. */
  default boolean keepsIntegrality() {
    return true;
  }

  /**
   * Whether its choice of families also makes sense in the MIP of a network. If not, it is given
   * corridors only, and the user is told which relaxations can bound the rest.
   */
  default boolean supportsNetworks() {
    return false;
  }
}
