package org.marey.cli.output;

import java.nio.file.Path;
import java.util.List;
import org.marey.base.InputException;
import org.marey.io.PlanFiles;
import org.marey.model.Plan;
import org.marey.model.Timetable;

/** The whole plan with all its timetables: a .marey file, a workbook or a folder of tables. */
final class PlanOutput implements OutputFormat {
  @Override
  public List<String> endings() {
    return List.of(".marey", ".xlsx", "");
  }

  @Override
  public void write(Plan plan, Timetable timetable, Path file) throws InputException {
    PlanFiles.write(plan, file);
  }
}
