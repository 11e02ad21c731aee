package org.marey.solver.run;

import java.time.Duration;
import org.marey.solver.engine.Budget;

/** The base of a monitor that hears reports in its own way and has the budget of its caller. */
public abstract class ForwardingBudget implements Budget {
  private final Budget budget;

  protected ForwardingBudget(Budget budget) {
    this.budget = budget;
  }

  @Override
  public boolean shouldStop() {
    return budget.shouldStop();
  }

  @Override
  public Duration timeLeft() {
    return budget.timeLeft();
  }

  @Override
  public int threads() {
    return budget.threads();
  }
}
