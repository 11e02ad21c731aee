package org.marey.io;

import java.nio.file.Path;
import org.marey.base.InputException;
import org.marey.io.table.ResultTable;
import org.marey.model.Plan;
import org.marey.model.Timetable;

/**
 * A timetable as one table, with the columns line, train, station, arrival, departure and track.
 */
public final class TimetableTables {
  private TimetableTables() {}

  /**
   * Reads a timetable, named after its file and in no plan yet. The plan supplies the lines where
   * that column is left out. Whether the times fit the plan is for the checker to say.
   */
  public static Timetable read(Path file, Plan plan) throws InputException {
    return ResultTable.read(file, plan);
  }

  /** Writes the timetable as CSV, atomically. */
  public static void write(Timetable timetable, Path file) throws InputException {
    ResultTable.write(timetable, file);
  }
}
