package org.marey.solver.engine;

import java.util.Optional;

/**
 * Finds the best schedule of one corridor or network. Contribute one through the extension point
 * {@code org.marey.solver.engines}. One instance serves many tasks, also at the same time.
 */
public interface Engine {
  /**
   * Works until it has a proof or {@link EngineMonitor#shouldStop} says so. The solver checks each
   * schedule, takes out needless waiting and gives it tracks.
   */
  EngineResult solve(Task task, EngineMonitor monitor);

  /** Why it cannot run on this machine, such as missing native code; empty when it can. */
  default Optional<String> whyUnavailable() {
    return Optional.empty();
  }

  /**
   * Whether it solves any {@link Task#network}, with every rule that a network has. If not, it is
   * given corridors only, and the user is told which engines can solve the rest.
   */
  default boolean supportsNetworks() {
    return false;
  }

  /** Whether it honours {@link Task#printedCapacity}. */
  default boolean supportsPrintedCapacity() {
    return false;
  }
}
