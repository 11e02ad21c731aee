package org.marey.ui.exchange.imports;

/** The wizard that makes a plan from a timetable in the printed layout. */
public final class PrintedImport extends PublishedImport {
  /** For the extension registry. */
  public PrintedImport() {
    super("Import Printed Timetable", new SheetsPage());
  }
}
