package org.marey.lagrangian;

import java.time.Duration;
import org.marey.solver.engine.Engine;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.relaxation.Relaxation;

/**
 * Says how a bound is to be computed.
 *
 * @param engine for the subproblems; {@link SubproblemEngines} tells which suit
 * @param iterations the most for each corridor
 * @param timeLimit for all corridors together
 * @param threads for the engine
 */
public record BoundOptions(
    Contribution<Relaxation> relaxation,
    Contribution<Engine> engine,
    int iterations,
    Duration timeLimit,
    int threads,
    StepScale stepScale) {
  /** The published limit. */
  public static final int DEFAULT_ITERATIONS = 100;

  /** Unless the user chooses the other. */
  public static final StepScale DEFAULT_STEP_SCALE = StepScale.DELAY;

  /** Refuses limits that allow no work. */
  public BoundOptions {
    if (iterations < 1 || threads < 1 || timeLimit.isNegative()) {
      throw new IllegalArgumentException(
          iterations + " iterations, " + threads + " threads and " + timeLimit + " allow no bound");
    }
  }

  /** The default iterations and steps, on all cores. */
  public BoundOptions(
      Contribution<Relaxation> relaxation, Contribution<Engine> engine, Duration timeLimit) {
    this(
        relaxation,
        engine,
        DEFAULT_ITERATIONS,
        timeLimit,
        Runtime.getRuntime().availableProcessors(),
        DEFAULT_STEP_SCALE);
  }
}
