package org.marey.solver.snapshot;

/** Which way trains run along a line. */
public enum Direction {
  /** In the order of the line's stations. */
  FORWARD,
  /** Against that order. */
  BACKWARD
}
