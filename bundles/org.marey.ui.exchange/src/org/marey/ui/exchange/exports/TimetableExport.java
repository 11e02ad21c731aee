package org.marey.ui.exchange.exports;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.marey.base.InputException;
import org.marey.io.PlanFiles;
import org.marey.io.TimetableTables;
import org.marey.model.Timetable;
import org.marey.ui.exchange.forms.Form;

/** One timetable as a CSV table. */
public final class TimetableExport extends Export {
  private Supplier<Timetable> timetable;

  /** For the extension registry. */
  public TimetableExport() {
    super(
        "Export Timetable",
        "A row for each train and station: arrival, departure and track.",
        ".csv");
  }

  @Override
  boolean needsTimetable() {
    return true;
  }

  @Override
  void addOptions(Form form) {
    timetable = timetables(form);
  }

  @Override
  Writing writing() {
    Timetable chosen = timetable.get();
    return file -> write(chosen, file);
  }

  private static void write(Timetable chosen, Path file) throws InputException {
    if (PlanFiles.isTableOfPlan(file)) {
      throw new InputException(file + " is one of a plan's own tables; choose another name");
    }
    TimetableTables.write(chosen, file);
  }
}
