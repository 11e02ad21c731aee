package org.marey.engine.search.proof;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;

/**
 * The work that the threads on one job may do between them. Work is counted in steps that stand in
 * for time, and are the same on every run.
 */
public final class WorkBudget {
  private final long budget;
  private final BooleanSupplier stop;
  private final AtomicLong spent = new AtomicLong();
  private volatile boolean over;

  public WorkBudget(long budget, BooleanSupplier stop) {
    this.budget = budget;
    this.stop = stop;
  }

  public long spent() {
    return spent.get();
  }

  /** Whether the job must end whatever work is left. */
  public BooleanSupplier stop() {
    return stop;
  }

  public boolean isOver() {
    return over;
  }

  public void spend(long work) {
    if (spent.addAndGet(work) > budget || stop.getAsBoolean()) {
      over = true;
    }
  }

  /** The job is done, and all who are still on it may stop. */
  public void end() {
    over = true;
  }
}
