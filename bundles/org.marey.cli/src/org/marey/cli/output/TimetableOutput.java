package org.marey.cli.output;

import java.nio.file.Path;
import java.util.List;
import org.marey.base.InputException;
import org.marey.io.TimetableTables;
import org.marey.model.Plan;
import org.marey.model.Timetable;

/** Writes one timetable as a CSV table. */
final class TimetableOutput implements OutputFormat {
  @Override
  public List<String> endings() {
    return List.of(".csv");
  }

  @Override
  public void prepare(Plan plan, Path file) throws InputException {
    TimetableTables.requireWritable(file);
  }

  @Override
  public void write(Plan plan, Timetable timetable, Path file) throws InputException {
    if (timetable == null) {
      throw new InputException(
          file
              + ": a .csv file holds a timetable, and the plan has none yet; solve it, or give a name with no ending for the plan's own tables");
    }
    TimetableTables.write(timetable, file);
  }
}
