package org.marey.solver.mip;

import org.marey.solver.engine.Budget;

/**
 * Gives a {@link MipEngine} its budget, and hears what it finds while it works. Any thread may use
 * it.
 */
public interface MipMonitor extends Budget {
  /** For the engine's random choices. */
  default long seed() {
    return 0;
  }

  /**
   * Whether the objective is whole at every optimum, so that a gap below 1 is a proof. Otherwise
   * the engine closes the gap as far as it can.
   */
  default boolean objectiveIsWhole() {
    return false;
  }

  /** Hears of a better solution, where the library tells. */
  default void found(double[] values) {}

  /** Hears of a proven bound and the nodes so far, where the library tells. */
  default void advanced(double bound, long nodes) {}
}
