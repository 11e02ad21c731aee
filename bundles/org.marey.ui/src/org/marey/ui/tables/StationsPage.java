package org.marey.ui.tables;

import org.marey.model.Station;

/** The line's stations as a table. */
public final class StationsPage extends TablePage<Station> {
  @Override
  void createTables() {
    addMain(
        "Stations",
        "Station",
        new LineTables(document()).stations(),
        "Type into a cell, or paste from a spreadsheet."
            + (document().isNetwork() ? "" : " To insert or move a station, use the Line page."));
  }
}
