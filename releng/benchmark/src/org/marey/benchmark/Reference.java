package org.marey.benchmark;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.marey.base.InputException;

/**
 * What was known of a plan before the run.
 *
 * @param delay of the best timetable known; null if the plan has none
 * @param proven whether no timetable has less delay
 */
record Reference(Long delay, boolean proven) {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setHeader().setTrim(true).setIgnoreHeaderCase(true).get();

  /** From the reference.csv beside the plan, if there is one and it lists the plan. */
  static Optional<Reference> of(Path plan) throws InputException {
    Path file = plan.toAbsolutePath().normalize().resolveSibling("reference.csv");
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    try (Reader reader = Files.newBufferedReader(file)) {
      reader.mark(1);
      if (reader.read() != '\uFEFF') {
        reader.reset();
      }
      CSVParser table = FORMAT.parse(reader);
      if (!table.getHeaderMap().containsKey("plan") || !table.getHeaderMap().containsKey("delay")) {
        throw new InputException(file + ": it needs the columns plan and delay");
      }
      for (CSVRecord row : table) {
        if (cell(row, "plan").equals(plan.getFileName().toString())) {
          return Optional.of(read(row, file + ", row " + table.getCurrentLineNumber()));
        }
      }
      return Optional.empty();
    } catch (IOException | UncheckedIOException | IllegalArgumentException failure) {
      throw new InputException(file + ": cannot be read as a table: " + failure.getMessage());
    }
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

  private static Reference read(CSVRecord row, String place) throws InputException {
    String status = cell(row, "status").toLowerCase(Locale.ROOT);
    if (status.equals("infeasible")) {
      return new Reference(null, true);
    }
    String delay = cell(row, "delay");
    if (!delay.matches("\\d{1,18}")) {
      throw new InputException(place + ": the delay '" + delay + "' is no whole number of seconds");
    }
    boolean proven = status.equals("optimal") || cell(row, "proven").equalsIgnoreCase("yes");
    return new Reference(Long.valueOf(delay), proven);
  }

  private static String cell(CSVRecord row, String column) {
    return row.isSet(column) ? row.get(column) : "";
  }
}
