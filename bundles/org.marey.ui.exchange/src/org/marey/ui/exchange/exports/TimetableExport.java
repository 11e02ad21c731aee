package org.marey.ui.exchange.exports;

import java.util.function.Supplier;
import org.marey.io.TimetableTables;
import org.marey.model.Timetable;
import org.marey.ui.widgets.Form;

/** Exports one timetable as a CSV table. */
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
    return file -> TimetableTables.write(chosen, file);
  }
}
