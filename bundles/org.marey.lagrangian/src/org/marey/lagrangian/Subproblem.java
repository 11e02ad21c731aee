package org.marey.lagrangian;

import org.marey.solver.mip.MipMonitor;

/**
 * Solves one part's problem without the relaxed constraints, and keeps the multipliers that price
 * them.
 */
interface Subproblem {
  /**
   * @param bound proven; positive infinity if there is no solution
   * @param solved whether the solution is proven best
   * @param squaredLength of the subgradient; zero also where there is none to trust
   */
  record Answer(double bound, boolean solved, int violated, double squaredLength) {}

  /** At the present multipliers. */
  Answer solve(MipMonitor monitor);

  /** Moves along the last answer's subgradient, and tells the largest change of a multiplier. */
  double move(double step);
}
