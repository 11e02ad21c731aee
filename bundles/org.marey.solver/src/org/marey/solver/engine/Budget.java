package org.marey.solver.engine;

import java.time.Duration;

/** The time and the threads that a piece of work may use. Any thread may ask. */
public interface Budget {
  /** Whether the time is up or the user has asked to stop. Cheap; ask at least every 50 ms. */
  boolean shouldStop();

  /** The time until {@link #shouldStop} turns true at the latest. */
  Duration timeLeft();

  /** How many threads the work may use now. It can grow as other parts finish. */
  int threads();
}
