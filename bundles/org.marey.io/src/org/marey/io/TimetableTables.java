package org.marey.io;

import java.nio.file.Path;
import org.marey.base.AtomicFile;
import org.marey.base.InputException;
import org.marey.io.table.ResultTable;
import org.marey.io.table.TableFolder;
import org.marey.model.Plan;
import org.marey.model.Timetable;

/**
 * Reads and writes a timetable as one table, with the columns line, train, station, arrival,
 * departure and track.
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

  /** Refuses a place that {@link #write} would refuse, such as one of a plan's own tables. */
  public static void requireWritable(Path file) throws InputException {
    AtomicFile.requireWritable(file);
    if (TableFolder.isTableOfPlan(file)) {
      throw new InputException(
          file
              + ": cannot write: it is one of a plan's own tables; give the timetable another name");
    }
  }

  /** Writes the timetable as CSV, atomically. */
  public static void write(Timetable timetable, Path file) throws InputException {
    requireWritable(file);
    ResultTable.write(timetable, file);
  }
}
