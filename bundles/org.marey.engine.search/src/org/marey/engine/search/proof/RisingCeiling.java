package org.marey.engine.search.proof;

import java.util.function.BooleanSupplier;

/**
 * Raises the bound of one problem in passes, each with a higher ceiling, until a pass finds the
 * optimum. Work grows exponentially with the ceiling, so one far above the optimum would cost more
 * than all the passes below it; the steps aim at a fixed growth from pass to pass.
 */
final class RisingCeiling {
  private static final long FIRST_STEP = 60;
  private static final double GROWTH = 4;

  /** Passes with less work than this say little about the growth. */
  private static final long SMALL_PASS = 100_000;

  private static final long NOISE = 10_000;

  /** A pass that takes this many times the last is given up for a shorter step. */
  private static final long RUNAWAY = 30;

  private static final double OVERDRAFT = 2;
  private static final double LONG_STEP = 1.7;

  private static final double LONGEST_STEP = 1e15;

  private final NestedProblems problems;
  private final int problem;
  private double step = FIRST_STEP;
  private long lastWork;
  private long work;

  RisingCeiling(NestedProblems problems, int problem) {
    this.problems = problems;
    this.problem = problem;
  }

  /** Of all passes so far. */
  long work() {
    return work;
  }

  /** Whether that much work is enough for a pass that gains something. */
  boolean fitsIn(long budget) {
    return lastWork * 2 < budget;
  }

  /** One pass, sized so that the last one uses up the budget. Returns its work. */
  long pass(long budget, BooleanSupplier stop) {
    double room = Math.log((double) budget / Math.max(1, lastWork)) / Math.log(GROWTH);
    long bound = problems.bound(problem);
    long rise = Math.max(1, Math.round(step * (room < LONG_STEP ? room : 1)));
    // With the best timetable that near, a last pass up to it saves one just short of it.
    if (problems.delay(problem) - bound < step * Math.min(LONG_STEP, room)) {
      rise = problems.delay(problem) - bound;
    }
    // A pass that is cut off proves nothing, so it may overdraw.
    long most = (long) Math.min(OVERDRAFT * budget, RUNAWAY * Math.max(SMALL_PASS, lastWork));
    WorkBudget granted = new WorkBudget(most, stop);
    boolean finished = problems.pass(problem, bound + rise, granted);
    work += granted.spent();
    if (finished) {
      double growth = Math.max(1.01, (double) (granted.spent() + NOISE) / (lastWork + NOISE));
      double longest = granted.spent() < SMALL_PASS ? 2 : 1.5;
      step =
          Math.max(
              rise * Math.max(0.4, Math.min(longest, Math.log(GROWTH) / Math.log(growth))),
              step / 3);
      step = Math.max(1, Math.min(step, LONGEST_STEP));
      lastWork = granted.spent();
    } else {
      step = Math.max(1, rise / 3.0);
      lastWork = Math.max(lastWork, granted.spent() / 4);
    }
    return granted.spent();
  }
}
