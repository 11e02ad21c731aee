package org.marey.ui.tables;

/** Shows the line's trains, and the windows and limits of the selected one. */
public final class TrainsPage extends TablePage<TrainRow> {
  @Override
  void createTables() {
    TrainTables tables = new TrainTables(document());
    addMain(
        "Trains",
        "Train",
        tables.trains(),
        "Single trains and those of series. Type into a cell, or paste from a spreadsheet.");
    offerDuplicate();
    addDetails(
        train -> "Windows and limits of " + train.name(),
        50,
        tables.visits(this::current),
        "Grey comes from the pattern. Type over it to differ; clear the cell to follow it again.");
  }
}
