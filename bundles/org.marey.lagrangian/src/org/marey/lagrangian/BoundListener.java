package org.marey.lagrangian;

/** Follows a bound and can stop it. */
public interface BoundListener {
  /** Hears nothing and never stops. */
  BoundListener NONE = new BoundListener() {};

  /** On the calling thread, after each iteration, with the bound of all corridors together. */
  default void iterated(Iteration iteration, long totalBound) {}

  /** Asked very often, from any thread. Once true, the best bound so far is returned. */
  default boolean isCancelled() {
    return false;
  }
}
