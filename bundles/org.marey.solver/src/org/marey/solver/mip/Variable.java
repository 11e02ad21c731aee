package org.marey.solver.mip;

/**
 * A column of a {@link Mip}. Both bounds are finite.
 *
 * @param name letters, digits and underscores; unique in its model
 */
public record Variable(String name, Kind kind, double lower, double upper) {
  /** The values that a variable takes. */
  public enum Kind {
    /** 0 or 1. */
    BINARY,
    /** Continuous, but whole in some optimum, so that an engine may treat it either way. */
    TIME,
    /** Continuous. */
    CONTINUOUS
  }
}
