package org.marey.ui.exchange.imports;

/** This wizard makes a plan from a printed timetable or another editor's file. */
public final class PrintedImport extends PublishedImport {
  /** For the extension registry. */
  public PrintedImport() {
    super("Import Timetable", new TimetableFilePage());
  }
}
