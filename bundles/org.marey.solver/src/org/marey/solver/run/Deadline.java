package org.marey.solver.run;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import org.marey.solver.engine.Budget;

/**
 * A budget that ends at an instant of a clock, or earlier when the work is stopped.
 *
 * @param clock counts nanoseconds from any origin, as {@link System#nanoTime} does
 */
public record Deadline(
    LongSupplier clock, long end, BooleanSupplier stopped, IntSupplier threadsNow)
    implements Budget {
  @Override
  public boolean shouldStop() {
    return clock.getAsLong() - end >= 0 || stopped.getAsBoolean();
  }

  @Override
  public Duration timeLeft() {
    return Duration.ofNanos(Math.max(0, end - clock.getAsLong()));
  }

  @Override
  public int threads() {
    return threadsNow.getAsInt();
  }
}
