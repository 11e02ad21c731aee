package org.marey.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.marey.base.InputException;

/**
 * What was known of a plan before the run.
 *
 * @param delay of the best timetable known; null if the plan has none
 * @param proven whether no timetable has less delay
 */
record Reference(Long delay, boolean proven) {
  /** From the reference.csv beside the plan, if there is one and it lists the plan. */
  static Optional<Reference> of(Path plan) throws InputException {
    Path file = plan.toAbsolutePath().normalize().resolveSibling("reference.csv");
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    for (TableRow row : TableRow.read(file, "plan", "delay")) {
      if (row.cell("plan").equals(plan.getFileName().toString())) {
        return Optional.of(read(row));
      }
    }
    return Optional.empty();
  }

  /** Whether the run proved that there is no timetable, or found one with no more delay. */
  boolean isReachedBy(Trial trial) {
    return delay == null ? trial.isInfeasible() : trial.delay() != null && trial.delay() <= delay;
  }

  /** Whether the run and the reference cannot both be right. */
  boolean contradicts(Trial trial) {
    boolean beaten = proven && trial.delay() != null && (delay == null || trial.delay() < delay);
    return beaten || delay != null && trial.excludes(delay);
  }

  /** The run's delay less the reference; null where either has none. */
  Long excess(Trial trial) {
    return delay == null || trial.delay() == null ? null : Long.valueOf(trial.delay() - delay);
  }

  @Override
  public String toString() {
    return delay == null ? "infeasible" : delay.toString();
  }

  private static Reference read(TableRow row) throws InputException {
    String status = row.cell("status").toLowerCase(Locale.ROOT);
    if (status.equals("infeasible")) {
      return new Reference(null, true);
    }
    String delay = row.cell("delay");
    if (!delay.matches("\\d{1,18}")) {
      throw new InputException(
          row.place() + ": the delay '" + delay + "' is no whole number of seconds");
    }
    boolean proven = status.equals("optimal") || row.cell("proven").equalsIgnoreCase("yes");
    return new Reference(Long.valueOf(delay), proven);
  }
}
