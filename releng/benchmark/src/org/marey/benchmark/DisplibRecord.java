package org.marey.benchmark;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.marey.base.InputException;

/**
 * What is published of a DISPLIB problem. A figure that is not given is null.
 *
 * @param competition the best cost of the library's competition
 * @param best the best cost known
 * @param bound the best lower bound known
 */
record DisplibRecord(Long competition, Long best, Long bound) {
  static final DisplibRecord NONE = new DisplibRecord(null, null, null);

  /** By the problem's name, from a table with the columns problem and record. */
  static Map<String, DisplibRecord> read(Path file) throws InputException {
    Map<String, DisplibRecord> records = new HashMap<>();
    for (TableRow row : TableRow.read(file, "problem", "record")) {
      records.put(
          row.cell("problem").replaceFirst("\\.json$", ""),
          new DisplibRecord(cost(row, "competition"), cost(row, "record"), cost(row, "bound")));
    }
    return records;
  }

  /** Whether the run and the published figures cannot both be right. */
  boolean contradicts(Trial trial) {
    return best != null && trial.excludes(best)
        || bound != null && trial.delay() != null && trial.delay() < bound;
  }

  private static Long cost(TableRow row, String column) throws InputException {
    String cell = row.cell(column);
    if (!cell.matches("\\d{0,18}")) {
      throw new InputException(
          row.place() + ": the " + column + " '" + cell + "' is no whole number");
    }
    return cell.isEmpty() ? null : Long.valueOf(cell);
  }
}
