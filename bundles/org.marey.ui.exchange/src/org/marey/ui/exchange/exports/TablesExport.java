package org.marey.ui.exchange.exports;

import org.marey.io.PlanFiles;

/** Exports the plan as a folder of tables. */
public final class TablesExport extends Export {
  /** For the extension registry. */
  public TablesExport() {
    super("Export Tables", "The whole plan as a folder with stations.csv and trains.csv.", "");
  }

  @Override
  Writing writing() {
    return folder -> PlanFiles.write(plan, folder);
  }
}
