package org.marey.io.published.displib;

/**
 * Sets the size of the largest problem that Marey takes. Inside these limits no sum of times or
 * costs overflows.
 */
final class DisplibLimits {
  /** Of all trains; also the events of a solution. */
  static final int OPERATIONS = 1_000_000;

  /** Of a resource by an operation, in all. */
  static final int HOLDS = 1_000_000;

  /** Of all operations. */
  static final int SUCCESSORS = 5_000_000;

  /** Parts of the objective. */
  static final int COSTS = 1_000_000;

  /** Any number in a problem. */
  static final int NUMBER = 1_000_000_000;

  /** The latest time of a solution. */
  static final long TIME = (1L << 40) - 1;

  /** No solution without needless waiting may cost as much. */
  static final long COST = 1L << 60;

  private DisplibLimits() {}
}
