package org.marey.ui.tables;

import java.util.List;
import java.util.Optional;
import org.marey.model.Series;
import org.marey.model.trains.PlannedTrain;
import org.marey.planning.edits.SeriesEdits;
import org.marey.ui.document.TrainRef;
import org.marey.ui.widgets.Icon;

/** Shows the line's series, and the trains of the selected one. */
public final class SeriesPage extends TablePage<Series> {
  @Override
  void createTables() {
    LineTables tables = new LineTables(document());
    addMain(
        "Series",
        "Series",
        tables.series(),
        "Trains of one pattern at a fixed interval. Type into a cell, or paste from a spreadsheet.");
    offerDuplicate();
    Pane<TrainRow> trains =
        addDetails(
            series -> "Trains of " + series.getName(),
            33,
            tables.members(this::current),
            "One train may differ, here or on the Trains page.");
    trains.rowButton("Reset", Icon.UNDO, null, () -> reset(trains.sheet.selectedRows()));
  }

  @Override
  Optional<Series> owner() {
    return document().selection(TrainRef.class).stream()
        .flatMap(train -> document().train(train).stream())
        .map(PlannedTrain::service)
        .filter(Series.class::isInstance)
        .map(Series.class::cast)
        .findFirst();
  }

  private void reset(List<TrainRow> trains) {
    document()
        .edit(
            "Reset to the Series",
            () -> trains.forEach(row -> SeriesEdits.restore((Series) row.service(), row.number())));
  }
}
