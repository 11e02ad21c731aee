package org.marey.ui.exchange.exports;

import org.marey.io.PlanFiles;

/** Exports the plan as one workbook. */
public final class WorkbookExport extends Export {
  /** For the extension registry. */
  public WorkbookExport() {
    super("Export Workbook", "The whole plan, with a sheet for each timetable.", ".xlsx");
  }

  @Override
  Writing writing() {
    return file -> PlanFiles.write(plan, file);
  }
}
