package org.marey.cli.method;

import java.time.Duration;
import org.marey.base.InputException;
import org.marey.lagrangian.BoundOptions;
import org.marey.lagrangian.StepScale;
import org.marey.solver.engine.Engine;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.relaxation.Relaxation;
import picocli.CommandLine.Option;

/** Holds the options of the subgradient method, which bound and study share. */
final class IterationFlags {
  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "The most for a bound. Default: " + BoundOptions.DEFAULT_ITERATIONS + ".")
  private int iterations = BoundOptions.DEFAULT_ITERATIONS;

  @Option(
      names = "--step",
      paramLabel = "delay|objective",
      description = "What the step is taken on; the paper takes the objective. Default: delay.")
  private StepScale stepScale = BoundOptions.DEFAULT_STEP_SCALE;

  BoundOptions options(
      Contribution<Relaxation> relaxation,
      Contribution<Engine> engine,
      Duration timeLimit,
      int threads)
      throws InputException {
    if (iterations < 1) {
      throw new InputException("--iterations must be at least 1, not " + iterations);
    }
    return new BoundOptions(relaxation, engine, iterations, timeLimit, threads, stepScale);
  }
}
