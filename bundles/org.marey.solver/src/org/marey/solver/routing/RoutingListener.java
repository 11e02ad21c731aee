package org.marey.solver.routing;

/** Follows a routing solve and can stop it. Both methods are called on the solver's threads. */
public interface RoutingListener {
  /** Hears nothing and never stops. */
  RoutingListener NONE = new RoutingListener() {};

  /**
   * The state so far, after a better solution or bound and at intervals. Calls do not overlap.
   * Return quickly: the engine waits.
   */
  default void progressed(RoutingResult soFar) {}

  /** Asked very often. Once true, the solve returns the best that it has. */
  default boolean isCancelled() {
    return false;
  }
}
