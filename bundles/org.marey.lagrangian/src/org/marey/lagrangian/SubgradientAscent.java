package org.marey.lagrangian;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.marey.solver.mip.MipMonitor;
import org.marey.solver.mip.MipResult;
import org.marey.solver.snapshot.Network;

/**
 * Raises the bound of one part of a network by the subgradient method, equations (38) to (40) of
 * the paper in docs/method.md.
 */
final class SubgradientAscent {
  private static final double FIRST_THETA = 2;
  private static final double LEAST_MOVE = 0.005;

  /** A value that gains less than this has not risen. */
  private static final double NOISE = 1e-3;

  private final Network part;
  private final Subproblem subproblem;
  private final StepTarget target;
  private final boolean integral;
  private final int mostIterations;
  private double theta = FIRST_THETA;
  private double best = Double.NEGATIVE_INFINITY;
  private double lastSolved = Double.NEGATIVE_INFINITY;
  private int iterations;
  private int timesCutShort;
  private Stop stop;

  SubgradientAscent(
      Network part,
      Subproblem subproblem,
      StepTarget target,
      boolean integral,
      BoundOptions options) {
    this.part = part;
    this.subproblem = subproblem;
    this.integral = integral;
    this.target = target;
    mostIterations = options.iterations();
  }

  Network part() {
    return part;
  }

  /** Empty while another iteration is due. */
  Optional<Stop> stop() {
    return Optional.ofNullable(stop);
  }

  long bound() {
    return MipResult.wholeBound(best);
  }

  int timesCutShort() {
    return timesCutShort;
  }

  /** Empty if the subproblem shows that there is no timetable. */
  Optional<Iteration> iterate(MipMonitor monitor, DoubleSupplier seconds) {
    Subproblem.Answer answer = subproblem.solve(monitor);
    double value = answer.bound();
    if (value == Double.POSITIVE_INFINITY) {
      stop = Stop.INFEASIBLE;
      return Optional.empty();
    }
    // A subproblem that was cut short says nothing about the length of the last step.
    if (!answer.solved()) {
      timesCutShort++;
    } else {
      theta /= value > lastSolved + NOISE ? 1 : 2;
      lastSolved = value;
    }
    best = Math.max(best, value);
    double from = answer.solved() ? value : Math.max(0, best);
    double step =
        answer.squaredLength() == 0
            ? 0
            : theta * (target.above(best) - from) / answer.squaredLength();
    double moved = subproblem.move(step);
    iterations++;
    if (answer.solved() && moved < LEAST_MOVE) {
      stop = answer.squaredLength() == 0 && integral ? Stop.OPTIMAL : Stop.SETTLED;
    } else if (iterations == mostIterations) {
      stop = Stop.ITERATION_LIMIT;
    }
    return Optional.of(
        new Iteration(
            part,
            iterations,
            value,
            bound(),
            step,
            theta,
            answer.violated(),
            answer.solved(),
            seconds.getAsDouble()));
  }
}
