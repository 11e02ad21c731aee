package org.marey.cli.analysis;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.marey.base.InputException;
import org.marey.io.PlanFiles;
import org.marey.io.TimetableTables;
import org.marey.model.Plan;
import org.marey.model.Timetable;

/** Finds the timetable that an argument names. */
public final class TimetableSource {
  private TimetableSource() {}

  /**
   * From a file, or else by its name in the plan.
   *
   * @param source null for the plan's last, which is null if the plan has none
   */
  public static Timetable read(Plan plan, Path source) throws InputException {
    List<Timetable> stored = plan.getTimetables();
    if (source == null) {
      return stored.isEmpty() ? null : stored.get(stored.size() - 1);
    }
    String name = source.toString();
    if (!Files.exists(source) && !stored.isEmpty()) {
      for (Timetable timetable : stored) {
        if (timetable.getName().equalsIgnoreCase(name)) {
          return timetable;
        }
      }
      throw new InputException(
          name
              + ": no such file, and no such timetable in the plan, which has: "
              + String.join(", ", stored.stream().map(Timetable::getName).toList()));
    }
    if (!Files.isDirectory(source) && !PlanFiles.ending(source).equals(".marey")) {
      return TimetableTables.read(source, plan);
    }
    Timetable borrowed = read(PlanFiles.read(source), null);
    if (borrowed == null) {
      throw new InputException(name + ": this plan holds no timetable");
    }
    return borrowed;
  }
}
