package org.marey.solver.engine;

import java.time.Duration;
import org.marey.solver.snapshot.Schedule;

/** An engine's line to the solver while it works. Any thread may use it. Marey implements it. */
public interface EngineMonitor {
  /** Whether the time is up or the user has asked to stop. Cheap; ask at least every 50 ms. */
  boolean shouldStop();

  /** The time until {@link #shouldStop} turns true at the latest. */
  Duration timeLeft();

  /** How many threads the engine may use now. It can grow as other parts finish. */
  int threads();

  /** Reports a better schedule. The call checks it, which takes time in proportion to its size. */
  void found(Schedule schedule);

  /** Reports a proven lower bound on the task's delay, and the search nodes so far. */
  void advanced(long bound, long nodes);
}
